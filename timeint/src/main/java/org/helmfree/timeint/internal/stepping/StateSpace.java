package org.helmfree.timeint.internal.stepping;

import org.helmfree.Data;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;

/** A representation of states as vectors of coordinates. It serves one run of a scheme. */
interface StateSpace {
    /** The state of data at a time. */
    State of(Data data, double time);

    /** The state of the initial values or velocity. */
    default State initial(Data data) {
        return of(data, 0);
    }

    /** The state with these values at the nodes. */
    State of(Vector values);

    /** Where states have values. */
    Points nodes();

    /** A state's values at the nodes. */
    Vector atNodes(State state);

    /** Δu with the boundary values of a time. A space may build the resolvent for this λ², if it has no other. */
    State laplacian(State u, double time, double lambdaSquared);

    /** The resolvent for a positive λ². */
    Resolvent resolvent(double lambdaSquared);
}
