package org.helmfree.timeint.internal.reaction;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.TimeIntegrator;
import org.helmfree.timeint.internal.history.Probes;
import org.helmfree.timeint.internal.history.Separation;
import org.helmfree.timeint.internal.space.Bandwidth;
import org.helmfree.timeint.internal.space.ModalApproximation;
import org.helmfree.timeint.internal.space.ModalSolution;
import org.helmfree.timeint.internal.space.ModalSolver;
import org.helmfree.timeint.internal.space.ModalSpace;
import org.helmfree.timeint.internal.space.WallConditions;

/** The automatic scheme for diffusion with a reaction: adaptive exponential collocation in the modes of a resolvent. */
public final class ExponentialScheme extends BuiltInProvider implements TimeIntegrator {
    // These constants are empirical. They trade the number of steps against the need to repeat a run.

    /** A step's error, as a share of the tolerance. The bound that it is held to is itself well above the truth. */
    private static final double STEP_SHARE = 0.3;

    /** Each finer space gets steps this much more accurate, so that the distance between two holds the time error. */
    private static final double TIGHTENING = 3;

    private static final double FINEST = 1e-13;

    /** A run whose steps' errors grew too much is repeated, with steps at most this much more accurate each time. */
    private static final double MOST_MARGIN = 1e4;

    private static final int MOST_RUNS = 3;

    /** A blow-up is believed once a space this much finer has it within this share of the same time. */
    private static final double SHARPER = 1.6;

    private static final double AGREEMENT = 2e-3;
    private static final int MOST_ATTEMPTS = 3;

    public ExponentialScheme() {
        super("exponential", 50, "Adaptive exponential collocation of order 8, for diffusion with a reaction term.");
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
    public Optional<String> objection(Task task) {
        Equation equation = task.equation();
        boolean complex = task.initial().isComplex()
                || equation.sourceTerm().isComplex()
                || equation.reactionTerm().isComplex();
        for (Data value : task.boundary().values()) {
            complex |= value.isComplex();
        }
        return complex ? Optional.of("a reaction term needs real data") : WallConditions.objection(task);
    }

    @Override
    public Approximation start(Task task, Settings settings, double tolerance) {
        NavigableSet<Double> stops = stops(task, tolerance);
        Bandwidth bandwidth = Bandwidth.of(task);
        double before = Double.POSITIVE_INFINITY;
        for (int attempt = 1; ; attempt++) {
            Solver solver = new Solver(task, stops, STEP_SHARE * tolerance);
            try {
                // A rough space may blow up where the solution does not, so a second try skips the interim ones.
                int leastSize = attempt == 1 ? 0 : Integer.MAX_VALUE;
                Approximation first = ModalApproximation.start(task, bandwidth, leastSize, tolerance, solver);
                solver.isRefining = true;
                return first;
            } catch (BlowUp blowUp) {
                if (attempt == MOST_ATTEMPTS || Math.abs(blowUp.time() - before) < AGREEMENT * blowUp.time()) {
                    throw blowUp.refusal();
                }
                before = blowUp.time();
                bandwidth = bandwidth.atLeast(SHARPER * solver.wavenumber);
            }
        }
    }

    private static NavigableSet<Double> stops(Task task, double tolerance) {
        Equation equation = task.equation();
        NavigableSet<Double> stops = new TreeSet<>();
        for (Data inside : List.of(equation.sourceTerm(), equation.reactionTerm())) {
            if (inside.dependsOnTime()) {
                stops.addAll(Separation.stops(task, inside, Probes.INSIDE, tolerance));
            }
        }
        List<Data> values = task.boundary().values();
        for (int condition = 0; condition < values.size(); condition++) {
            if (values.get(condition).dependsOnTime()) {
                stops.addAll(Separation.stops(task, values.get(condition), condition, tolerance));
            }
        }
        return stops;
    }

    /** Integrates in one space after another, with steps that get more accurate each time. */
    private static final class Solver implements ModalSolver {
        private final Task task;
        private final NavigableSet<Double> stops;
        private double tolerance;
        private double wavenumber;

        /** How much more accurate each step must be than the answer, for the growth that follows it. */
        private double margin = 1;

        /** Whether there is an answer already. A blow-up in a finer space is then reported without a second try. */
        private boolean isRefining;

        Solver(Task task, NavigableSet<Double> stops, double tolerance) {
            this.task = task;
            this.stops = stops;
            this.tolerance = tolerance;
        }

        @Override
        public List<String> methods() {
            return List.of("adaptive exponential collocation of order " + CollocationStep.ORDER);
        }

        @Override
        public ModalSolution solve(ModalSpace space) {
            wavenumber = space.wavenumber();
            AdaptiveStepper stepper = integrate(space);
            for (int run = 1; run < MOST_RUNS && stepper.stepError() > tolerance && canTighten(); run++) {
                margin *= Math.min(MOST_MARGIN, 2 * stepper.stepError() / tolerance);
                stepper = integrate(space);
            }
            tolerance /= TIGHTENING;
            return stepper.solution();
        }

        private boolean canTighten() {
            return tolerance / margin > FINEST && !task.isOutOfTime();
        }

        private AdaptiveStepper integrate(ModalSpace space) {
            AdaptiveStepper stepper = new AdaptiveStepper(task, space, Math.max(tolerance / margin, FINEST));
            try {
                stepper.run(stops);
            } catch (BlowUp blowUp) {
                throw isRefining ? blowUp.refusal() : blowUp;
            }
            return stepper;
        }
    }
}
