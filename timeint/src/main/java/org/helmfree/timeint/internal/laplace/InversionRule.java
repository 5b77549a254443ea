package org.helmfree.timeint.internal.laplace;

import java.util.List;
import org.helmfree.linalg.Complex;

/** The nodes s at which to solve the transformed equation, and the weights with which to add the solutions up. */
interface InversionRule {
    /** The values of s, none below the real axis. */
    List<Complex> nodes();

    /** The weights for the task's times. */
    Weights weights();

    /** The error of the sum, were the transforms exact. */
    double error(Transforms transforms);

    /** One line on the rule. */
    String describe();

    /**
     * How many nodes in a row must have the very same layout, because their weights are huge and cancel any error that
     * is smooth in s. It is 1 where errors simply add up.
     */
    default int sharing() {
        return 1;
    }

    /** A value that |u + offset| reaches between the task's times, or 0. */
    default double peakBetween(Transforms transforms, double offset) {
        return 0;
    }
}
