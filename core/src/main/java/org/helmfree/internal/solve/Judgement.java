package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Step;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BudgetException;

/**
 * Decides whether the answer that refinement ended with is {@code ok}.
 *
 * @param best the answer
 * @param met whether its estimate meets the tolerance
 * @param lacking the derived results that miss theirs
 * @param spent the limit that ended refinement, if one did
 */
record Judgement(Approximation best, boolean met, List<Shortfall> lacking, Optional<BudgetException> spent) {
    /** An answer has diverged once its error is this many times the true field's size. */
    private static final double DIVERGED = 2;

    /** A result that misses by more than this factor has no digit right. */
    private static final double VAST = 1e15;

    /**
     * The verdict.
     *
     * @param acceptsPins whether the user pinned a size and named no tolerance, and so accepts the error that follows
     * @param scale turns the approximation's errors into the user's units
     */
    Verdict verdict(boolean acceptsPins, double scale, List<Step> steps) {
        List<String> warnings = new ArrayList<>(best.warnings());
        Optional<String> advice = Optional.empty();
        if (acceptsPins && best.error() > DIVERGED * best.magnitude()) {
            advice = Optional.of("the answer has diverged: its error is more than twice the size of the true field; "
                    + Advice.on(best, spent));
        } else if (!met && acceptsPins && spent.isEmpty()) {
            warnings.add("with these settings pinned, the rest cannot reach the default tolerance: "
                    + Advice.onRefinable(best));
        } else if (!met) {
            advice = Optional.of(Advice.on(best, spent));
        } else if (!acceptsPins) {
            advice = lacking.stream()
                    .filter(result -> !result.vanishes() || spent.isPresent())
                    .findFirst()
                    .map(this::adviceOn);
        }
        return new Verdict(best.error() * scale, best.magnitude() * scale, advice, List.copyOf(warnings), steps);
    }

    private String adviceOn(Shortfall shortfall) {
        String cause = best.error() > 0
                ? Advice.on(best, spent)
                : "the initial state jumps or is very narrow; smooth it, or ask for a looser tolerance";
        String factor = shortfall.factor() < VAST ? "a factor of " + (long) Math.ceil(shortfall.factor()) : "far";
        return "u meets the tolerance, but " + shortfall.result() + " misses it on its own scale by " + factor + ": "
                + cause;
    }
}
