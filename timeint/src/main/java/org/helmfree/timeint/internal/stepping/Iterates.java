package org.helmfree.timeint.internal.stepping;

import java.util.Optional;
import org.helmfree.geometry.Points;
import org.helmfree.solver.Approximation;

/** A scheme's iterates for a number of steps, in one discretisation of space. */
interface Iterates {
    /** The iterates at the task's times. Its one error is their distance from the scheme's exact iterates. */
    Approximation answer();

    /** Where to compare them with those for another number of steps. */
    Points comparisonPoints();

    /** An error of the steps that this kind of space hides behind its own, so that more steps are of no use. */
    default double floor() {
        return 0;
    }

    /** The iterates for another number of steps, in the same space. */
    Iterates withSteps(int steps);

    /** The iterates in a finer space, if there is one. */
    Optional<Iterates> finer(double target);
}
