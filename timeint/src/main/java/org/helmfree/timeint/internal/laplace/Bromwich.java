package org.helmfree.timeint.internal.laplace;

import java.util.List;
import java.util.Optional;
import org.helmfree.Equation;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.Task;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.TimeIntegrator;

/** Inversion along Bromwich's vertical line. It takes many solves, and is the last resort for waves. */
public final class Bromwich implements TimeIntegrator {
    private static final Parameter<Integer> SOLVES = Parameter.integer("solves", "Helmholtz solves on each line")
            .between(4, BromwichRule.MOST_SOLVES)
            .size();

    /** A window's first refinement may have nothing to go by but the error, so it grows by this much at least. */
    private static final double GROWTH = 1.6;

    @Override
    public String name() {
        return "bromwich";
    }

    @Override
    public String help() {
        return "Laplace transform, inverted along a vertical line: right for waves and delays, at many solves.";
    }

    @Override
    public int priority() {
        return 1;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SOLVES);
    }

    @Override
    public boolean solves(Equation equation) {
        return Medium.describes(equation);
    }

    @Override
    public boolean followsOscillation() {
        return true;
    }

    @Override
    public Optional<String> objection(Task task) {
        return Spectrum.objection(task);
    }

    @Override
    public Approximation start(Task task, Settings settings, double tolerance) {
        double accuracy = LaplaceApproximation.INVERSION_SHARE * tolerance;
        return LaplaceApproximation.start(
                task, new Sized(accuracy, 1, settings.find(SOLVES).orElse(0)), tolerance);
    }

    /**
     * A size.
     *
     * @param accuracy relative
     * @param stretch how many times the solves that the data suggest to take
     * @param pinned the solves on each line, or 0
     */
    private record Sized(double accuracy, double stretch, int pinned) implements Inversion {
        @Override
        public double horizon() {
            return BromwichRule.HORIZON;
        }

        @Override
        public Rule rule(Task task, Excitation excitation) {
            return new BromwichRule(task, excitation, accuracy, stretch, pinned);
        }

        @Override
        public boolean isPinned() {
            return pinned > 0;
        }

        @Override
        public Optional<Inversion> finer(double reduction) {
            return Optional.of(new Sized(accuracy / 2, stretch * (reduction < 1e-2 ? GROWTH * GROWTH : GROWTH), 0));
        }

        @Override
        public String advice() {
            return "the solves on Bromwich's line do not reach the highest frequency in u, as happens just after a"
                    + " jump or a wave front; use more, smooth the data, or loosen the tolerance";
        }
    }
}
