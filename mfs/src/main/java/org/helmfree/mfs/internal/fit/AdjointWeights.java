package org.helmfree.mfs.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.Sites;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Targets;

/**
 * How much a residual in each cell changes the answer at each of a few points. The transposed solve gives the weights
 * with which a value depends on the boundary data: a discrete Green's function, which is large near a resonance and
 * small behind a corner or a boundary layer.
 */
final class AdjointWeights {
    // These constants are empirical. More points make the estimate safer, and each costs a transposed solve.

    /** Up to this many targets get a transposed solve each. More are treated like the whole field. */
    static final int MOST_TARGETS = 24;

    /** The points that stand for the whole field, and those that stand for many targets. */
    private static final int STAND_INS = 6;

    /**
     * A gradient's error counts as this times the domain's size. Gradients may be a hundred times less accurate than
     * values, but on their own scale, which is often well below the values' over the size.
     */
    private static final double GRADIENT_WEIGHT = 0.05;

    /** A gradient's error counts for at most this share of u, so that an unbounded one does not hide the values' gains. */
    private static final double HOPELESS = 0.02;

    /** The number of functionals that are values. The rest are gradients. */
    private final int values;

    private final Matrix functionals;
    private final double[][] weights;

    /** For each value, the sum of its weights: its response to unit data. */
    private final double[] gains;

    private final boolean coversTargets;

    AdjointWeights(
            FitContext context, SourceBasis basis, Layout layout, BoundaryEquations equations, LeastSquares factors) {
        Targets targets = context.targets();
        coversTargets = !targets.everywhere()
                && targets.fluxes().isEmpty()
                && targets.points().size() <= MOST_TARGETS
                && targets.points().size() > 0;
        Points points = points(context, coversTargets);
        values = points.size();
        functionals = functionals(context, basis, points);
        Matrix adjoint = factors.solveTransposed(functionals.transpose());
        Sites sites = layout.nodes();
        BoundaryNodes nodes = sites.nodes();
        double[] toValues = BoundaryEquations.toValues(context, layout, sites);
        weights = new double[functionals.rows()][layout.cells()];
        gains = new double[points.size()];
        for (int i = 0; i < sites.size(); i++) {
            Vector row = adjoint.row(i);
            double smooth = nodes.a().abs(i) + nodes.b().abs(i) / context.length();
            for (int f = 0; f < weights.length; f++) {
                double weight = row.abs(f) * equations.scale(i);
                weights[f][sites.cell(i)] += weight / toValues[i];
                if (f < gains.length) {
                    gains[f] += weight * smooth;
                }
            }
        }
    }

    private static Points points(FitContext context, boolean targetsAlone) {
        Points targets = context.targets().points();
        if (targetsAlone) {
            return targets;
        }
        int[] chosen = new int[targets.size() <= MOST_TARGETS ? targets.size() : STAND_INS];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = (int) ((long) i * targets.size() / chosen.length);
        }
        Points samples = context.task().interiorSamples();
        return Points.join(List.of(targets.select(chosen), samples.slice(0, Math.min(samples.size(), STAND_INS))));
    }

    /** A row for the value at each point, then any for gradients. */
    private static Matrix functionals(FitContext context, SourceBasis basis, Points points) {
        List<Vector> rows = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            rows.add(basis.row(points.get(i), null));
        }
        int targets = context.targets().points().size();
        int gradients = !context.targets().gradient() ? 0 : targets <= MOST_TARGETS ? targets : STAND_INS;
        for (int i = 0; i < gradients; i++) {
            for (int axis = 0; axis < points.dimension(); axis++) {
                double[] direction = new double[points.dimension()];
                direction[axis] = 1;
                rows.add(basis.row(points.get(i), direction).times(GRADIENT_WEIGHT * context.length()));
            }
        }
        return new RowwiseMatrix(
                        rows.size(),
                        basis.size(),
                        basis.isComplex(),
                        rows::get,
                        context.task().workers())
                .matrix();
    }

    /** Whether every target has weights of its own, so that the residual beside the boundary need not be counted. */
    boolean coversTargets() {
        return coversTargets;
    }

    double amplification() {
        return Vector.of(gains).maxAbs();
    }

    /** The largest error, over the points, that these residuals of a fit of this magnitude cause if their signs agree. */
    double error(double[] residuals, double magnitude) {
        double ofValues = 0;
        double ofGradients = 0;
        for (int f = 0; f < weights.length; f++) {
            double sum = sum(f, residuals);
            ofValues = Math.max(ofValues, f < values ? sum : 0);
            ofGradients = Math.max(ofGradients, f < values ? 0 : sum);
        }
        double hopeless = HOPELESS * magnitude;
        return ofGradients > hopeless ? ofValues + hopeless : Math.max(ofValues, ofGradients);
    }

    /** The largest error that these residuals cause in a value, beside its response to unit data if that is above 1. */
    double relativeError(double[] residuals) {
        double worst = 0;
        for (int f = 0; f < values; f++) {
            worst = Math.max(worst, sum(f, residuals) / Math.max(1, gains[f]));
        }
        return worst;
    }

    private double sum(int functional, double[] residuals) {
        double sum = 0;
        for (int cell = 0; cell < residuals.length; cell++) {
            sum += weights[functional][cell] * residuals[cell];
        }
        return sum;
    }

    /** What rounding adds, when the sum with these coefficients is evaluated at the points. */
    double rounding(Vector coefficients) {
        double largest = 0;
        for (int f = 0; f < functionals.rows(); f++) {
            Vector row = functionals.row(f);
            double squares = 0;
            for (int j = 0; j < row.size(); j++) {
                double term = row.abs(j) * coefficients.abs(j);
                squares += term * term;
            }
            largest = Math.max(largest, Math.sqrt(squares));
        }
        return Math.ulp(1.0) * largest;
    }

    /** For each cell, the factor by which its residual must fall if only the worst are cut to meet the target. */
    double[] excess(double[] residuals, double target) {
        double[] excess = new double[residuals.length];
        double[] shares = new double[residuals.length];
        for (double[] cells : weights) {
            for (int cell = 0; cell < shares.length; cell++) {
                shares[cell] = cells[cell] * residuals[cell];
            }
            double cap = cap(shares, target);
            for (int cell = 0; cell < shares.length; cell++) {
                excess[cell] = Math.max(excess[cell], shares[cell] / cap);
            }
        }
        return excess;
    }

    /** The c for which Σ min(share, c) is the target; infinite if the shares sum to less. */
    private static double cap(double[] shares, double target) {
        double[] sorted = shares.clone();
        Arrays.sort(sorted);
        double left = target;
        for (int i = 0; i < sorted.length; i++) {
            double even = left / (sorted.length - i);
            if (sorted[i] > even) {
                return even;
            }
            left -= sorted[i];
        }
        return Double.POSITIVE_INFINITY;
    }
}
