package org.helmfree.timeint;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.Equation;
import org.helmfree.Helmfree;
import org.helmfree.Operator;
import org.helmfree.Problem;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryMethod;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;

/** The task that a solver would be given for a problem. It can do all but fit and expand. */
public final class Tasks {
    private Tasks() {}

    public static Task of(Problem problem) {
        List<Task> seen = new ArrayList<>();
        solver().with(new Capture(seen)).check(problem);
        return seen.get(0);
    }

    /** A solver with a stand-in for the boundary method, which this module lacks. */
    public static Helmfree solver() {
        return Helmfree.create().withThreads(1).with(new NoFit());
    }

    /** Its layout says that its size is not pinned, and does nothing else. */
    private record NoFit() implements BoundaryMethod {
        @Override
        public String name() {
            return "no-fit";
        }

        @Override
        public String help() {
            return "Fits nothing.";
        }

        @Override
        public int priority() {
            return 1000;
        }

        @Override
        public BoundaryFit start(Task task, Settings settings, Operator operator, Targets targets, double tolerance) {
            return (BoundaryFit) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {BoundaryFit.class}, (proxy, method, arguments) -> {
                        if (method.getName().equals("isPinned")) {
                            return false;
                        }
                        throw new UnsupportedOperationException(method.getName());
                    });
        }
    }

    private record Capture(List<Task> seen) implements EquationSolver {
        @Override
        public String name() {
            return "capture";
        }

        @Override
        public String help() {
            return "Keeps the task.";
        }

        @Override
        public int priority() {
            return 1000;
        }

        @Override
        public boolean accepts(Equation equation) {
            return true;
        }

        @Override
        public void check(Task task) {
            seen.add(task);
        }

        @Override
        public Approximation start(Task task, double tolerance) {
            throw new UnsupportedOperationException();
        }
    }
}
