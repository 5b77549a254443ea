package org.helmfree.timeint.internal.reaction;

import java.math.BigDecimal;
import java.math.MathContext;
import org.helmfree.ProblemException;

/** The solution in one modal space became infinite. */
final class BlowUp extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final MathContext SHOWN = new MathContext(4);

    private final double time;

    BlowUp(double time) {
        super(null, null, false, false);
        this.time = time;
    }

    double time() {
        return time;
    }

    /** What the user is told. */
    ProblemException refusal() {
        String when = new BigDecimal(time, SHOWN).stripTrailingZeros().toPlainString();
        return new ProblemException(
                "equation.reaction",
                "the solution blows up at about t = " + when + ": it grows without bound, and has no value after that",
                "ask only for earlier times, or check the sign and the size of the reaction");
    }
}
