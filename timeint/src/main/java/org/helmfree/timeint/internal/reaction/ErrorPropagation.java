package org.helmfree.timeint.internal.reaction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.helmfree.timeint.internal.space.ModalSpace;
import org.helmfree.timeint.internal.space.SolutionChecks;

/** The errors of one run that another in a coarser space may share, each propagated by the growth rate that follows. */
final class ErrorPropagation {
    /** The node just past the middle of a step. */
    private static final int MIDDLE = CollocationStep.ORDER / 2;

    /** The errors at one time: of the steps, of the reaction's details, and noise at the space's accuracy. */
    private record Entry(PropagatedError steps, PropagatedError details, PropagatedError noise, double local) {}

    private final ModalSpace space;
    private final GrowthRate growthRate = new GrowthRate();
    private final List<Entry> outputs = new ArrayList<>();
    private Entry now = new Entry(PropagatedError.NONE, PropagatedError.NONE, PropagatedError.NONE, 0);
    private double rate = Double.NaN;
    private double detailRate;

    ErrorPropagation(ModalSpace space) {
        this.space = space;
    }

    /**
     * What a step adds.
     *
     * @param steps the error of the step itself
     * @param details that from the reaction's details, at its end
     * @param fluctuation the root mean square of u about its mean
     */
    record Causes(double steps, ReactionSystem.DetailError details, double fluctuation) {}

    /**
     * Propagates the errors through a step, and adds its own.
     *
     * @param slopes ∂f/∂u at its end
     * @param wanted the output times within it
     */
    void addStep(ReactionSystem system, CollocationStep step, double[] slopes, Causes causes, List<Double> wanted) {
        double from = step.time(0);
        double length = step.time(CollocationStep.ORDER - 1) - from;
        double first = Double.isNaN(rate) ? growthRate.of(system, system.slopes(step.values(0), from), length) : rate;
        double middle = growthRate.of(system, system.slopes(step.values(MIDDLE), step.time(MIDDLE)), length);
        rate = growthRate.of(system, slopes, length);
        // The parabola through the three rates, the second of which is a little past the middle.
        double at = (step.time(MIDDLE) - from) / length;
        double curvature = (middle - first - at * (rate - first)) / (at * (1 - at));
        double mean = (first + rate) / 2 + (Double.isFinite(curvature) ? curvature / 6 : 0);
        double details = Math.max(detailRate, causes.details().rate());
        detailRate = causes.details().rate();
        double seed = Math.max(
                0, space.accuracy() * causes.fluctuation() - now.noise().size());
        Entry before = now;
        DoubleFunction<Entry> after = age -> new Entry(
                before.steps().after(mean * age, causes.steps()),
                before.details().after(mean * age, details * age),
                before.noise().plus(seed).after(mean * age, 0),
                causes.details().local());
        wanted.forEach(time -> outputs.add(after.apply(time - from)));
        now = after.apply(length);
    }

    /** The largest error of the steps at the outputs, in a solution that covers a range. */
    double steps(double range) {
        return outputs.stream()
                .mapToDouble(entry -> entry.steps().error(range))
                .max()
                .orElse(0);
    }

    /** All the errors, in a solution of this range and magnitude. */
    List<SolutionChecks.Omission> omissions(double range, double magnitude) {
        double details = 0;
        double growth = steps(range);
        for (Entry entry : outputs) {
            details = Math.max(details, entry.details().error(range) + entry.local());
            // Until it saturates, the noise of a space shows in its distance from another.
            growth = Math.max(
                    growth, entry.noise().hasSaturated(range) ? entry.noise().error(range) : 0);
        }
        String narrow = "the reaction has a patch, an edge or a peak in u that is too narrow to be resolved;"
                + " widen or smooth it, or ask for a larger tolerance";
        String unstable = "the reaction makes small errors grow too much by the times asked for;"
                + " ask for earlier times, or start from a larger disturbance";
        return List.of(
                new SolutionChecks.Omission(details, 0, Optional.of(narrow)),
                new SolutionChecks.Omission(Math.min(growth, Math.max(range, magnitude)), 0, Optional.of(unstable)));
    }
}
