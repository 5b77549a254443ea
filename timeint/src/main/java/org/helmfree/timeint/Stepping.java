package org.helmfree.timeint;

import org.helmfree.timeint.internal.stepping.ResolventInverse;

/**
 * What a {@link SteppingScheme} sees of a problem, which is one of
 *
 * <ul>
 *   <li>{@code u_t = coefficient·Δu + source + reaction}, and
 *   <li>{@code u_tt + damping·u_t = coefficient·Δu + source}.
 * </ul>
 *
 * <p>The framework implements it. It serves one run, on one thread.
 */
public interface Stepping {
    /** The number of steps to take. */
    int steps();

    /** The length of a step. */
    double step();

    /** The factor of Δu: the diffusivity, or the square of the speed. */
    double coefficient();

    /** A wave's damping; 0 for diffusion. */
    double damping();

    /** u at time 0. */
    State initial();

    /** A wave's ∂u/∂t at time 0; zero for diffusion. */
    State velocity();

    /** The source at a time. */
    State source(double time);

    /** The reaction term of a state at a time; zero if the equation has none. */
    State reaction(State u, double time);

    /**
     * Δu, for a state that takes the boundary values of this time: the Δ that every {@link #resolvent} inverts. It is
     * not multiplied by the {@link #coefficient}. The boundary values make it affine, so give it an approximation of u
     * at that time, and not a difference of states or a velocity.
     *
     * <p>The default finds it by undoing a resolvent, which it asks for on every call.
     */
    default State laplacian(State u, double time) {
        double lambdaSquared = ResolventInverse.SHORT_STEPS / (coefficient() * step());
        State source = ResolventInverse.sourceOf(resolvent(lambdaSquared), u, time);
        return u.minus(source).times(lambdaSquared);
    }

    /** The resolvent for a positive λ². Ask once, before the steps: it may cost a factorisation. */
    Resolvent resolvent(double lambdaSquared);

    /** Takes the state after the next step. Call it {@link #steps} times. */
    void accept(State u);
}
