package org.helmfree.timeint.internal.space;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.Equation;
import org.helmfree.Helmfree;
import org.helmfree.Operator;
import org.helmfree.Problem;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Shapes;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryMethod;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;

/** Problems on a cube, whose modes are found in weak form, so that they need no boundary method from another module. */
public final class Cubes {
    public static final Domain CUBE = Domain.of(Shapes.box(new double[3], new double[] {1, 1, 1}));

    private Cubes() {}

    public static Helmfree solver() {
        return Helmfree.create().withThreads(1).with(new NoFit());
    }

    /** The problem as a scheme is given it. */
    public static Task task(Problem problem) {
        List<Task> seen = new ArrayList<>();
        solver().with(new Recorder(seen)).check(problem);
        return seen.get(0);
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

    private record Recorder(List<Task> seen) implements EquationSolver {
        @Override
        public String name() {
            return "recorder";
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
