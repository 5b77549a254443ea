package org.helmfree.timeint.internal.reaction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.Spectrum;
import org.helmfree.numerics.internal.dense.SymmetricEigenbasis;
import org.jspecify.annotations.Nullable;

/**
 * The fastest rate at which a small error can grow: the largest eigenvalue of D·Δ + ∂f/∂u. That operator is symmetric,
 * so the rate bounds the growth of the root mean square of any error. It is found by Davidson's method, from the
 * eigenvector of the time before.
 */
final class GrowthRate {
    // These constants are empirical. They trade the iterations in each step against the accuracy of the rate.

    private static final int MOST_VECTORS = 16;

    /** The error that may be left in the logarithm of one step's growth. */
    private static final double SLACK = 0.02;

    /** A direction that is independent of the others by less than this adds nothing. */
    private static final double DEPENDENT = 1e-8;

    private @Nullable Vector fastest;

    /** For these slopes ∂f/∂u at the system's points, to the accuracy that a step of this length needs. */
    double of(ReactionSystem system, double[] slopes, double step) {
        double[] rates = system.rates();
        double slowest = ReactionSystem.hull(rates).low();
        Interval range = ReactionSystem.hull(slopes);
        if (range.width() * step < SLACK) {
            return range.high() - slowest;
        }
        // The eigenvector is positive, and largest where the slope is. That may be far from where it was before.
        Vector steep = system.project(
                Arrays.stream(slopes).map(slope -> slope - range.low()).toArray());
        Deque<Vector> fresh = new ArrayDeque<>(List.of(preconditioned(steep, rates, slowest, range.width())));
        if (fastest != null) {
            fresh.push(fastest);
        }
        List<Vector> basis = new ArrayList<>();
        List<Vector> images = new ArrayList<>();
        double rate = Double.NEGATIVE_INFINITY;
        while (basis.size() < MOST_VECTORS) {
            int known = basis.size();
            for (; !fresh.isEmpty(); fresh.pop()) {
                extend(basis, fresh.element()).ifPresent(unit -> images.add(image(system, rates, slopes, unit)));
            }
            if (basis.size() == known) {
                break;
            }
            Spectrum ritz = new SymmetricEigenbasis(projected(basis, images), () -> {});
            double[] weights =
                    ritz.fromModes(Matrices.identity(basis.size(), 1)).column(0).re();
            double gain = ritz.values()[0] - rate;
            rate = ritz.values()[0];
            fastest = combine(basis, weights);
            // Gains fall slowly where diffusion is weak, so the last one counts many times over.
            if (gain * basis.size() < SLACK * Math.max(1 / step, -rate)) {
                break;
            }
            Vector residual = combine(images, weights).plus(-rate, fastest);
            fresh.push(preconditioned(residual, rates, slowest, Math.abs(rate + slowest) + 1 / step));
        }
        return Double.isFinite(rate) ? rate : range.high() - slowest;
    }

    private static Vector preconditioned(Vector vector, double[] rates, double slowest, double shift) {
        double[] entries = new double[rates.length];
        Arrays.setAll(entries, i -> vector.re(i) / (rates[i] - slowest + shift));
        return Vector.of(entries);
    }

    /** Adds the unit vector along what is new in a direction, if anything is. */
    private static Optional<Vector> extend(List<Vector> basis, Vector direction) {
        Vector rest = direction;
        for (int pass = 0; pass < 2; pass++) {
            for (Vector known : basis) {
                rest = rest.plus(-dot(known, rest), known);
            }
        }
        if (!(rest.norm() > DEPENDENT * direction.norm())) {
            return Optional.empty();
        }
        basis.add(rest.times(1 / rest.norm()));
        return Optional.of(basis.get(basis.size() - 1));
    }

    private static Vector image(ReactionSystem system, double[] rates, double[] slopes, Vector v) {
        double[] values = system.values(v, 0);
        Loops.multiply(values, slopes);
        double[] image = system.project(values).re();
        Arrays.setAll(image, i -> image[i] - rates[i] * v.re(i));
        return Vector.of(image);
    }

    private static double[][] projected(List<Vector> basis, List<Vector> images) {
        double[][] matrix = new double[basis.size()][basis.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = (dot(basis.get(i), images.get(j)) + dot(basis.get(j), images.get(i))) / 2;
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    private static Vector combine(List<Vector> vectors, double[] weights) {
        return Matrix.of(vectors.stream().map(Vector::re).toArray(double[][]::new))
                .transposeTimes(Vector.of(weights));
    }

    private static double dot(Vector one, Vector other) {
        return Loops.dot(one.re(), other.re());
    }
}
