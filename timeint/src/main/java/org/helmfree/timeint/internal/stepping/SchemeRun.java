package org.helmfree.timeint.internal.stepping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;
import org.helmfree.timeint.Stepping;
import org.helmfree.timeint.SteppingScheme;
import org.helmfree.timeint.internal.space.Dynamics;
import org.jspecify.annotations.Nullable;

/** One run of a scheme. It keeps a state for each time that is wanted, and none for the steps. */
final class SchemeRun implements Stepping {
    /** A time this close to a step, in steps, is that step. */
    private static final double SAME = 1e-9;

    /** A state with a larger coordinate has blown up, and would soon overflow. A smaller one is for the estimate. */
    private static final double HUGE = 1e250;

    private static final int STEPS_BETWEEN_REPORTS = 64;

    private final Task task;
    private final StateSpace space;
    private final String name;
    private final int steps;
    private final double step;
    private final int degree;
    private final Data source;
    private final State zero;
    private final @Nullable State steadySource;
    private final List<State> outputs;
    private int taken;
    private int firstOpen;

    private SchemeRun(Task task, StateSpace space, Configured<SteppingScheme> scheme, int steps) {
        this.task = task;
        this.space = space;
        this.steps = steps;
        name = scheme.provider().name();
        step = Dynamics.of(task).lastTime() / steps;
        degree = Math.max(1, Math.min(steps, scheme.provider().order(scheme.settings())));
        source = task.equation().sourceTerm();
        zero = space.of(Data.ZERO, 0);
        steadySource = source.dependsOnTime() ? null : space.of(source, 0);
        outputs = new ArrayList<>(Collections.nCopies(task.times().size(), zero));
    }

    /** The scheme's states at the task's times. */
    static List<State> states(Task task, StateSpace space, Configured<SteppingScheme> scheme, int steps) {
        SchemeRun run = new SchemeRun(task, space, scheme, steps);
        run.interpolate(run.initial());
        scheme.provider().run(run, scheme.settings());
        if (run.taken != steps) {
            throw run.broken("handed over " + run.taken + " states for " + steps + " steps");
        }
        return run.outputs;
    }

    private ProblemException broken(String fault) {
        return new ProblemException(
                "time.scheme", "the scheme " + name + " " + fault, "use another scheme, and tell this one's author");
    }

    @Override
    public int steps() {
        return steps;
    }

    @Override
    public double step() {
        return step;
    }

    @Override
    public double coefficient() {
        return task.equation().laplacianFactor();
    }

    @Override
    public double damping() {
        return task.equation().dampingRate();
    }

    @Override
    public State initial() {
        return space.initial(task.initial());
    }

    @Override
    public State velocity() {
        return space.initial(task.velocity());
    }

    @Override
    public State source(double time) {
        return steadySource == null ? space.of(source, time) : steadySource;
    }

    @Override
    public State reaction(State u, double time) {
        Data reaction = task.equation().reactionTerm();
        if (reaction.isZero()) {
            return zero;
        }
        Sample sample = Sample.of(space.nodes())
                .withTime(time)
                .withSolution(space.atNodes(u).re());
        Vector values = reaction.evaluate(sample);
        if (!(values.maxAbs() < HUGE)) {
            throw blownUp(time);
        }
        return space.of(values);
    }

    @Override
    public State laplacian(State u, double time) {
        double halfStep = Math.pow(step / 2, task.equation().timeOrder());
        return space.laplacian(u, time, 1 / (coefficient() * halfStep));
    }

    @Override
    public Resolvent resolvent(double lambdaSquared) {
        if (!(lambdaSquared > 0) || Double.isInfinite(lambdaSquared)) {
            throw broken("asked for a resolvent with λ² = " + lambdaSquared + ", which is not a positive number");
        }
        return space.resolvent(lambdaSquared);
    }

    @Override
    public void accept(State u) {
        taken++;
        if (!(u.coordinates().maxAbs() < HUGE)) {
            throw blownUp(taken * step);
        }
        if (taken % STEPS_BETWEEN_REPORTS == 1) {
            task.progress("time steps", taken, steps);
        }
        interpolate(u);
    }

    private ProblemException blownUp(double time) {
        if (!task.particular().isAutomatic()) {
            return new ProblemException(
                    "solver.particular",
                    "under " + name + " the steps grow without bound by t = " + (float) time
                            + ", as they do if the particular method or the boundary fit is unstable",
                    "leave particular out, or name the lattice without stepping = \"plain\" and without sources");
        }
        return new ProblemException(
                "time.scheme",
                "under " + name + " the solution blows up, or its reaction is undefined, by t = " + (float) time,
                "take more steps, or leave the scheme out to learn whether the true solution does");
    }

    /** Adds the latest state, with its Lagrange weight, to each output that is interpolated from it. */
    private void interpolate(State u) {
        for (int n = firstOpen; n < outputs.size(); n++) {
            double at = task.times().get(n) / step;
            at = Math.abs(at - Math.rint(at)) < SAME ? Math.rint(at) : at;
            int first = (int) Math.max(0, Math.min(steps - degree, Math.ceil(at - (degree + 1) / 2.0)));
            if (first > taken) {
                return;
            }
            double weight = 1;
            for (int other = first; other <= first + degree; other++) {
                weight *= other == taken ? 1 : (at - other) / (taken - other);
            }
            outputs.set(n, outputs.get(n).plus(weight, u));
            if (taken == first + degree) {
                firstOpen = n + 1;
            }
        }
    }
}
