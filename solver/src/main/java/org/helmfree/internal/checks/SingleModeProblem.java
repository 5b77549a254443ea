package org.helmfree.internal.checks;

import org.helmfree.linalg.Vector;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;
import org.helmfree.timeint.Stepping;

/**
 * A problem whose space is a single mode, so that a scheme's error in time is all the error there is. Here Δu is
 * μ·(g − u), with g the boundary value, and the source is made to fit a chosen solution.
 */
final class SingleModeProblem implements Stepping {
    /** Which equation. */
    enum Form {
        DIFFUSION,
        REACTION,
        WAVE
    }

    private static final double MU = 3;
    private static final double COEFFICIENT = 0.7;
    private static final double DAMPING = 0.4;

    private final Form form;
    private final int steps;
    private int taken;
    private double error;

    SingleModeProblem(Form form, int steps) {
        this.form = form;
        this.steps = steps;
    }

    private static double exact(double t) {
        return Math.sin(2 * t + 1);
    }

    private static double rate(double t) {
        return 2 * Math.cos(2 * t + 1);
    }

    private static double boundary(double t) {
        return Math.exp(-t) / 2;
    }

    private static State state(double value) {
        return new State(Vector.of(new double[] {value}));
    }

    private static double value(State u) {
        return u.coordinates().size() == 0 ? 0 : u.coordinates().re(0);
    }

    int taken() {
        return taken;
    }

    /** The largest error over the steps. */
    double error() {
        return error;
    }

    @Override
    public int steps() {
        return steps;
    }

    @Override
    public double step() {
        return 1.0 / steps;
    }

    @Override
    public double coefficient() {
        return COEFFICIENT;
    }

    @Override
    public double damping() {
        return form == Form.WAVE ? DAMPING : 0;
    }

    @Override
    public State initial() {
        return state(exact(0));
    }

    @Override
    public State velocity() {
        return state(form == Form.WAVE ? rate(0) : 0);
    }

    @Override
    public State source(double time) {
        double u = exact(time);
        double left = form == Form.WAVE ? -4 * u + DAMPING * rate(time) : rate(time);
        return state(left - COEFFICIENT * MU * (boundary(time) - u)).minus(reaction(state(u), time));
    }

    @Override
    public State reaction(State u, double time) {
        return state(form == Form.REACTION ? value(u) * (1 - value(u)) : 0);
    }

    @Override
    public State laplacian(State u, double time) {
        return state(MU * (boundary(time) - value(u)));
    }

    @Override
    public Resolvent resolvent(double lambdaSquared) {
        return (f, time) -> state((lambdaSquared * value(f) + MU * boundary(time)) / (lambdaSquared + MU));
    }

    @Override
    public void accept(State u) {
        taken++;
        error = Math.max(error, Math.abs(value(u) - exact(taken * step())));
    }
}
