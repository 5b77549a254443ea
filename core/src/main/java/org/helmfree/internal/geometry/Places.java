package org.helmfree.internal.geometry;

import org.helmfree.ProblemException;
import org.helmfree.internal.text.Notation;

/** Points as users give them and as messages show them. */
public final class Places {
    private static final int DIGITS = 5;

    private Places() {}

    /** The user's point, unless it lacks a finite coordinate for each dimension. */
    public static double[] checked(String key, double[] point, int dimension) {
        double sum = 0;
        for (double coordinate : point) {
            sum += coordinate;
        }
        if (point.length != dimension || !Double.isFinite(sum)) {
            throw new ProblemException(
                    key,
                    Notation.format(point) + " does not fit a " + dimension + "D shape",
                    "give " + dimension + " finite numbers, " + (dimension == 2 ? "[x, y]" : "[x, y, z]"));
        }
        return point;
    }

    /** A point, rounded to a few digits of the size of what it lies on. */
    public static String format(double[] point, double size) {
        double step = Math.pow(10, Math.floor(Math.log10(size)) - DIGITS);
        double[] rounded = new double[point.length];
        for (int axis = 0; axis < point.length; axis++) {
            rounded[axis] = Math.rint(point[axis] / step) * step;
        }
        return Notation.format(rounded);
    }
}
