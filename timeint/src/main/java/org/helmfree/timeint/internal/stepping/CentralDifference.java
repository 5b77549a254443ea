package org.helmfree.timeint.internal.stepping;

import org.helmfree.Equation;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;
import org.helmfree.timeint.Stepping;
import org.helmfree.timeint.SteppingScheme;

/** (u⁺ − 2u + u⁻)/τ² + γ·(u⁺ − u⁻)/2τ = c²·Δw + source, where w is (u⁺ + 2u + u⁻)/4 or, in the paper, u⁺. */
public final class CentralDifference extends BuiltInProvider implements SteppingScheme {
    private static final String AVERAGED = "averaged";
    private static final Parameter<String> LAPLACIAN = Parameter.text(
                    "laplacian",
                    "where Δ is taken: averaged over three levels, which keeps the energy, or at the new level",
                    AVERAGED,
                    "new-level")
            .orElse(AVERAGED);

    public CentralDifference() {
        super("central-difference", NAMED_ONLY, "Implicit central differences for waves.", STEPS, LAPLACIAN);
    }

    @Override
    public boolean solves(Equation equation) {
        return equation.timeOrder() == 2;
    }

    @Override
    public boolean followsOscillation() {
        return true;
    }

    @Override
    public int order(Settings settings) {
        return isAveraged(settings) ? 2 : 1;
    }

    @Override
    public void run(Stepping context, Settings settings) {
        if (isAveraged(settings)) {
            averaged(context);
        } else {
            newLevel(context);
        }
    }

    private static boolean isAveraged(Settings settings) {
        return settings.get(LAPLACIAN).equals(AVERAGED);
    }

    /**
     * The trapezoidal rule for u and its velocity, whose values of u obey the averaged differences exactly. It needs no
     * first step of its own, and its rounding errors do not grow with the square of the steps.
     */
    private static void averaged(Stepping context) {
        double half = context.step() / 2;
        double dampingFactor = 1 + context.damping() * half;
        Resolvent resolvent = context.resolvent(dampingFactor / (context.coefficient() * half * half));
        State u = context.initial();
        State velocity = context.velocity();
        State source = context.source(0);
        for (int n = 1; n <= context.steps(); n++) {
            State sourceAfter = context.source(2 * n * half);
            State known = u.plus(half / dampingFactor, velocity.plus(half / 2, source.plus(sourceAfter)));
            State change = resolvent
                    .apply(known, 2 * (n - 1) * half)
                    .plus(resolvent.apply(known, 2 * n * half))
                    .plus(-2, u);
            u = u.plus(change);
            velocity = change.times(1 / half).minus(velocity);
            source = sourceAfter;
            context.accept(u);
        }
    }

    private static void newLevel(Stepping context) {
        double tau = context.step();
        double dampingFactor = 1 + context.damping() * tau / 2;
        Resolvent resolvent = context.resolvent(dampingFactor / (context.coefficient() * tau * tau));
        State before = context.initial();
        State u = before.plus(tau, context.velocity());
        context.accept(u);
        for (int n = 2; n <= context.steps(); n++) {
            State known = u.times(2).plus(dampingFactor - 2, before).plus(tau * tau, context.source(n * tau));
            before = u;
            u = resolvent.apply(known.times(1 / dampingFactor), n * tau);
            context.accept(u);
        }
    }
}
