package org.helmfree.particular.internal.rbf;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.internal.resolvent.ConvolvedSpace;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/**
 * The lattice for time steps. Each point takes the function's mean over the domain, weighted by its own RBF. So nothing
 * is read outside, and a point beyond a wall takes about the value at that wall, whatever its condition. The RBF acts
 * twice, in the means and in the sum, which makes the blur symmetric and squares away the negative lobes of its
 * transform. Further passes take what the ones before missed.
 */
final class ConvolvedLattice implements ConvolvedSpace {
    // These constants are empirical. They trade the cost of a step against its accuracy.

    /** Even, so that with a blur P of eigenvalues from 0 to 2, those of 1 − (1 − P)^passes are from 0 to 1. */
    private static final int PASSES = 4;

    /** A close fit ends after these rounds, or at this relative residual. */
    private static final int FIT_ROUNDS = 48;

    private static final double FITTED = 1e-7;

    /** What the blur's largest eigenvalue is kept below, and the rounds of the power method that find it. */
    private static final double MOST_GAIN = 1.5;

    private static final int POWER_ROUNDS = 16;

    /** A point with less of its RBF than this in the domain has its mean damped. It doubles until the gain is safe. */
    private static final double LEAST_COVER = 0.02;

    /** Gauss nodes to the unit of length: for each unit of the band, and for each of √λ. */
    private static final double PER_WAVENUMBER = 0.5;

    private static final double PER_LAYER = 1.5;

    private final Task task;
    private final LatticeWaves waves;
    private final double density;
    private final Quadrature rule;
    private final SplineGrid grid;

    /** For each lattice point, the share of its RBF that is in the domain. */
    private final double[] covers;

    private final double leastCover;

    ConvolvedLattice(Task task, LatticeWaves waves) {
        this(task, waves, PER_WAVENUMBER * waves.band());
    }

    private ConvolvedLattice(Task task, LatticeWaves waves, double density) {
        this.task = task;
        this.waves = waves;
        this.density = density;
        task.reserve(SplineGrid.BYTES_PER_POINT
                * task.domain().measure()
                * Math.pow(density, task.domain().dimension()));
        rule = task.domain().interior(density);
        grid = waves.at(rule.points());
        covers = waves.integrals(grid.moments(rule.weights()));
        double least = LEAST_COVER;
        while (gain(least) > MOST_GAIN) {
            least *= 2;
        }
        leastCover = least;
    }

    /** The largest eigenvalue of one pass. */
    private double gain(double least) {
        double[] values = new SplittableRandom(0).doubles(nodes().size(), -1, 1).toArray();
        double gain = 1;
        for (int round = 0; round < POWER_ROUNDS; round++) {
            task.checkpoint();
            Loops.scale(values, 1 / Vector.of(values).norm());
            values = grid.values(pass(values, least));
            gain = Vector.of(values).norm();
        }
        return gain;
    }

    private Tensor pass(double[] values, double least) {
        double[] masses = values.clone();
        Loops.multiply(masses, rule.weights());
        double[] means = waves.integrals(grid.moments(masses));
        Arrays.setAll(means, j -> means[j] / Math.max(least, covers[j]));
        return waves.sum(means);
    }

    private double[] series(double[] values) {
        Tensor series = pass(values, leastCover);
        for (int pass = 1; pass < PASSES; pass++) {
            double[] missed = values.clone();
            Loops.add(missed, -1, grid.values(series));
            Loops.add(series.data(), 1, pass(missed, leastCover).data());
        }
        return series.data();
    }

    /** By conjugate residuals, on the matrix of one pass. */
    private double[] fitted(double[] values) {
        double scale = Math.max(Vector.of(values).maxAbs(), Double.MIN_NORMAL);
        Vector missed = Vector.of(values).times(1 / scale);
        Vector series = Vector.zeros(sources().size());
        Vector direction = series;
        double before = 1;
        double floor = FITTED * FITTED * task.domain().measure();
        for (int round = 0; round < FIT_ROUNDS && inner(missed, missed) > floor; round++) {
            task.checkpoint();
            Vector blurred = pass(missed.re(), leastCover).toVector();
            double seen = inner(missed, atNodes(blurred));
            if (!(seen > floor * FITTED)) {
                break;
            }
            direction = blurred.plus(seen / before, direction);
            Vector moved = atNodes(direction);
            double length = seen / inner(moved, moved);
            series = series.plus(length, direction);
            missed = missed.plus(-length, moved);
            before = seen;
        }
        return series.times(scale).re();
    }

    private double inner(Vector one, Vector other) {
        double[] product = one.re().clone();
        Loops.multiply(product, other.re());
        return Loops.dot(product, rule.weights());
    }

    private static Vector byParts(Vector vector, UnaryOperator<double[]> map) {
        double[] im = vector.im();
        return Vector.of(map.apply(vector.re()), im == null ? null : map.apply(im));
    }

    @Override
    public Points nodes() {
        return rule.points();
    }

    @Override
    public Vector coefficients(Vector values) {
        return byParts(values, this::series);
    }

    @Override
    public Matrix coefficients(Matrix values) {
        Matrix columns = Matrix.zeros(sources().size(), values.columns(), values.isComplex());
        for (int column = 0; column < values.columns(); column++) {
            columns.setColumn(column, coefficients(values.column(column)));
        }
        return columns;
    }

    @Override
    public Vector fit(Vector values) {
        return byParts(values, this::fitted);
    }

    @Override
    public Vector atNodes(Vector coefficients) {
        return byParts(coefficients, part -> grid.values(waves.series(Vector.of(part))));
    }

    @Override
    public Vector smoothed(Vector coefficients, double lambdaSquared) {
        return waves.solve(coefficients.times(-lambdaSquared), Complex.of(-lambdaSquared));
    }

    @Override
    public ConvolvedSpace resolving(double lambda) {
        double needed = PER_LAYER * Math.sqrt(lambda);
        return needed > density ? new ConvolvedLattice(task, waves, needed) : this;
    }

    @Override
    public Fields sources() {
        return waves.fields(UnaryOperator.identity());
    }

    @Override
    public Fields solutions(Complex k2) {
        return waves.fields(source -> waves.solve(source, k2));
    }

    @Override
    public String describe() {
        return waves.describe();
    }
}
