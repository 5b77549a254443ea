package org.helmfree.mfs;

import org.helmfree.linalg.Vector;
import org.jspecify.annotations.Nullable;

/** Columns that are each an integral of a kernel over many places outside the domain. Thread-safe. Experimental. */
public interface SpreadSources {
    /** The number of columns. */
    int size();

    /** Every column's value at a point or, given a direction, its derivative along that. */
    Vector row(Kernel kernel, double[] point, double @Nullable [] direction);
}
