package org.helmfree.timeint.internal.reaction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.Cell;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.Detail;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.Interval;
import org.helmfree.internal.search.Jet;
import org.helmfree.internal.search.JetSample;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * The jumps and narrow peaks that a reaction's formula has in u, as for a latent heat. They can fall between the values
 * that u takes at a step's stages, or between those that it takes at neighbouring nodes. The formula's bounds over
 * dyadic intervals of u, as long as the gap between two such values, show whether they do.
 */
final class ReactionThresholds {
    // These constants are empirical unless a reason is given. They trade evaluations of bounds against sharpness.

    /** An interval is halved at most this often, and into at most this many, in search of a detail's shape. */
    private static final int DEEPEST = 30;

    private static final int MOST_CELLS = 400;

    /** A cell that can add less than this share to an area is passed over. */
    private static final double FAINT = 1e-3;

    /** A thin layer raises the middle of a slab by L/4, and the slowest mode's decay gives L/π²: their ratio. */
    private static final double CONCENTRATION = Math.PI * Math.PI / 4;

    /** The caches are cleared when they hold more intervals than this. */
    private static final int CACHE_SIZE = 100_000;

    /** A gap of fewer last places of u than this is rounding. */
    private static final double ROUNDING = 16;

    private final Task task;
    private final @Nullable Enclosable formula;
    private final Map<Interval, Double> amplitudes = new HashMap<>();
    private final Map<Interval, Double> areas = new HashMap<>();
    private final boolean dependsOnTime;
    private Interval times = Interval.ZERO;

    ReactionThresholds(Task task) {
        this.task = task;
        Data reaction = task.equation().reactionTerm();
        formula = Enclosable.of(reaction).orElse(null);
        dependsOnTime = reaction.dependsOnTime();
    }

    /** Over the domain, the change in u that may come from details that a step passed over. */
    record Skipped(double rootMeanSquare, double mean) {}

    /** For a step whose points have these quadrature weights. Later calls refer to that step's times. */
    Skipped inStep(CollocationStep step, double[] weights) {
        if (dependsOnTime || amplitudes.size() > CACHE_SIZE) {
            times = new Interval(step.time(0), step.time(CollocationStep.ORDER - 1));
            amplitudes.clear();
            areas.clear();
        }
        double square = 0;
        double mean = 0;
        boolean any = hasAny(step.range());
        for (int i = 0; any && i < weights.length; i++) {
            double skipped = 0;
            for (int j = 1; j < CollocationStep.ORDER; j++) {
                skipped += between(step.values(j - 1)[i], step.values(j)[i]) * (step.time(j) - step.time(j - 1));
            }
            square += weights[i] * skipped * skipped;
            mean += weights[i] * skipped;
        }
        return new Skipped(Math.sqrt(square), mean);
    }

    /** The uniform force that stands for thin layers between points whose values of u differ by a gap. */
    double inSpace(double[] values, double[] weights, double gap) {
        double mean = 0;
        Interval range = ReactionSystem.hull(values);
        boolean any = hasAny(range);
        for (int i = 0; any && i < weights.length; i++) {
            mean += weights[i] * around(values[i], gap, range);
        }
        return CONCENTRATION * mean;
    }

    private boolean hasAny(Interval values) {
        return formula != null && Double.isFinite(values.width()) && amplitude(enclose(formula, values)) > 0;
    }

    /** The largest amplitude of the reaction's details between two values of u. */
    private double between(double one, double other) {
        double gap = Math.abs(other - one);
        if (formula == null || !(gap > ROUNDING * Math.ulp(one))) {
            return 0;
        }
        double width = Math.scalb(1.0, Math.getExponent(gap));
        double most = 0;
        for (double n = Math.floor(Math.min(one, other) / width); n * width < Math.max(one, other); n++) {
            most = Math.max(
                    most,
                    amplitudes.computeIfAbsent(
                            new Interval(n * width, (n + 1) * width), cell -> finiteAmplitude(formula, cell)));
        }
        return most;
    }

    /** The mean of the peaks and dips that may lie between a node with this u and neighbours whose u differ by a gap. */
    private double around(double u, double gap, Interval range) {
        if (formula == null || !(gap > ROUNDING * Math.ulp(u))) {
            return 0;
        }
        double width = Math.scalb(1.0, Math.getExponent(gap));
        double centre = Math.rint(u / width) * width;
        return areas.computeIfAbsent(Interval.around(centre, width).within(range), cell -> area(formula, cell))
                / (2 * width);
    }

    /** Over the whole domain and the current step. */
    private Jet enclose(Enclosable reaction, Interval values) {
        Domain domain = task.domain();
        Chart chart = Chart.place(Sample.of(Points.of(new double[][] {domain.centre()})))
                .withSolution(values.low(), values.high())
                .at(times.middle())
                .forAll(JetSample.TIME, times)
                .watching(JetSample.Watch.NOT_SPACE);
        for (int axis = 0; axis < domain.dimension(); axis++) {
            chart = chart.forAll(JetSample.POSITION + axis, new Interval(domain.min()[axis], domain.max()[axis]));
        }
        return reaction.enclose(chart.over(Cell.whole(1))).re();
    }

    /** Of the details whose argument depends on u. Steps end at those in time alone. */
    private static double amplitude(Jet jet) {
        return jet.details().stream()
                .filter(detail -> detail.argument().reach() > 0)
                .mapToDouble(Detail::amplitude)
                .sum();
    }

    /** Infinite bounds may only be loose, so they are halved. A true pole shows from afar, and its cell is left out. */
    private double finiteAmplitude(Enclosable reaction, Interval values) {
        double amplitude = amplitude(enclose(reaction, values));
        Deque<Interval> open = new ArrayDeque<>(Double.isFinite(amplitude) ? List.of() : halves(values));
        double most = open.isEmpty() ? amplitude : 0;
        for (int count = 0; !open.isEmpty() && count < 2 * DEEPEST; count++) {
            Interval cell = open.remove();
            double found = amplitude(enclose(reaction, cell));
            if (Double.isFinite(found)) {
                most = Math.max(most, found);
            } else {
                open.addAll(halves(cell));
            }
        }
        return most;
    }

    private static List<Interval> halves(Interval cell) {
        return List.of(new Interval(cell.low(), cell.middle()), new Interval(cell.middle(), cell.high()));
    }

    /** The integral of what the reaction has beyond its values at an interval's ends; 0 for a jump or a front. */
    private double area(Enclosable reaction, Interval values) {
        if (amplitude(enclose(reaction, values)) == 0) {
            return 0;
        }
        Interval first = enclose(reaction, Interval.of(values.low())).range();
        Interval ends = first.hull(enclose(reaction, Interval.of(values.high())).range());
        Deque<Interval> open = new ArrayDeque<>(halves(values));
        double area = 0;
        for (int count = 0; !open.isEmpty(); count++) {
            Interval cell = open.remove();
            Jet jet = enclose(reaction, cell);
            if (beyond(jet.range(), ends) <= FAINT * area / values.width()) {
                continue;
            }
            if (amplitude(jet) > 0 && count < MOST_CELLS && cell.width() > Math.scalb(values.width(), -DEEPEST)) {
                open.addAll(halves(cell));
            } else {
                double excess =
                        beyond(enclose(reaction, Interval.of(cell.middle())).range(), ends);
                area += Double.isFinite(excess) ? excess * cell.width() : 0;
            }
        }
        return area;
    }

    private static double beyond(Interval range, Interval ends) {
        return Math.max(0, Math.max(range.high() - ends.high(), ends.low() - range.low()));
    }
}
