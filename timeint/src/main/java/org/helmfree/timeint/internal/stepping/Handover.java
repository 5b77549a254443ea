package org.helmfree.timeint.internal.stepping;

import org.helmfree.internal.resolvent.ConvolvedSpace;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.SourceSpace;
import org.helmfree.solver.Task;

/** How a step's result becomes the next step's source. What is handed over is a vector, called the head. */
interface Handover {
    /** A step's result: its head, and its coefficients in the particular solutions and in the boundary fit. */
    record Solved(Vector head, Vector particular, Vector homogeneous) {}

    /** The solution of u − Δu/λ² = f, for the head of f and the boundary values at the resolvent's nodes. */
    @FunctionalInterface
    interface Step {
        Solved apply(Vector head, Vector boundaryValues);
    }

    /** The one that suits a space. */
    static Handover of(Task task, SourceSpace space) {
        return space instanceof ConvolvedSpace convolved
                ? new IncrementHandover(task, convolved)
                : new ValueHandover(task, space);
    }

    /** The length of a head. */
    int size();

    /** The head of the function with these values at the space's nodes. */
    Vector head(Vector values);

    /** The same for the initial state or velocity. */
    default Vector initialHead(Vector values) {
        return head(values);
    }

    /** A head's values at the space's nodes. */
    Vector values(Vector head);

    /** A head's coefficients in the space's sources. */
    Vector coefficients(Vector head);

    /** Prepares the steps of a resolvent, given the space's solutions for its λ². */
    Step step(Resolvent resolvent, Fields solutions, double lambdaSquared);
}
