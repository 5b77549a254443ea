package org.helmfree.mfs.internal.outline;

import org.helmfree.geometry.Points;

/** Distances in the frame, where nothing can overflow. */
final class Distances {
    private Distances() {}

    static double norm(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** The distance to the nearest of the points; infinite if there are none. */
    static double nearest(Points points, double x, double y) {
        double[] xs = points.axis(0);
        double[] ys = points.axis(1);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < xs.length; i++) {
            double square = (xs[i] - x) * (xs[i] - x) + (ys[i] - y) * (ys[i] - y);
            least = square < least ? square : least;
        }
        return Math.sqrt(least);
    }
}
