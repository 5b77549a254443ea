package org.helmfree.mfs.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.Sites;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;

/**
 * Checks a layout's adjoint weights, which come from its own basis and so share its blind spots.
 *
 * <p>The barrier φ takes in a unit flux through every wall that has a flux condition, and is 1 on the others. The sum
 * of the true weights at a point is φ there, and the sum of the layout's weights is the fitted φ. If the fit misses
 * these data by no more than the share δ, the maximum principle puts the true sum below the fitted one over 1 − δ. A
 * basis that cannot carry a room's heat out through a neck or a small window must leak it through the walls instead,
 * so it has δ ≥ 1 there, however well it fits the problem's own data. Where no maximum principle holds, δ is evidence
 * of the same kind but no proof.
 */
final class BarrierCheck {
    // These constants are empirical. Stricter ones refine sound layouts for the barrier's sake alone.

    /** From this δ on, the weights are not believed. */
    private static final double UNRESOLVED = 0.9;

    /** Weights that are not believed count this many times: the resistance of a neck a million times its width. */
    private static final double WORST_BOTTLENECK = 1e6;

    /** Above this δ the barrier too asks for refinement. */
    private static final double LOOSE = 0.5;

    /** The δ at which that refinement aims. */
    private static final double AIM = 0.1;

    /** Balanced data are multiplied by this: they change sign, so a room may see only a third of their largest value. */
    private static final double BALANCED = 3;

    private final Layout layout;
    private final AdjointWeights adjoint;

    /** Each cell's residual in the units of u, and its own δ. */
    private final double[] residuals;

    private final double[] local;
    private final double miss;

    /** Takes the function that fits values, and returns the scaled residuals at the checks. */
    BarrierCheck(FitContext context, Layout layout, AdjointWeights adjoint, Function<BoundaryValues, Vector> fit) {

        this.layout = layout;
        this.adjoint = adjoint;
        residuals = new double[layout.cells()];
        local = new double[layout.cells()];
        if (!layout.isPinned()) {
            measure(context, fit);
        }
        miss = Math.max(Vector.of(local).maxAbs(), adjoint.relativeError(residuals));
    }

    private void measure(FitContext context, Function<BoundaryValues, Vector> fit) {
        Neighbourhoods around = new Neighbourhoods(context, layout);
        double[] toShares = toShares(context, around);
        for (BoundaryValues values : data(context, layout)) {
            Residuals missed = Residuals.of(layout, fit.apply(values));
            Arrays.setAll(residuals, cell -> Math.max(residuals[cell], missed.effective()[cell]));
            double[] shares = new double[toShares.length];
            Arrays.setAll(shares, check -> toShares[check] * missed.atChecks()[check]);
            around.raise(local, shares);
        }
    }

    private static List<BoundaryValues> data(FitContext context, Layout layout) {
        if (!context.hasFreeConstant()) {
            return List.of(nodes -> nodes.a().plus(1 / context.length(), nodes.b()));
        }
        // With flux conditions alone, what comes in must go out: along each axis, and from the middle to the rim.
        double[] centre = context.task().domain().centre();
        List<BoundaryValues> data = new ArrayList<>();
        for (int axis = 0; axis < centre.length; axis++) {
            int along = axis;
            data.add(balanced(layout, point -> point[along]));
        }
        data.add(balanced(
                layout, point -> Vector.of(point).minus(Vector.of(centre)).norm()));
        return data;
    }

    /** A flux of this shape, less its mean. */
    private static BoundaryValues balanced(Layout layout, ToDoubleFunction<double[]> shape) {
        BoundaryNodes rule = layout.nodes().nodes();
        double sum = 0;
        double measure = 0;
        for (int i = 0; i < rule.size(); i++) {
            sum += rule.weights()[i] * shape.applyAsDouble(rule.points().get(i));
            measure += rule.weights()[i];
        }
        double mean = sum / measure;
        return nodes -> {
            double[] flux = new double[nodes.size()];
            Arrays.setAll(
                    flux, i -> BALANCED * (shape.applyAsDouble(nodes.points().get(i)) - mean));
            return BoundaryEquations.product(nodes.b(), flux);
        };
    }

    /**
     * For each check, what turns its scaled residual into a share of the data. A given value is judged beside φ, and a
     * residual counts as far as it reaches the targets.
     */
    private double[] toShares(FitContext context, Neighbourhoods around) {
        Sites checks = layout.checks();
        BoundaryNodes nodes = checks.nodes();
        double[] shares = BoundaryEquations.toValues(context, layout, checks);
        double size = Math.max(1, adjoint.amplification());
        double decay = context.decay();
        for (int i = 0; i < shares.length; i++) {
            double data = nodes.a().abs(i) * size + nodes.b().abs(i) / context.length();
            double reach = layout.targetWeight(checks.cell(i)) * Math.exp(-decay * around.distance(i));
            shares[i] = reach / (shares[i] * data);
        }
        return shares;
    }

    /** Whether the weights can be believed. */
    boolean isResolved() {
        return miss < UNRESOLVED;
    }

    /** The most by which the true weights may exceed the layout's. */
    double factor() {
        return isResolved() ? 1 / (1 - miss) : WORST_BOTTLENECK;
    }

    /** Each cell's residual, relative to the size of φ. */
    double relativeResidual(int cell) {
        return residuals[cell] / Math.max(1, adjoint.amplification());
    }

    /**
     * For each cell, the factor by which its residual should fall for the weights to be believed. Least squares spread a
     * leak evenly over the cells, so its cause lies where the residuals are largest, and not where the cells are densest.
     */
    double[] excess() {
        double[] weighted = new double[residuals.length];
        if (miss <= LOOSE) {
            return weighted;
        }
        Arrays.setAll(weighted, cell -> layout.targetWeight(cell) * residuals[cell]);
        return Vector.of(weighted)
                .times(miss / AIM / Vector.of(weighted).maxAbs())
                .re();
    }
}
