package org.helmfree.timeint.internal.stepping;

import org.helmfree.Equation;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;
import org.helmfree.timeint.Stepping;
import org.helmfree.timeint.SteppingScheme;

/** (3u⁺ − 4u + u⁻)/2τ = k·Δu⁺ + source⁺ + 2·reaction(u) − reaction(u⁻). */
public final class Bdf2 extends BuiltInProvider implements SteppingScheme {
    public Bdf2() {
        super(
                "bdf2",
                NAMED_ONLY,
                "Second-order steps for diffusion that damp sharp features, with the reaction extrapolated.",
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
        return 2;
    }

    @Override
    public void run(Stepping context, Settings settings) {
        double tau = context.step();
        State before = context.initial();
        State reactionBefore = context.reaction(before, 0);
        Resolvent euler = context.resolvent(1 / (context.coefficient() * tau));
        State u = euler.apply(before.plus(tau, context.source(tau).plus(reactionBefore)), tau);
        context.accept(u);
        Resolvent resolvent = context.resolvent(3 / (2 * context.coefficient() * tau));
        for (int n = 2; n <= context.steps(); n++) {
            State reaction = context.reaction(u, (n - 1) * tau);
            State supply = context.source(n * tau).plus(2, reaction).minus(reactionBefore);
            State known = u.times(4.0 / 3).plus(-1.0 / 3, before).plus(2 * tau / 3, supply);
            before = u;
            reactionBefore = reaction;
            u = resolvent.apply(known, n * tau);
            context.accept(u);
        }
    }
}
