package org.helmfree.particular;

import java.util.concurrent.atomic.AtomicReference;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Helmfree;
import org.helmfree.Operator;
import org.helmfree.Problem;
import org.helmfree.geometry.Domain;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryMethod;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;

/** Framed tasks, for tests of particular solutions with no boundary method. */
public final class Tasks {
    private static final Helmfree SOLVER = Helmfree.create().withThreads(1).with(new NoFit());

    private Tasks() {}

    /** The task that a solver would be given for Poisson's equation. */
    public static Task poisson(Domain domain, Data source) {
        AtomicReference<Task> seen = new AtomicReference<>();
        SOLVER.with(new Capture(seen)).check(Problem.poisson(domain, source).dirichlet(0));
        return seen.get();
    }

    /** Its source, in the frame. */
    public static Data source(Task task) {
        return ((Equation.Steady) task.equation()).source();
    }

    private record NoFit() implements BoundaryMethod {
        @Override
        public String name() {
            return "none";
        }

        @Override
        public String help() {
            return "stands in for a boundary method";
        }

        @Override
        public int priority() {
            return 1;
        }

        @Override
        public BoundaryFit start(Task task, Settings settings, Operator operator, Targets targets, double tolerance) {
            throw new UnsupportedOperationException("it fits nothing");
        }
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
