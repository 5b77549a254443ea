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
import org.helmfree.timeint.internal.space.Coverage;
import org.helmfree.timeint.internal.space.Dynamics;
import org.helmfree.timeint.internal.space.FieldSpace;
import org.helmfree.timeint.internal.space.Patches;
import org.jspecify.annotations.Nullable;

/**
 * Diffusion with a reaction, in the modes of a field space: {@code v' = −rates·v + forcing(v, t)}. The state v is u less
 * a constant level, so that an offset in u costs no accuracy.
 *
 * <p>The reaction is read at a list of places: the space's nodes or, if it has {@link Patches}, its background at the
 * nodes, then itself on the patches, and then its background there.
 */
final class Kinetics {
    /** The step of a difference quotient in u, relative to the spread of u, and in its last places. */
    private static final double NUDGE = 1e-6;

    private static final double LEAST_NUDGE = 1e5;

    private final FieldSpace space;
    private final Equation equation;
    private final Interval range;
    private final Coverage coverage;
    private final @Nullable Patches patches;
    private final Sample places;
    private final double[] shares;
    private final Vector levelLoad;

    /** For as long as u keeps to a range. */
    Kinetics(Task task, FieldSpace space, Interval range) {
        this.space = space;
        this.range = range;
        equation = task.equation();
        Interval times = new Interval(0, Dynamics.of(task).lastTime());
        coverage = Coverage.of(task, space, equation.reactionTerm(), times, range);
        patches = coverage.patches().orElse(null);
        places = Sample.of(
                patches == null
                        ? space.nodes()
                        : Points.join(List.of(
                                patches.background(space.nodes().size()).points(),
                                patches.points(),
                                patches.background(patches.points().size()).points())));
        shares = join(space.shares(), patches == null ? new double[0] : patches.shares());
        levelLoad = space.load(space.boundaryNodes().a());
    }

    private static double[] join(double[] atNodes, double[] onPatches) {
        double[] all = Arrays.copyOf(atNodes, atNodes.length + 2 * onPatches.length);
        System.arraycopy(onPatches, 0, all, atNodes.length, onPatches.length);
        System.arraycopy(onPatches, 0, all, atNodes.length + onPatches.length, onPatches.length);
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
    Vector given(double level, double time) {
        return space.project(equation.sourceTerm(), time)
                .plus(equation.laplacianFactor(), space.load(time).plus(-level, levelLoad));
    }

    /** u at the places. The nodes come first. */
    double[] values(Vector v, double level) {
        double[] values = join(space.atNodes(v).re(), patches == null ? new double[0] : patches.at(v));
        Arrays.setAll(values, i -> values[i] + level);
        return values;
    }

    /** Each place's share of the domain. Shared: never write to it. */
    double[] shares() {
        return shares;
    }

    /** The coordinates of a function that is read at the places as the reaction is. */
    Vector project(double[] values) {
        Vector smooth =
                space.project(Vector.of(Arrays.copyOf(values, space.nodes().size())));
        return patches == null ? smooth : smooth.plus(patches.project(differences(values)));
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
     * The reaction at the places. Where u should be 0, its approximation dips below, and a root or a logarithm of it is
     * undefined; it is then read just above 0.
     */
    private double[] react(double[] values, double time) {
        Data reaction = equation.reactionTerm();
        Sample now = places.withTime(time);
        Vector rates = reaction.evaluate(now.withSolution(values));
        if (Double.isFinite(rates.maxAbs())) {
            return rates.re();
        }
        return reaction.evaluate(now.withSolution(lifted(values, rates))).re();
    }

    private static double[] lifted(double[] values, Vector rates) {
        double[] lifted = values.clone();
        for (int i = 0; i < lifted.length; i++) {
            lifted[i] = Double.isFinite(rates.re(i)) ? values[i] : Math.max(values[i], Double.MIN_NORMAL);
        }
        return lifted;
    }

    /** Throws, naming the place, if the reaction is undefined for this u. */
    void requireDefined(double[] values, double time) {
        Sample now = places.withTime(time);
        Vector rates = equation.reactionTerm().evaluate(now.withSolution(values));
        equation.reactionTerm().evaluateFinite(now.withSolution(lifted(values, rates)));
    }

    /** ∂f/∂u at the places: the gentler of the slopes on either side, so that a jump has none. */
    double[] slopes(double[] values, double time) {
        Interval hull = hull(values);
        double nudge = Math.max(NUDGE * hull.width(), LEAST_NUDGE * Math.ulp(hull.isZero() ? 1 : hull.magnitude()));
        double[] here = react(values, time);
        double[] above = react(Arrays.stream(values).map(u -> u + nudge).toArray(), time);
        double[] below = react(Arrays.stream(values).map(u -> u - nudge).toArray(), time);
        double[] slopes = new double[values.length];
        for (int i = 0; i < slopes.length; i++) {
            double up = (above[i] - here[i]) / nudge;
            double down = (here[i] - below[i]) / nudge;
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
     * What the modes leave out of the field of the patches.
     *
     * @param local the error that it is at the targets
     * @param rate the mean error that it causes in the reaction, with that of quadrature
     */
    record Tail(double local, double rate) {}

    Tail tail(double[] values, double[] slopes, double time) {
        if (patches == null) {
            return new Tail(0, coverage.doubt());
        }
        double[] force = differences(react(values, time));
        double field = patches.tail(force, patches.project(force)) / equation.laplacianFactor();
        double[] feedback = differences(slopes);
        double rate = coverage.doubt();
        for (int i = 0; i < feedback.length; i++) {
            rate += patches.shares()[i] * Math.abs(feedback[i]) * field;
        }
        return new Tail(field * patches.nearness(force), rate);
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
