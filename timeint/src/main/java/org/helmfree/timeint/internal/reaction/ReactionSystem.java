package org.helmfree.timeint.internal.reaction;

import java.util.Arrays;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.space.DataQuadrature;
import org.helmfree.timeint.internal.space.DetailQuadrature;
import org.helmfree.timeint.internal.space.Dynamics;
import org.helmfree.timeint.internal.space.ModalSpace;
import org.jspecify.annotations.Nullable;

/**
 * Diffusion with a reaction, in the modes of a space: {@code v' = −rates·v + forcing(v, t)}. The state v is u less a
 * constant offset, so that a large mean costs no accuracy.
 *
 * <p>The reaction is evaluated at a list of points: the space's nodes or, if it needs a {@link DetailQuadrature}, its
 * background at the nodes, then itself at the details' points, and then its background there.
 */
final class ReactionSystem {
    /** The step of a difference quotient in u: relative to the range of u, and at least so many ulps. Empirical. */
    private static final double RELATIVE_STEP = 1e-6;

    private static final double LEAST_STEP_ULPS = 1e5;

    private final ModalSpace space;
    private final Equation equation;
    private final Interval range;
    private final DataQuadrature quadrature;
    private final @Nullable DetailQuadrature details;
    private final Sample points;
    private final double[] weights;
    private final Vector offsetLoad;

    /** For as long as u stays in a range. */
    ReactionSystem(Task task, ModalSpace space, Interval range) {
        this.space = space;
        this.range = range;
        equation = task.equation();
        Interval times = new Interval(0, Dynamics.of(task).lastTime());
        quadrature = DataQuadrature.of(task, space, equation.reactionTerm(), times, range);
        details = quadrature.details().orElse(null);
        points = Sample.of(
                details == null
                        ? space.nodes()
                        : Points.join(List.of(
                                details.background(space.nodes().size()).points(),
                                details.points(),
                                details.background(details.points().size()).points())));
        weights = join(space.weights(), details == null ? new double[0] : details.weights());
        offsetLoad = space.load(space.boundaryNodes().a());
    }

    private static double[] join(double[] atNodes, double[] atDetails) {
        double[] all = Arrays.copyOf(atNodes, atNodes.length + 2 * atDetails.length);
        System.arraycopy(atDetails, 0, all, atNodes.length, atDetails.length);
        System.arraycopy(atDetails, 0, all, atNodes.length + atDetails.length, atDetails.length);
        return all;
    }

    /** Whether the reaction's details in space were sought for these values of u. */
    boolean holdsFor(Interval values) {
        return !equation.reactionTerm().dependsOnSpace()
                || (values.low() >= range.low() && values.high() <= range.high());
    }

    /** The rate at which diffusion makes each mode decay. */
    double[] rates() {
        return Vector.of(space.eigenvalues()).times(equation.laplacianFactor()).re();
    }

    /** The part of the forcing that does not depend on v: from the boundary values and the source. */
    Vector given(double offset, double time) {
        return space.project(equation.sourceTerm(), time)
                .plus(equation.laplacianFactor(), space.load(time).plus(-offset, offsetLoad));
    }

    /** u at the points. The nodes come first. */
    double[] values(Vector v, double offset) {
        double[] values = join(space.atNodes(v).re(), details == null ? new double[0] : details.at(v));
        Arrays.setAll(values, i -> values[i] + offset);
        return values;
    }

    /** Each point's quadrature weight, as a fraction of the domain's measure. Shared: never write to it. */
    double[] weights() {
        return weights;
    }

    /** The coordinates of a function that is evaluated at the points as the reaction is. */
    Vector project(double[] values) {
        Vector smooth =
                space.project(Vector.of(Arrays.copyOf(values, space.nodes().size())));
        return details == null ? smooth : smooth.plus(details.project(differences(values)));
    }

    private double[] differences(double[] values) {
        int nodes = space.nodes().size();
        double[] differences = new double[(values.length - nodes) / 2];
        Arrays.setAll(differences, i -> values[nodes + i] - values[nodes + differences.length + i]);
        return differences;
    }

    /** The part of the forcing that comes from the reaction; not finite if that is undefined for this u. */
    Vector reaction(double[] values, double time) {
        return equation.reactionTerm().isZero() ? Vector.zeros(space.size()) : project(react(values, time));
    }

    /**
     * The reaction at the points. Where u should be 0, its approximation dips below, and a root or a logarithm of it is
     * undefined; it is then evaluated just above 0.
     */
    private double[] react(double[] values, double time) {
        Data reaction = equation.reactionTerm();
        Sample now = points.withTime(time);
        Vector rates = reaction.evaluate(now.withSolution(values));
        if (Double.isFinite(rates.maxAbs())) {
            return rates.re();
        }
        return reaction.evaluate(now.withSolution(clamped(values, rates))).re();
    }

    private static double[] clamped(double[] values, Vector rates) {
        double[] clamped = values.clone();
        for (int i = 0; i < clamped.length; i++) {
            clamped[i] = Double.isFinite(rates.re(i)) ? values[i] : Math.max(values[i], Double.MIN_NORMAL);
        }
        return clamped;
    }

    /** Throws, naming the place, if the reaction is undefined for this u. */
    void requireDefined(double[] values, double time) {
        Sample now = points.withTime(time);
        Vector rates = equation.reactionTerm().evaluate(now.withSolution(values));
        equation.reactionTerm().evaluateFinite(now.withSolution(clamped(values, rates)));
    }

    /** ∂f/∂u at the points: the smaller of the two one-sided quotients, so that a jump has no slope. */
    double[] slopes(double[] values, double time) {
        Interval hull = hull(values);
        double step = Math.max(
                RELATIVE_STEP * hull.width(), LEAST_STEP_ULPS * Math.ulp(hull.isZero() ? 1 : hull.magnitude()));
        double[] here = react(values, time);
        double[] above = react(Arrays.stream(values).map(u -> u + step).toArray(), time);
        double[] below = react(Arrays.stream(values).map(u -> u - step).toArray(), time);
        double[] slopes = new double[values.length];
        for (int i = 0; i < slopes.length; i++) {
            double up = (above[i] - here[i]) / step;
            double down = (here[i] - below[i]) / step;
            double slope = Math.abs(down) < Math.abs(up) ? down : up;
            slopes[i] = Double.isFinite(slope) ? slope : 0;
        }
        return slopes;
    }

    /** The middle of the range of −∂f/∂u at the nodes, or 0 if that is negative. */
    double damping(double[] slopes) {
        return Math.max(0, -hull(Arrays.copyOf(slopes, space.nodes().size())).middle());
    }

    /** The rate, relative to itself, at which the reaction makes the largest |u| grow. */
    double growth(double[] values, double time) {
        int top = 0;
        for (int i = 0; i < values.length; i++) {
            top = Math.abs(values[i]) > Math.abs(values[top]) ? i : top;
        }
        return react(values, time)[top] / values[top];
    }

    /**
     * The effect of the part of the reaction's details that lies beyond the modes.
     *
     * @param local the error that it is at the targets
     * @param rate the mean error that it causes in the reaction, with that of quadrature
     */
    record DetailError(double local, double rate) {}

    DetailError detailError(double[] values, double[] slopes, double time) {
        if (details == null) {
            return new DetailError(0, quadrature.uncertainty());
        }
        double[] force = differences(react(values, time));
        double field = details.truncatedField(force, details.project(force)) / equation.laplacianFactor();
        double[] feedback = differences(slopes);
        double rate = quadrature.uncertainty();
        for (int i = 0; i < feedback.length; i++) {
            rate += details.weights()[i] * Math.abs(feedback[i]) * field;
        }
        return new DetailError(field * details.targetWeight(force), rate);
    }

    /** The least interval that holds some values. */
    static Interval hull(double[] values) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        return low > high ? Interval.ALL : new Interval(low, high);
    }
}
