package org.helmfree.timeint.internal.stepping;

import org.helmfree.Data;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Task;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;
import org.helmfree.timeint.internal.space.ModalSpace;
import org.helmfree.timeint.internal.space.WallConditions;

/** States in the modes of a space, where every resolvent is diagonal: stable at any step, and nearly free. */
final class ModalStates implements StateSpace {
    /** A coordinate below this is set to 0 before it becomes subnormal, where arithmetic is far slower. */
    private static final double TINY = 1e-280;

    private final ModalSpace space;
    private final boolean loadDependsOnTime;
    private Vector load;
    private double loadTime;

    ModalStates(Task task, ModalSpace space) {
        this.space = space;
        loadDependsOnTime = WallConditions.dependOnTime(task);
        load = space.load(0);
    }

    @Override
    public State of(Data data, double time) {
        return new State(space.project(data, time));
    }

    @Override
    public State of(Vector values) {
        return new State(space.project(values));
    }

    @Override
    public Points nodes() {
        return space.nodes();
    }

    @Override
    public Vector atNodes(State state) {
        return space.atNodes(state.coordinates());
    }

    @Override
    public State laplacian(State u, double time, double lambdaSquared) {
        Vector decay = u.coordinates().times(-1);
        double[] im = decay.im();
        multiply(decay.re(), space.eigenvalues());
        if (im != null) {
            multiply(im, space.eigenvalues());
        }
        return new State(decay.plus(load(time)));
    }

    @Override
    public Resolvent resolvent(double lambdaSquared) {
        double[] gains = new double[space.size()];
        for (int i = 0; i < gains.length; i++) {
            gains[i] = 1 / (1 + space.eigenvalues()[i] / lambdaSquared);
        }
        return (f, time) -> {
            Vector u = f.coordinates().plus(1 / lambdaSquared, load(time));
            double[] im = u.im();
            multiply(u.re(), gains);
            if (im != null) {
                multiply(im, gains);
            }
            return new State(u);
        };
    }

    private static void multiply(double[] values, double[] gains) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.abs(values[i]) < TINY ? 0 : values[i] * gains[i];
        }
    }

    private Vector load(double time) {
        if (loadDependsOnTime && time != loadTime) {
            load = space.load(time);
            loadTime = time;
        }
        return load;
    }
}
