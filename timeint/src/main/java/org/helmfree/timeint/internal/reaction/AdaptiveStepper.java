package org.helmfree.timeint.internal.reaction;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.space.AccumulatedErrors;
import org.helmfree.timeint.internal.space.Dynamics;
import org.helmfree.timeint.internal.space.ModalSolution;
import org.helmfree.timeint.internal.space.ModalSpace;
import org.helmfree.timeint.internal.space.SolutionChecks;

/** Steps through time in one modal space, each step as long as its error allows. */
final class AdaptiveStepper {
    // These constants are empirical. They trade the number of steps against that of rejected ones, and bound the time.

    private static final double FIRST_STEP = 0.05;
    private static final double SAFETY = 0.8;
    private static final double MOST_GROWTH = 4;
    private static final double MOST_SHRINKING = 0.1;

    /** The factor of the step after an iteration that diverged, and its limit after one that converged slowly. */
    private static final double AFTER_DIVERGENCE = 0.3;

    private static final double AFTER_SLOW = 1.1;

    /** A step that may have passed over a threshold in u is tried again at this share of its length. */
    private static final double TOWARDS_THRESHOLD = 0.3;

    /** A step this short, relative to the time, is taken whatever its error: it holds a jump. */
    private static final double SHORTEST = 1e-13;

    /** When u grows by its own size within this share of the time, and ever faster, it is blowing up. */
    private static final double EXPLOSIVE = 1e-6;

    /** Beyond this, squares of u overflow. */
    private static final double HUGE = 1e150;

    /** After decay, errors stay relative to at least this fraction of the solution's peak. It may grow again. */
    private static final double DECAYED = 1e-2;

    private static final int MOST_STEPS = 100_000;

    /** Once time is up, each step may be this much less accurate than the one before. */
    private static final double RELAXATION = 1.5;

    private static final double ROUGHEST = 1e-2;
    private static final int PROGRESS_UNITS = 1000;

    private final Task task;
    private final ModalSpace space;
    private final ReactionThresholds thresholds;
    private final ErrorPropagation errors;
    private final List<Double> times;
    private final double last;
    private final List<Vector> states = new ArrayList<>();

    /** The coordinates of the constant 1. */
    private final Vector one;

    private ReactionSystem system;
    private double tolerance;

    /** u is {@code offset + v}, and the offset is its mean at the start of each step. */
    private double offset;

    private Vector v;
    private double[] values;
    private double[] slopes;
    private double now;
    private double step;
    private double peak;
    private int steps;

    /** The values that u has taken, and those of its offset. */
    private Interval range;

    private Interval offsets;

    /** The largest root mean square of v so far. */
    private double largestFluctuation;

    /** Starts from the initial state, with a tolerance for each step. */
    AdaptiveStepper(Task task, ModalSpace space, double tolerance) {
        this.task = task;
        this.space = space;
        this.tolerance = tolerance;
        thresholds = new ReactionThresholds(task);
        errors = new ErrorPropagation(space);
        times = task.times();
        last = Dynamics.of(task).lastTime();
        step = FIRST_STEP * last;
        one = space.project(Data.of(1), 0);
        v = space.project(task.initial(), 0);
        range = ReactionSystem.hull(space.atNodes(v).re());
        system = new ReactionSystem(task, space, widened(range));
        centre();
        offsets = Interval.of(offset);
        values = system.values(v, offset);
        slopes = system.slopes(values, 0);
    }

    /** A range for which to search the reaction again. It reaches 0, where poles are common, from one side only. */
    private static Interval widened(Interval range) {
        double room = range.isZero() ? 1 : 2 * range.magnitude();
        return new Interval(
                range.low() >= 0 ? 0 : range.low() * (1 + room / range.magnitude()),
                range.high() < 0 ? 0 : range.high() + room);
    }

    /** Moves the mean of v into the offset. */
    private void centre() {
        double moved = offset + Loops.dot(space.weights(), space.atNodes(v).re());
        v = v.plus(offset - moved, one);
        offset = moved;
    }

    /**
     * Runs to the last time.
     *
     * @param stops times that no step may pass over
     * @throws BlowUp if the solution becomes infinite
     */
    void run(NavigableSet<Double> stops) {
        while (now < last) {
            task.progress("time steps", (int) (PROGRESS_UNITS * now / last), PROGRESS_UNITS);
            Double stop = stops.higher(now);
            advance(stop == null ? last : stop);
            double size = Vector.of(values).maxAbs();
            if (size > HUGE || (size > peak && isRunaway())) {
                throw new BlowUp(now);
            }
            // The first steps still show the ripples of an initial state that jumps.
            peak = Math.max(peak, now >= times.get(0) * FIRST_STEP ? size : 0);
            tolerance = task.isOutOfTime() ? Math.min(ROUGHEST, RELAXATION * tolerance) : tolerance;
        }
    }

    /** The error that the steps leave at the outputs, relative to the largest |u|. */
    double stepError() {
        return peak > 0 ? errors.steps(range.width()) / Math.max(peak, range.magnitude()) : 0;
    }

    /** The fields at the task's times, once it has run. */
    ModalSolution solution() {
        Fields fields = space.fields(states, times);
        return new ModalSolution(fields, coarser -> {
            double magnitude = Math.max(peak, space.largest(states, fields));
            List<SolutionChecks.Omission> omissions = new ArrayList<>(errors.omissions(range.width(), magnitude));
            omissions.add(AccumulatedErrors.fromEigenvalues(task, space, states));
            omissions.add(AccumulatedErrors.fromData(
                    task, space, List.of(task.equation().sourceTerm())));
            return new SolutionChecks(magnitude, omissions);
        });
    }

    /** Whether u grows explosively, and would go on at a much larger u: a fast front saturates, and a blow-up does not. */
    private boolean isRunaway() {
        double growth = system.growth(values, now);
        if (!(growth * EXPLOSIVE * now > 1)) {
            return false;
        }
        for (double factor = 2; factor < 1 / EXPLOSIVE; factor *= factor) {
            if (system.growth(Vector.of(values).times(factor).re(), now) < growth) {
                return false;
            }
        }
        return true;
    }

    /** Takes one step towards a stop. */
    private void advance(double stop) {
        while (true) {
            task.checkpoint();
            double shortest = SHORTEST * Math.max(now, times.get(0));
            double end = now + step / SAFETY >= stop ? stop : now + step;
            CollocationStep attempt = new CollocationStep(system, system.damping(slopes), offset, v, now, end);
            double error = attempt.solve(tolerance, DECAYED * Math.max(largestFluctuation, offsets.width()));
            double factor =
                    Double.isFinite(error) ? SAFETY * Math.pow(error, -1.0 / CollocationStep.ORDER) : AFTER_DIVERGENCE;
            boolean forced = step <= shortest;
            if (++steps > MOST_STEPS || (forced && !Double.isFinite(error))) {
                throw stuck();
            }
            if (error > 1 && !forced) {
                step = Math.min(step, end - now) * Math.max(MOST_SHRINKING, SAFETY * factor);
            } else if (!system.holdsFor(attempt.range())) {
                system = new ReactionSystem(task, space, widened(range.hull(attempt.range())));
                values = system.values(v, offset);
                slopes = system.slopes(values, now);
            } else {
                ReactionThresholds.Skipped skipped = thresholds.inStep(attempt, system.weights());
                if (skipped.rootMeanSquare() > attempt.allowed() && !forced) {
                    step = (end - now) * TOWARDS_THRESHOLD;
                    continue;
                }
                double most = attempt.iterations() > CollocationStep.MOST_ITERATIONS / 2 ? AFTER_SLOW : MOST_GROWTH;
                double next = (end - now) * Math.min(most, factor);
                step = Math.max(shortest, end == stop && factor > 1 ? Math.max(step, next) : next);
                accept(attempt, end, skipped.mean());
                return;
            }
        }
    }

    private void accept(CollocationStep taken, double end, double skipped) {
        int first = states.size();
        while (states.size() < times.size() && times.get(states.size()) <= end) {
            states.add(taken.at(times.get(states.size())).plus(offset, one));
        }
        double before = v.norm();
        v = taken.at(end);
        now = end;
        centre();
        range = range.hull(taken.range());
        offsets = offsets.hull(Interval.of(offset));
        largestFluctuation = Math.max(largestFluctuation, v.norm());
        values = system.values(v, offset);
        slopes = system.slopes(values, now);
        double untilMixed = Math.min(
                times.get(first) - Math.min(now, times.get(first)),
                1 / ReactionSystem.hull(slopes).width());
        ReactionSystem.DetailError details = system.detailError(values, slopes, now);
        double layers = thresholds.inSpace(values, system.weights(), gap());
        ErrorPropagation.Causes causes = new ErrorPropagation.Causes(
                taken.propagatedError(untilMixed) + skipped,
                new ReactionSystem.DetailError(details.local(), details.rate() + layers),
                Math.max(before, v.norm()));
        errors.addStep(system, taken, slopes, causes, times.subList(first, states.size()));
    }

    /** About how much u differs between neighbouring nodes: as much as if it crossed its range in half the domain. */
    private double gap() {
        return 2
                * ReactionSystem.hull(values).width()
                / Math.pow(space.nodes().size(), 1.0 / task.domain().dimension());
    }

    private RuntimeException stuck() {
        system.requireDefined(values, now);
        if (steps <= MOST_STEPS && system.growth(values, now) * now > 1) {
            return new BlowUp(now);
        }
        return new ProblemException(
                "equation.reaction",
                "the reaction cannot be followed past t = " + (float) now
                        + ": it is too fast or not smooth, or its rate blows up there",
                "ask only for earlier times, smooth the reaction, or use the scheme backward-euler");
    }
}
