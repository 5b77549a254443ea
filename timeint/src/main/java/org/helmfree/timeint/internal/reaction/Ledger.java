package org.helmfree.timeint.internal.reaction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.helmfree.timeint.internal.space.Audit;
import org.helmfree.timeint.internal.space.FieldSpace;

/**
 * The errors of one march that another in a coarser space may share, each carried through the growth that follows it.
 */
final class Ledger {
    /** The node just past the middle of a step. */
    private static final int MIDDLE = Collocation.ORDER / 2;

    /** The errors at one time: of the steps, of the reaction's details, and of the size of the space's accuracy. */
    private record Entry(Carried steps, Carried details, Carried noise, double local) {}

    private final FieldSpace space;
    private final GrowthRate growthRate = new GrowthRate();
    private final List<Entry> outputs = new ArrayList<>();
    private Entry now = new Entry(Carried.NONE, Carried.NONE, Carried.NONE, 0);
    private double rate = Double.NaN;
    private double detailRate;

    Ledger(FieldSpace space) {
        this.space = space;
    }

    /**
     * What a step adds.
     *
     * @param steps the error of the step itself
     * @param tail that from the reaction's details, at its end
     * @param roughness the root mean square of u about its mean
     */
    record Causes(double steps, Kinetics.Tail tail, double roughness) {}

    /**
     * Enters a step.
     *
     * @param slopes ∂f/∂u at its end
     * @param wanted the output times within it
     */
    void enter(Kinetics kinetics, Collocation step, double[] slopes, Causes causes, List<Double> wanted) {
        double from = step.time(0);
        double length = step.time(Collocation.ORDER - 1) - from;
        double first =
                Double.isNaN(rate) ? growthRate.of(kinetics, kinetics.slopes(step.values(0), from), length) : rate;
        double middle = growthRate.of(kinetics, kinetics.slopes(step.values(MIDDLE), step.time(MIDDLE)), length);
        rate = growthRate.of(kinetics, slopes, length);
        // The parabola through the three rates, the second of which is a little past the middle.
        double at = (step.time(MIDDLE) - from) / length;
        double bulge = (middle - first - at * (rate - first)) / (at * (1 - at));
        double mean = (first + rate) / 2 + (Double.isFinite(bulge) ? bulge / 6 : 0);
        double details = Math.max(detailRate, causes.tail().rate());
        detailRate = causes.tail().rate();
        double seed =
                Math.max(0, space.accuracy() * causes.roughness() - now.noise().size());
        Entry before = now;
        DoubleFunction<Entry> after = age -> new Entry(
                before.steps().after(mean * age, causes.steps()),
                before.details().after(mean * age, details * age),
                before.noise().plus(seed).after(mean * age, 0),
                causes.tail().local());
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
    List<Audit.Omission> omissions(double range, double magnitude) {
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
                new Audit.Omission(details, 0, Optional.of(narrow)),
                new Audit.Omission(Math.min(growth, Math.max(range, magnitude)), 0, Optional.of(unstable)));
    }
}
