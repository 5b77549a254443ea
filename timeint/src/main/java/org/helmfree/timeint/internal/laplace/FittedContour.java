package org.helmfree.timeint.internal.laplace;

import java.util.Optional;
import org.helmfree.Equation;
import org.helmfree.spi.Settings;

/** The automatic scheme for linear diffusion: one set of Helmholtz solves serves all times and all data. */
public final class FittedContour extends LaplaceScheme {
    /** Rounding in the fit of the weights allows no less. */
    private static final double FINEST = 2e-14;

    /** A source or a flux gives transforms that are somewhat larger than u. Empirical: it saves a second rule. */
    private static final double DRIVEN_MARGIN = 0.25;

    public FittedContour() {
        super(
                "contour",
                100,
                "Laplace transform for diffusion, on a contour whose weights are fitted to the data and the times.");
    }

    @Override
    public boolean solves(Equation equation) {
        return equation.timeOrder() == 1;
    }

    @Override
    Inversion inversion(Settings settings, double tolerance) {
        return new Aimed(LaplaceApproximation.INVERSION_SHARE * tolerance / FittedRule.SEVERAL_MODES);
    }

    private record Aimed(double accuracy) implements Inversion {
        @Override
        public InversionRule rule(Excitation excitation) {
            double aim = accuracy * (excitation.isDriven() ? DRIVEN_MARGIN : 1);
            return new ContourSearch(excitation, Math.max(aim, FINEST)).find();
        }

        @Override
        public boolean isPinned() {
            return false;
        }

        @Override
        public Optional<Inversion> finer(double reduction) {
            return accuracy > FINEST ? Optional.of(new Aimed(accuracy * reduction / 3)) : Optional.empty();
        }

        @Override
        public String advice() {
            return "rounding limits the inversion, or a time lies within a billionth of the last time after a jump in"
                    + " the data; loosen the tolerance, or solve early times on their own";
        }
    }
}
