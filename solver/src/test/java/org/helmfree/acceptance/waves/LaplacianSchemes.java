package org.helmfree.acceptance.waves;

import org.helmfree.Equation;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;
import org.helmfree.timeint.Stepping;
import org.helmfree.timeint.SteppingScheme;

/** Two schemes of second order that ask for a state's Laplacian, as a plugin would write them. */
final class LaplacianSchemes {
    private LaplacianSchemes() {}

    /** Newmark's average acceleration. */
    record Newmark(String name, String help) implements SteppingScheme {
        Newmark() {
            this("test-newmark", "Newmark's average acceleration");
        }

        @Override
        public boolean solves(Equation equation) {
            return equation.timeOrder() == 2;
        }

        @Override
        public int order(Settings settings) {
            return 2;
        }

        @Override
        public void run(Stepping context, Settings settings) {
            double half = context.step() / 2;
            double damping = context.damping();
            double mass = 1 + damping * half;
            Resolvent resolvent = context.resolvent(mass / (context.coefficient() * half * half));
            State u = context.initial();
            State v = context.velocity();
            State a = force(context, u, 0).plus(-damping, v);
            for (int n = 1; n <= context.steps(); n++) {
                double time = n * context.step();
                State midway = v.plus(half, a);
                State known = context.source(time).plus(-damping, midway);
                u = resolvent.apply(u.plus(half, v.plus(midway)).plus(half * half / mass, known), time);
                a = force(context, u, time).plus(-damping, midway).times(1 / mass);
                v = midway.plus(half, a);
                context.accept(u);
            }
        }
    }

    /** A trapezoidal stage and then one of BDF2, with the γ that gives both one resolvent. */
    record TrBdf2(String name, String help) implements SteppingScheme {
        TrBdf2() {
            this("test-tr-bdf2", "TR-BDF2");
        }

        @Override
        public boolean solves(Equation equation) {
            return equation.timeOrder() == 1;
        }

        @Override
        public int order(Settings settings) {
            return 2;
        }

        @Override
        public void run(Stepping context, Settings settings) {
            double gamma = 2 - Math.sqrt(2);
            double tau = context.step();
            double half = gamma * tau / 2;
            double weight = 1 / (gamma * (2 - gamma));
            Resolvent resolvent = context.resolvent(1 / (context.coefficient() * half));
            State u = context.initial();
            for (int n = 0; n < context.steps(); n++) {
                double between = (n + gamma) * tau;
                State rates = force(context, u, n * tau).plus(context.source(between));
                State stage = resolvent.apply(u.plus(half, rates), between);
                State known = u.plus(weight, stage.minus(u)).plus(half, context.source((n + 1) * tau));
                u = resolvent.apply(known, (n + 1) * tau);
                context.accept(u);
            }
        }
    }

    private static State force(Stepping context, State u, double time) {
        return context.source(time).plus(context.coefficient(), context.laplacian(u, time));
    }
}
