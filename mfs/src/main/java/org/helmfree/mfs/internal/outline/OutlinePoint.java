package org.helmfree.mfs.internal.outline;

import org.helmfree.geometry.Points;

/**
 * A point of an outline.
 *
 * @param x its first coordinate
 * @param y its second coordinate
 * @param nx the first component of a unit direction out of the domain
 * @param ny the second
 * @param stretch the true length of the outline for each unit of distance along its loop: near 1
 */
record OutlinePoint(double x, double y, double nx, double ny, double stretch) {
    /** The same point, with the direction turned anticlockwise. */
    OutlinePoint turned(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new OutlinePoint(x, y, cos * nx - sin * ny, sin * nx + cos * ny, stretch);
    }

    double distanceTo(double otherX, double otherY) {
        return norm(x - otherX, y - otherY);
    }

    /** The distance to the nearest of the points; infinite if there are none. */
    double distanceTo(Points points) {
        double[] xs = points.axis(0);
        double[] ys = points.axis(1);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < xs.length; i++) {
            double square = (xs[i] - x) * (xs[i] - x) + (ys[i] - y) * (ys[i] - y);
            least = square < least ? square : least;
        }
        return Math.sqrt(least);
    }

    /** A vector's length in the frame, where nothing can overflow: {@link Math#hypot} is much slower. */
    static double norm(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
