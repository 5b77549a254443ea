package org.helmfree.mfs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.helmfree.Equation;
import org.helmfree.Helmfree;
import org.helmfree.Operator;
import org.helmfree.Problem;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;
import org.helmfree.spi.Provider;

/** Shapes, and the framed tasks and fits of steady problems without sources, for tests of the boundary fit alone. */
public final class Fixtures {
    public static final Helmfree SOLVER = Helmfree.create().withThreads(1);

    public static final Shape DISC = Shapes.disc(1);
    public static final Shape SQUARE = Shapes.rectangle(-1, -1, 1, 1);
    public static final Shape STAR = Shapes.polar(angle -> 1 + 0.3 * Math.cos(5 * angle));

    /** The square less its fourth quadrant, so that the re-entrant corner is the origin. */
    public static final Shape L_SHAPE =
            Shapes.polygon(new double[][] {{0, 0}, {1, 0}, {1, 1}, {-1, 1}, {-1, -1}, {0, -1}});

    private Fixtures() {}

    /** The task that a solver would be given for a problem, with further providers on offer. */
    public static Task task(Problem problem, Provider... more) {
        AtomicReference<Task> seen = new AtomicReference<>();
        SOLVER.with(more).with(new Capture(seen)).check(problem);
        return seen.get();
    }

    /** What a steady problem asks of a first layout. */
    public static LayoutRequest request(Problem problem, double tolerance) {
        Task task = task(problem);
        Operator.Helmholtz operator = (Operator.Helmholtz) operator(task);
        return new LayoutRequest(task, operator.rate(), operator.lambda().re(), task.targets(), tolerance, false);
    }

    /** A steady task's first layout, not its shortcut. */
    public static BoundaryFit firstFit(Task task, double tolerance) {
        return task.fit(operator(task), task.targets(), tolerance);
    }

    /** The fit to the task's own boundary values. */
    public static Fitted solve(BoundaryFit fit) {
        return fit.solve(nodes -> nodes.values(0));
    }

    /** The fits from this one on, until one meets a relative tolerance, cannot be refined, or is the tenth. */
    public static List<Fitted> rounds(BoundaryFit first, double tolerance) {
        List<Fitted> rounds = new ArrayList<>();
        for (BoundaryFit fit = first; fit != null && rounds.size() < 10; ) {
            Fitted fitted = solve(fit);
            rounds.add(fitted);
            double target = tolerance * fitted.magnitude();
            fit = fitted.error() <= target ? null : fitted.refine(target).orElse(null);
        }
        return rounds;
    }

    private static Operator operator(Task task) {
        return ((Equation.Steady) task.equation()).operator();
    }

    private record Capture(AtomicReference<Task> seen) implements EquationSolver {
        @Override
        public String name() {
            return "capture";
        }

        @Override
        public String help() {
            return "keeps the task that it is asked to check";
        }

        @Override
        public int priority() {
            return Integer.MAX_VALUE;
        }

        @Override
        public boolean accepts(Equation equation) {
            return true;
        }

        @Override
        public void check(Task task) {
            seen.set(task);
        }

        @Override
        public Approximation start(Task task, double tolerance) {
            throw new UnsupportedOperationException("it only checks");
        }
    }
}
