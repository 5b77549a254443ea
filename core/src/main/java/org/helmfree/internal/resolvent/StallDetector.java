package org.helmfree.internal.resolvent;

/** Tells when refining has stopped helping: when several rounds in a row have failed to halve the error. */
public final class StallDetector {
    /** While the error is this large a share of the answer, some feature may simply not be resolved yet. */
    private static final double UNRESOLVED = 1e-4;

    private static final int PATIENCE = 3;
    private static final int PATIENCE_WHILE_UNRESOLVED = 6;

    /** A round with fewer unknowns than this costs next to nothing, and tries the patience only half as much. */
    private static final int CHEAP = 200;

    private double mark = Double.POSITIVE_INFINITY;
    private double idle;

    /** Whether to give up after a round that ended with this error. */
    public boolean after(double error, double magnitude, int unknowns) {
        if (error < mark / 2) {
            mark = error;
            idle = 0;
        } else {
            idle += unknowns < CHEAP ? 0.5 : 1;
        }
        return idle >= (mark > UNRESOLVED * magnitude ? PATIENCE_WHILE_UNRESOLVED : PATIENCE);
    }
}
