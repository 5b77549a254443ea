package org.helmfree.internal.geometry;

/** Something with an inside and a boundary. In the plane, z is 0. */
public interface SignedDistance {
    /**
     * A point's distance from the boundary, negative inside. If it is more than {@code reach} in size, anything of the
     * right sign and at least that size will do.
     */
    double signedDistance(double x, double y, double z, double reach);
}
