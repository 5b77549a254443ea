package org.helmfree.timeint.internal.stepping;

import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;

/** Undoes a resolvent, which gives the Laplacian where nothing else does: the source of u is u − Δu/λ². */
public final class ResolventInverse {
    // These constants are empirical. They trade applications of the resolvent against the modes that are recovered.

    /** How many times shorter than a scheme's own step a step is that is taken only to be undone. */
    public static final double SHORT_STEPS = 100;

    private static final int MOST_ROUNDS = 32;

    /** A miss this small beside the first has settled. */
    private static final double SETTLED = 1e-9;

    private ResolventInverse() {}

    /**
     * The state that the resolvent takes to u, by Richardson's iteration. For a mode of eigenvalue μ, each round cuts
     * the error by μ/(μ + λ²). What is left understates the Laplacian, so it never makes a stable scheme unstable.
     */
    public static State sourceOf(Resolvent resolvent, State u, double time) {
        State miss = u.minus(resolvent.apply(u, time));
        double settled = SETTLED * miss.coordinates().maxAbs();
        State source = u.plus(miss);
        for (int round = 1; round < MOST_ROUNDS && miss.coordinates().maxAbs() > settled; round++) {
            miss = u.minus(resolvent.apply(source, time));
            source = source.plus(miss);
        }
        return source;
    }
}
