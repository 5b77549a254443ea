package org.helmfree.internal.checks;

import org.helmfree.linalg.Vector;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;
import org.helmfree.timeint.Stepping;

/**
 * A problem whose space is a single mode, so that a scheme's error in time is all the error there is. Here Δu is
 * μ·(g − u), with g the boundary value, and the source, or else g, is made to fit a chosen solution. With neither,
 * the mode is left to itself.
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

    private final KnownEvolution.Traits traits;
    private final Form form;
    private final boolean moves;
    private final int steps;
    private int taken;
    private double error;

    SingleModeProblem(KnownEvolution.Traits traits, int steps) {
        this.traits = traits;
        this.form = traits.form();
        this.moves = traits.values() == KnownEvolution.Values.MOVING;
        this.steps = steps;
    }

    private boolean isFree() {
        return !moves && !traits.sourced();
    }

    /** A wave that must start with no velocity starts at its crest. */
    private double phase(double t) {
        return 2 * t + (form == Form.WAVE && traits.velocity() == 0 ? Math.PI / 2 : 1);
    }

    private double exact(double t) {
        double stiffness = COEFFICIENT * MU + (form == Form.REACTION ? 1 : 0);
        return isFree() ? traits.level() + traits.free(stiffness, t) : Math.sin(phase(t));
    }

    /** What diffusion and the source must supply between them. */
    private double demand(double t) {
        double rate = 2 * Math.cos(phase(t));
        return (form == Form.WAVE ? -4 * exact(t) + damping() * rate : rate) - value(reaction(state(exact(t)), t));
    }

    private double boundary(double t) {
        if (!moves) {
            return traits.level();
        }
        return traits.sourced() ? Math.exp(-t) / 2 : exact(t) + demand(t) / (COEFFICIENT * MU);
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
        return traits.damping();
    }

    @Override
    public State initial() {
        return state(exact(0));
    }

    @Override
    public State velocity() {
        return state(isFree() || traits.velocity() == 0 ? traits.velocity() : 2 * Math.cos(phase(0)));
    }

    @Override
    public State source(double time) {
        return state(traits.sourced() ? demand(time) - COEFFICIENT * MU * (boundary(time) - exact(time)) : 0);
    }

    @Override
    public State reaction(State u, double time) {
        double term = isFree() ? traits.level() - value(u) : value(u) * (1 - value(u));
        return state(form == Form.REACTION ? term : 0);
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
