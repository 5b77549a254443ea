package org.helmfree.timeint.internal.stepping;

import org.helmfree.Equation;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;
import org.helmfree.timeint.Stepping;
import org.helmfree.timeint.SteppingScheme;

/** The paper's scheme for diffusion: (u⁺ − u)/τ = k·Δu⁺ + source⁺ + reaction(u). */
public final class BackwardEuler extends BuiltInProvider implements SteppingScheme {
    public BackwardEuler() {
        super(
                "backward-euler",
                NAMED_ONLY,
                "First-order steps for diffusion that never ring, with the reaction lagged by a step.",
                STEPS);
    }

    @Override
    public boolean solves(Equation equation) {
        return equation.timeOrder() == 1;
    }

    @Override
    public boolean takesReaction() {
        return true;
    }

    @Override
    public int order(Settings settings) {
        return 1;
    }

    @Override
    public void run(Stepping context, Settings settings) {
        double tau = context.step();
        Resolvent resolvent = context.resolvent(1 / (context.coefficient() * tau));
        State u = context.initial();
        for (int n = 1; n <= context.steps(); n++) {
            State supply = context.source(n * tau).plus(context.reaction(u, (n - 1) * tau));
            u = resolvent.apply(u.plus(tau, supply), n * tau);
            context.accept(u);
        }
    }
}
