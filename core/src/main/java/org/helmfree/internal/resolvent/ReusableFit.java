package org.helmfree.internal.resolvent;

import java.util.Optional;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;

/** A layout whose factors can serve later tasks on the same domain, with the same conditions and other data. */
public interface ReusableFit extends BoundaryFit {
    /** Where its estimates hold. */
    Targets targets();

    /** The smallest relative error that it was aimed at. */
    double tolerance();

    /**
     * Whether it is checked wherever a layout designed for this task would be, so that no jump or peak of the task's
     * data can hide from it. The answer holds for its refinements too.
     */
    boolean sees(Task task);

    /** The same factors, with values read from a task that it {@link #sees}; none if the task's a or b differ. */
    Optional<BoundaryFit> reuse(Task task);
}
