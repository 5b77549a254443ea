package org.helmfree.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Operator;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.FundamentalSolution;
import org.helmfree.mfs.Kernel;

/** A kernel solves its equation away from the origin, is singular there, and knows its gradient. */
final class KernelChecks {
    private static final double LIMIT = 1e-6;
    private static final double[] DISTANCES = {0.13, 0.71, 2.3};
    private static final double[][] DIRECTIONS = {{0.6, -0.8}, {-0.28, 0.96}, {0.48, -0.6, 0.64}, {-0.8, 0.36, -0.48}};

    /** The difference step, as a share of the length over which the kernel changes. */
    private static final double STEP = 0.01;

    private final Trial trial;
    private final Kernel kernel;
    private final Operator operator;
    private final String where;

    private KernelChecks(Trial trial, Kernel kernel, Operator operator, int dimension) {
        this.trial = trial;
        this.kernel = kernel;
        this.operator = operator;
        this.where = "for " + operator + " in " + dimension + "D";
    }

    static void run(FundamentalSolution provider, Trial trial) {
        List<Operator> served = new ArrayList<>();
        trial.inEachDimension(dimension -> {
            for (Operator operator : EquationChecks.operators(trial.registry(), dimension)) {
                for (boolean exterior : new boolean[] {false, true}) {
                    Optional<Kernel> kernel = provider.kernel(operator, dimension, exterior);
                    if (kernel.isPresent()) {
                        served.add(operator);
                        new KernelChecks(trial, kernel.get(), operator, dimension).test(dimension, exterior);
                    }
                }
            }
        });
        trial.require("it serves an equation on offer", !served.isEmpty(), "check it together with its equation");
    }

    private void test(int dimension, boolean exterior) {
        for (double[] direction : DIRECTIONS) {
            if (direction.length == dimension) {
                for (double distance : DISTANCES) {
                    equationAndGradient(along(direction, distance), STEP / (1 / distance + operator.rate()));
                    batches(along(direction, distance), direction);
                }
                singularity(direction);
                if (exterior && operator instanceof Operator.Helmholtz helmholtz && operator.rate() > 0) {
                    radiation(direction, helmholtz.lambda());
                }
            }
        }
    }

    private static double[] along(double[] direction, double distance) {
        return Vector.of(direction).times(distance).re();
    }

    /** The value, then the gradient. */
    private Vector jet(double[] offset) {
        double[] re = new double[offset.length + 1];
        double[] im = new double[offset.length + 1];
        kernel.at(offset.clone(), re, im);
        return Vector.of(re, kernel.isComplex() ? im : null);
    }

    private static Complex slope(Vector jet, double[] direction) {
        Complex sum = Complex.ZERO;
        for (int axis = 0; axis < direction.length; axis++) {
            sum = sum.plus(jet.get(axis + 1).times(direction[axis]));
        }
        return sum;
    }

    private void equationAndGradient(double[] offset, double step) {
        Vector jet = jet(offset);
        Complex residual = operator.k2().times(jet.get(0));
        double size = residual.abs();
        for (int axis = 0; axis < offset.length; axis++) {
            Vector unit = Vector.of(Points.along(axis, offset.length, 1).get(0));
            Differences d = Differences.of(
                    h -> jet(Vector.of(offset).plus(h, unit).re()).get(0), step);
            residual = residual.plus(d.second()).plus(d.first().times(operator.drift(axis)));
            size += d.second().abs();
            double error = d.first().minus(jet.get(axis + 1)).abs() / jet.maxAbs();
            trial.within("its gradient agrees with its values", error, LIMIT, where);
        }
        String stated = EquationChecks.statedForm(operator, offset.length);
        trial.within(
                "it satisfies its equation, " + stated,
                residual.abs() / size,
                LIMIT,
                where + EquationChecks.origin(operator));
    }

    private void batches(double[] offset, double[] direction) {
        Vector jet = jet(offset);
        Points offsets = Points.of(offset);
        double[] clearances = {0};
        double error = kernel.monopoles(offsets, clearances, null)
                        .get(0)
                        .minus(jet.get(0))
                        .abs()
                + kernel.monopoles(offsets, clearances, direction)
                        .get(0)
                        .minus(slope(jet, direction))
                        .abs();
        Vector[] dipoles = kernel.dipoles(offsets, clearances, null);
        for (int axis = 0; axis < offset.length; axis++) {
            error += dipoles[axis].get(0).minus(jet.get(axis + 1)).abs();
        }
        trial.within("its batches agree with its single values", error / jet.maxAbs(), LIMIT, where);
    }

    /** Near a point source the flux through a small sphere does not depend on its radius. */
    private void singularity(double[] direction) {
        double radius = 1e-5 / (1 + operator.rate());
        double outer = slope(jet(along(direction, 2 * radius)), direction).abs() * Math.pow(2, direction.length - 1);
        double inner = slope(jet(along(direction, radius)), direction).abs();
        trial.within("it is a point source", Math.abs(outer / inner - 1), 1e-2, where);
    }

    /** Far away it must behave like e<sup>−λr</sup>. */
    private void radiation(double[] direction, Complex lambda) {
        Vector jet = jet(along(direction, 100 / lambda.abs()));
        double error = slope(jet, direction).over(jet.get(0)).plus(lambda).abs() / lambda.abs();
        trial.within("outside a body it decays or goes outwards", error, 0.1, where);
    }
}
