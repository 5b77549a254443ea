package org.helmfree.mfs;

import org.helmfree.geometry.Points;

/**
 * Singularities outside the domain. Experimental.
 *
 * @param points where they stand
 * @param clearances about how far each is from the domain, to scale kernels that decay fast
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sources(Points points, double[] clearances) {
    /** No sources. */
    public static Sources none(int dimension) {
        return new Sources(Points.none(dimension), new double[0]);
    }

    /** How many there are. */
    public int size() {
        return clearances.length;
    }
}
