package org.helmfree.mfs.internal.outline;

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
        return Distances.norm(x - otherX, y - otherY);
    }
}
