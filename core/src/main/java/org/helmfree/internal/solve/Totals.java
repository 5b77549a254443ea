package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.helmfree.internal.data.DataField;
import org.helmfree.internal.data.HeldField;
import org.helmfree.internal.derived.Estimated;
import org.helmfree.internal.derived.FieldRange;
import org.helmfree.internal.derived.Fluxes;
import org.helmfree.internal.derived.Integrals;
import org.helmfree.internal.derived.Seeds;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/** An approximation's fields at the user's times, with their fluxes and integrals, each found once. Thread-safe. */
final class Totals {
    /** The relative error of an initial state's gradient, which comes from finite differences. */
    private static final double DIFFERENCING = 1e-12;

    private final Task task;
    private final Seeds seeds;
    private final double tolerance;
    private final List<Double> times;
    private final Fields fields;
    private final List<Fields> comparisons;
    private Approximation approximation;

    private final Map<String, Estimated> fluxes = new HashMap<>();
    private @Nullable Estimated integrals;
    private @Nullable FieldRange extent;

    private Totals(
            Task task,
            Seeds seeds,
            double tolerance,
            Approximation approximation,
            List<Double> times,
            Fields fields,
            List<Fields> comparisons) {
        this.task = task;
        this.seeds = seeds;
        this.tolerance = tolerance;
        this.approximation = approximation;
        this.times = times;
        this.fields = fields;
        this.comparisons = comparisons;
    }

    /** Takes the times as the user gave them, and the relative error that quadrature may leave. */
    static Totals of(Task task, Seeds seeds, List<Double> asked, Approximation approximation, double tolerance) {
        Fields own = approximation.fields();
        if (!task.equation().evolves()) {
            List<Double> zeros = Collections.nCopies(own.size(), 0.0);
            return new Totals(task, seeds, tolerance, approximation, zeros, own, approximation.comparisons());
        }
        DataField given = new DataField(task.initial(), 1);
        Field initial =
                asked.contains(0.0) || asked.contains(-0.0) ? HeldField.of(given, task, "the initial state") : given;
        List<Fields> others = new ArrayList<>();
        for (Fields other : approximation.comparisons()) {
            others.add(new TimeSlices(asked, task.times(), initial, other));
        }
        return new Totals(
                task,
                seeds,
                tolerance,
                approximation,
                asked,
                new TimeSlices(asked, task.times(), initial, own),
                others);
    }

    /** The same for one snapshot. */
    Totals only(int index) {
        List<Fields> others = new ArrayList<>();
        for (Fields other : comparisons) {
            others.add(Fields.of(List.of(other.get(index))));
        }
        Fields one =
                fields instanceof TimeSlices timeline ? timeline.only(index) : Fields.of(List.of(fields.get(index)));
        return new Totals(task, seeds, tolerance, approximation, times.subList(index, index + 1), one, others);
    }

    synchronized Approximation approximation() {
        return approximation;
    }

    /** The solve is over: lets go of the factors, and takes what it needs of the caller's lambdas. */
    synchronized HeldData finish() {
        approximation = FinalApproximation.of(approximation);
        return new HeldData(task, seeds, times, approximation.error() / approximation.magnitude());
    }

    Fields fields() {
        return fields;
    }

    /** Each field's time; 0 for a steady one or a mode. */
    List<Double> times() {
        return times;
    }

    synchronized FieldRange extent() {
        if (extent == null) {
            extent = FieldRange.of(task, fields, seeds);
        }
        return extent;
    }

    /** Whether the flux through a part has been found already. */
    synchronized boolean hasFlux(String part) {
        return fluxes.containsKey(name(part));
    }

    synchronized boolean hasIntegrals() {
        return integrals != null;
    }

    /** Throws a {@link org.helmfree.ProblemException} if the flux is infinite. */
    synchronized Estimated fluxes(String part) {
        Estimated found = fluxes.get(name(part));
        if (found == null) {
            Fluxes through = new Fluxes(task, name(part), times, fieldErrors(), extent(), seeds);
            found = through.of(fields, tolerance);
            for (Fields other : comparisons) {
                found = found.comparedWith(through.of(other, tolerance));
            }
            fluxes.put(name(part), found);
        }
        return found;
    }

    synchronized Estimated integrals() {
        if (integrals == null) {
            Fields later = fields instanceof TimeSlices timeline ? timeline.withoutInitial() : fields;
            Vector initial = Vector.of(times.stream()
                    .mapToDouble(time -> task.equation().evolves() && time == 0 ? 1 : 0)
                    .toArray());
            if (initial.maxAbs() > 0 && fields instanceof TimeSlices timeline) {
                timeline.requireInitial();
            }
            Estimated found = Integrals.over(task, later, seeds, fieldErrors(), tolerance);
            integrals = initial.maxAbs() == 0 ? found : found.plus(initial, Integrals.ofInitial(task, tolerance));
        }
        return integrals;
    }

    private static String name(String part) {
        return part.strip().toLowerCase(Locale.ROOT);
    }

    /** The error of each field. A mode's relative error is about the root of its eigenvalue's. */
    private Vector fieldErrors() {
        double error = approximation.error();
        if (task.equation().modeCount() > 0) {
            error = Math.sqrt(error / Math.max(approximation.magnitude(), Double.MIN_NORMAL)) * extent().largest();
        }
        double[] errors = new double[times.size()];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = task.equation().evolves() && times.get(i) == 0 ? DIFFERENCING * extent().largest() : error;
        }
        return Vector.of(errors);
    }
}
