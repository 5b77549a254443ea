package org.helmfree.io.internal.points;

import org.helmfree.geometry.Points;

/**
 * Lednicer's layout of an airfoil: a row with the number of points on each side, then the upper and the lower side,
 * each from the nose to the tail. Selig's layout goes round the outline, and needs nothing special.
 */
final class Airfoils {
    private static final int FEWEST_ON_A_SIDE = 3;
    /** The two sides start and end together, to this share of the chord. */
    private static final double TOGETHER = 0.02;

    private Airfoils() {}

    /** The points in order round the outline: as they are, unless they are in Lednicer's layout. */
    static Points aroundOutline(Points rows, TextLine first, LineReader lines) {
        double[] x = rows.axis(0);
        double upper = x[0];
        double lower = rows.axis(1)[0];
        int second = rows.dimension() == 2 && isCount(upper) && isCount(lower) ? startOfSecondSide(x) : 0;
        if (second == 0) {
            return rows;
        }
        if (upper != second - 1 || lower != x.length - second) {
            if (x[x.length - 1] > 1 + TOGETHER) {
                return rows;
            }
            throw lines.fault(
                    first,
                    "the airfoil's sides have " + (second - 1) + " and " + (x.length - second)
                            + " points, which is not what this line says",
                    "correct the counts, or restore the missing rows");
        }
        boolean sharedNose = x[second] == x[1] && rows.axis(1)[second] == rows.axis(1)[1];
        int[] order = new int[x.length - (sharedNose ? 2 : 1)];
        for (int k = 0; k < order.length; k++) {
            order[k] = k < second - 1 ? second - 1 - k : k + x.length - order.length;
        }
        return rows.select(order);
    }

    private static boolean isCount(double value) {
        return value >= FEWEST_ON_A_SIDE && value == Math.rint(value);
    }

    /** Where x jumps back from the tail to the nose; 0 unless the rows after the first run the chord just twice. */
    private static int startOfSecondSide(double[] x) {
        if (x.length <= 2 * FEWEST_ON_A_SIDE) {
            return 0;
        }
        double tail = x[x.length - 1];
        double slack = TOGETHER * (tail - x[1]);
        int second = 0;
        for (int k = 2; k < x.length; k++) {
            if (x[k] < x[k - 1] - slack) {
                if (second > 0 || Math.abs(x[k] - x[1]) > slack || Math.abs(x[k - 1] - tail) > slack) {
                    return 0;
                }
                second = k;
            }
        }
        return second;
    }
}
