package org.helmfree.particular.internal.rbf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.series.ChebyshevBisection;
import org.helmfree.numerics.internal.series.Piece;
import org.helmfree.numerics.internal.series.PiecewiseSeries;
import org.helmfree.particular.RadialBasisFunction;
import org.helmfree.particular.RadialSolution;
import org.helmfree.particular.internal.radial.RadialEquation;
import org.helmfree.spi.Settings;

/** An RBF in a dimension, with its mass and its particular solution. Radii are in units of its width. */
public final class RbfProfile {
    /** Of the series for φ, relative to its height: near rounding. */
    private static final double ACCURACY = 1e-14;

    /** Samples that show the profile's height and how far it extends. Empirical: they only set scales. */
    private static final int SAMPLES = 400;

    private final RadialBasisFunction rbf;
    private final Settings settings;
    private final int dimension;
    private final double reach;

    public RbfProfile(RadialBasisFunction rbf, Settings settings, int dimension) {
        this.rbf = rbf;
        this.settings = settings;
        this.dimension = dimension;
        reach = rbf.reach(settings);
        if (!(reach > 0)) {
            throw settings.refuse("the RBF " + rbf.name() + " has the reach " + reach, "it must give a positive one");
        }
    }

    String name() {
        return rbf.name();
    }

    double reach() {
        return reach;
    }

    int order() {
        return rbf.order(settings);
    }

    double value(double r) {
        return r > reach ? 0 : rbf.value(r, dimension, settings);
    }

    private double height(double extent) {
        double height = 0;
        for (int i = 1; i <= SAMPLES; i++) {
            height = Math.max(height, Math.abs(value(Math.min(reach, extent) * i / SAMPLES)));
        }
        return height;
    }

    /** The radius beyond which a profile of finite reach stays below this share of its height. */
    double radiusAbove(double share) {
        double threshold = share * height(reach);
        int i = SAMPLES;
        while (i > 1 && Math.abs(value(reach * (i - 1) / SAMPLES)) < threshold) {
            i--;
        }
        return reach * i / SAMPLES;
    }

    /** The integral over all space of a profile of finite reach; exactly 0 if it is only rounding. */
    double mass() {
        double sphere = 2 * Math.PI * (dimension - 1);
        double scale = height(reach) * Math.pow(reach, dimension - 1);
        double mass = 0;
        for (Piece piece : resolve(reach, dimension - 1, scale).pieces()) {
            double[] series = piece.series().re()[0];
            for (int j = 0; j < series.length; j += 2) {
                mass += piece.half() * series[j] * 2 / (1 - j * j);
            }
        }
        return Math.abs(mass) < 1e4 * ACCURACY * scale * reach ? 0 : sphere * mass;
    }

    /** φ times a power of r, on pieces that double in length beyond the reach. */
    private PiecewiseSeries resolve(double extent, int power, double scale) {
        List<Double> breaks = new ArrayList<>(List.of(0.0));
        for (double r = reach; r < extent * (1 - 1e-9); r *= 2) {
            breaks.add(r);
        }
        breaks.add(extent);
        Function<double[], Matrix> function = radii -> {
            double[] values = new double[radii.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = value(radii[i]) * Math.pow(radii[i], power);
            }
            return Matrix.of(new double[][] {values});
        };
        return ChebyshevBisection.resolve(
                function, breaks.stream().mapToDouble(r -> r).toArray(), (from, to) -> ACCURACY * scale);
    }

    /** φ up to a radius. */
    RbfTable table(double extent) {
        return new RbfTable(r -> Complex.of(value(r)), false, reach, extent);
    }

    /** A ψ with Δψ + k2·ψ = φ up to a radius; real if k2 is. */
    public RbfTable solution(Complex k2, double extent) {
        Optional<RadialSolution> closed = rbf.solution(k2, dimension, settings);
        if (closed.isPresent()) {
            return new RbfTable(closed.get(), !k2.isReal(), reach, extent);
        }
        double covered = RbfTable.covered(extent);
        PiecewiseSeries psi = new RadialEquation(dimension, k2).solve(resolve(covered, 0, height(covered)), 0);
        return new RbfTable(r -> psi.at(r).get(0), !k2.isReal(), reach, extent);
    }
}
