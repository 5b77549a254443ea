package org.helmfree.mfs.internal.reuse;

import org.helmfree.mfs.Layout;
import org.helmfree.solver.Task;

/** A layout that knows how its design rests on the data. */
public interface ReusableLayout extends Layout {
    /** Whether a task on the same pieces of boundary has no jump or peak that it was not designed for. */
    boolean sees(Task task);
}
