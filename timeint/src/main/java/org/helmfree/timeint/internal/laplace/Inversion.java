package org.helmfree.timeint.internal.laplace;

import java.util.Optional;

/** A way to invert the Laplace transform, at a given size or accuracy. */
interface Inversion {
    /** The time up to which the data must be known, as a multiple of the last output time. */
    default double horizon() {
        return 1;
    }

    /** Its nodes and weights for a task's data and times. */
    InversionRule rule(Excitation excitation);

    /** Whether the user fixed its size. */
    boolean isPinned();

    /** One whose error should be smaller by this factor, which is below 1; none if there is no better one. */
    Optional<Inversion> finer(double reduction);

    /** What to try when its error is too large. */
    String advice();
}
