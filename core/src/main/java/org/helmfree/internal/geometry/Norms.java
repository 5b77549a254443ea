package org.helmfree.internal.geometry;

/** Lengths of vectors, without the cost of {@link Math#hypot}: shapes are far from the sizes that overflow. */
public final class Norms {
    private Norms() {}

    public static double of(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** The distance between two points of the plane, whose arrays start with x and y. */
    public static double between(double[] one, double[] other) {
        return of(one[0] - other[0], one[1] - other[1]);
    }

    public static double of(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
