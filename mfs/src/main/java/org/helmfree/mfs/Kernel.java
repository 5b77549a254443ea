package org.helmfree.mfs;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.internal.kernel.KernelDefaults;
import org.jspecify.annotations.Nullable;

/**
 * A solution G of a homogeneous equation that is singular at the origin alone. Any constant factor will do. Only {@link
 * #at} is required; the batch methods are there to be overridden for speed. Thread-safe.
 */
@FunctionalInterface
public interface Kernel {
    /**
     * Writes G at index 0 of {@code re}, and its derivative along each axis after it.
     *
     * @param offset the point less the source
     * @param im the same for the imaginary parts, if {@link #isComplex}
     */
    void at(double[] offset, double[] re, double[] im);

    /** Whether G has an imaginary part. */
    default boolean isComplex() {
        return false;
    }

    /** Whether G grows like a logarithm far away, so that sums of it need a constant beside them. */
    default boolean isLogarithmic() {
        return false;
    }

    /**
     * G at each offset or, given a unit direction, its derivative along that.
     *
     * @param clearances each source's distance from the domain. A kernel that decays fast may scale each entry by a
     *     factor that depends on its clearance alone, so that it does not underflow.
     */
    default Vector monopoles(Points offsets, double[] clearances, double @Nullable [] direction) {
        return KernelDefaults.monopoles(this, offsets, direction);
    }

    /** The same as {@link #monopoles} for the derivative of G along each axis: a vector for each axis. */
    default Vector[] dipoles(Points offsets, double[] clearances, double @Nullable [] direction) {
        return KernelDefaults.dipoles(this, offsets, direction);
    }

    /**
     * Writes a multiple of the values at a point into the start of a row: those of {@link #monopoles}, then those of
     * {@link #dipoles} axis by axis. Most of a fit's time goes here. Experimental.
     *
     * @param row all zeros, and complex if G is
     */
    default void values(double[] point, Sources monopoles, Sources dipoles, double factor, Vector row) {
        KernelDefaults.write(this, point, null, monopoles, dipoles, row);
        KernelDefaults.scale(row, factor, monopoles.size() + point.length * dipoles.size());
    }
}
