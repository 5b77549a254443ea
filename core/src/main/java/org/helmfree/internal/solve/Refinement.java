package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.helmfree.Listener;
import org.helmfree.Step;
import org.helmfree.internal.resolvent.StallDetector;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BudgetException;
import org.helmfree.solver.ErrorPart;
import org.jspecify.annotations.Nullable;

/** The one refinement loop: it refines the worst share of the error until the tolerance is met or nothing helps. */
final class Refinement {
    /** A share is not worth refining once it is this small beside those that cannot be refined. */
    private static final double NEGLIGIBLE = 0.1;

    private double tolerance;
    private final boolean acceptsPins;
    private final Budget budget;
    private final Listener listener;
    private final double scale;
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, StallDetector> stalls = new HashMap<>();
    private final Set<String> exhausted = new HashSet<>();
    private @Nullable BudgetException spent;

    /**
     * Prepares a loop.
     *
     * @param acceptsPins whether shares that cannot be refined are left out of what must meet the tolerance
     * @param scale turns the approximation's errors into the user's units
     */
    Refinement(double tolerance, boolean acceptsPins, Budget budget, Listener listener, double scale) {
        this.tolerance = tolerance;
        this.acceptsPins = acceptsPins;
        this.budget = budget;
        this.listener = listener;
        this.scale = scale;
    }

    /** The best approximation that can be reached from this one. */
    Approximation run(Approximation first) {
        Approximation best = first;
        boolean answered = budget.isAnswered();
        try {
            for (Approximation latest = first; latest != null; latest = improve(latest)) {
                report(latest);
                if (meets(latest)) {
                    return latest;
                }
                if (latest.error() < best.error() || !Double.isFinite(best.error())) {
                    best = latest;
                }
                if (Double.isFinite(best.error())) {
                    budget.answered(true);
                }
            }
        } catch (BudgetException limit) {
            spent = limit;
        } catch (OutOfMemoryError full) {
            spent = Budget.outOfMemory("more than is left");
        } finally {
            // A reference is refined by this loop too, perhaps before the solve itself has an answer.
            budget.answered(answered);
        }
        return best;
    }

    /** The same with a smaller relative tolerance, which holds from now on. */
    Approximation tighten(Approximation from, double smaller) {
        tolerance = smaller;
        return run(from);
    }

    boolean meets(Approximation approximation) {
        return counted(approximation) <= tolerance * approximation.magnitude()
                && Double.isFinite(approximation.error());
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    /** The limit that ended the loop, if one did. */
    Optional<BudgetException> spent() {
        return Optional.ofNullable(spent);
    }

    private void report(Approximation latest) {
        if (Double.isFinite(latest.error())) {
            double target = tolerance * latest.magnitude();
            Step step = new Step(latest.unknowns(), latest.error() * scale, target * scale, budget.seconds());
            steps.add(step);
            listener.refined(step);
        }
    }

    private double counted(Approximation approximation) {
        double sum = 0;
        for (ErrorPart part : approximation.errors()) {
            sum += part.refinable() || !acceptsPins ? part.size() : 0;
        }
        return sum;
    }

    private @Nullable Approximation improve(Approximation latest) {
        // An answer that is all error has no magnitude yet; the error then stands in for it.
        double magnitude = latest.magnitude() > 0 ? latest.magnitude() : latest.error();
        double allowed = tolerance * magnitude;
        while (true) {
            budget.checkpoint();
            ErrorPart worst = null;
            double open = 0;
            int large = 0;
            for (ErrorPart part : latest.errors()) {
                if (part.refinable() && !exhausted.contains(part.name())) {
                    open += part.size();
                    large += part.size() > NEGLIGIBLE * allowed ? 1 : 0;
                    worst = worst == null || !(part.size() <= worst.size()) ? part : worst;
                }
            }
            double stuck = Math.max(0, counted(latest) - open);
            double room = stuck < allowed ? Math.max(allowed - stuck, NEGLIGIBLE * allowed) : NEGLIGIBLE * stuck;
            if (worst == null || open <= room) {
                return null;
            }
            StallDetector stall = stalls.computeIfAbsent(worst.name(), name -> new StallDetector());
            if (!stall.after(worst.size(), magnitude, latest.unknowns())) {
                double target = Math.min(0.8 * room / Math.max(1, large), worst.size() / 2);
                Optional<Approximation> finer = latest.refine(worst, target);
                if (finer.isPresent()) {
                    return finer.get();
                }
            }
            exhausted.add(worst.name());
        }
    }
}
