package org.helmfree.internal.geometry.plane;

import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.series.Chebyshev;

/** A polynomial piece of a curve, interpolated at Chebyshev points between two parameters. */
final class CurvePiece {
    /** The most terms in a piece. Empirical: more need fewer pieces, but lose digits when turned into powers. */
    static final int MOST_TERMS = 18;

    private static final double[][] TO_POWERS = Chebyshev.toPowers(MOST_TERMS);

    private final double from;
    private final double to;

    /** For x and for y, the coefficients of the powers of a variable that runs from −1 to 1. */
    private final double[][] powers = new double[2][];

    private final double tail;

    /** A position for each parameter. */
    interface Positions {
        /** Writes x and y. */
        void at(double t, double[] out);
    }

    /** Interpolates at the nodes of a basis, and drops the last terms while they are below {@code noise}. */
    CurvePiece(Positions positions, double from, double to, Chebyshev basis, double noise) {
        this.from = from;
        this.to = to;
        int count = basis.size();
        // Offsets from one of the points are interpolated, so that the rounding scales with the piece's own size.
        double[][] offsets = new double[2][count];
        double[] out = new double[2];
        double[] base = new double[2];
        positions.at(basis.node(count - 1, from, to), base);
        for (int j = count - 2; j >= 0; j--) {
            positions.at(basis.node(j, from, to), out);
            offsets[0][j] = out[0] - base[0];
            offsets[1][j] = out[1] - base[1];
        }
        double[][] series = {basis.series(offsets[0], 0), basis.series(offsets[1], 0)};
        tail = Math.max(size(series, count - 1), size(series, count - 2));
        int kept = count;
        while (kept > 2 && size(series, kept - 1) < noise) {
            kept--;
        }
        for (int axis = 0; axis < 2; axis++) {
            powers[axis] = new double[kept];
            for (int p = 0; p < kept; p++) {
                powers[axis][p] = Loops.dot(TO_POWERS[p], series[axis], kept);
            }
            powers[axis][0] += base[axis];
        }
    }

    private static double size(double[][] series, int term) {
        return Math.abs(series[0][term]) + Math.abs(series[1][term]);
    }

    double from() {
        return from;
    }

    double to() {
        return to;
    }

    double width() {
        return to - from;
    }

    /** The size of the last Chebyshev coefficients: about its error. */
    double tail() {
        return tail;
    }

    /** Writes the position and its derivative. */
    void at(double t, double[] out) {
        double scale = 2 / (to - from);
        double s = (t - from) * scale - 1;
        double[] xs = powers[0];
        double[] ys = powers[1];
        double x = 0;
        double y = 0;
        double dx = 0;
        double dy = 0;
        for (int p = xs.length - 1; p >= 0; p--) {
            dx = dx * s + x;
            dy = dy * s + y;
            x = x * s + xs[p];
            y = y * s + ys[p];
        }
        out[0] = x;
        out[1] = y;
        out[2] = dx * scale;
        out[3] = dy * scale;
    }

    /** A derivative of one coordinate, at the start or the end. */
    double derivative(int axis, int order, boolean atEnd) {
        double sum = 0;
        for (int p = powers[axis].length - 1; p >= order; p--) {
            double factor = 1;
            for (int i = 0; i < order; i++) {
                factor *= (p - i) * 2 / (to - from);
            }
            sum = sum * (atEnd ? 1 : -1) + factor * powers[axis][p];
        }
        return sum;
    }

    /** While a curve is being built: moves one end to a point, and leaves the other. */
    void moveEnd(boolean atEnd, double[] point) {
        for (int axis = 0; axis < 2; axis++) {
            double shift = (point[axis] - derivative(axis, 0, atEnd)) / 2;
            powers[axis][0] += shift;
            powers[axis][1] += atEnd ? shift : -shift;
        }
    }
}
