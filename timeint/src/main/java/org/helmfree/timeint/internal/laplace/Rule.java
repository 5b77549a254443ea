package org.helmfree.timeint.internal.laplace;

import java.util.List;
import org.helmfree.linalg.Complex;

/** Where to solve the transformed equation, and how to add the solutions up. */
interface Rule {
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

    /** A value that |u| reaches between the task's times if a constant is added, or 0. */
    default double peakBetween(Transforms transforms, double level) {
        return 0;
    }
}
