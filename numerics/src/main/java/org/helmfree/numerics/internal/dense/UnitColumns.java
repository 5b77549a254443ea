package org.helmfree.numerics.internal.dense;

import org.helmfree.numerics.internal.arrays.Loops;

/** Scales the columns of a matrix to unit length. */
final class UnitColumns {
    /** Sums of squares between this and its inverse have neither overflowed nor lost digits to underflow. */
    private static final double SAFE_SQUARE = 1e-280;

    /** Adding and subtracting this turns entries below 1e-76 into 0; their products would be subnormal, and slow. */
    private static final double FLUSH = 1e-60;

    private UnitColumns() {}

    /**
     * Scales in place, and returns each real column's factor, which is 0 for a column of zeros.
     *
     * @param parts 1 for real rows, 2 for {@link Interleaved} ones
     */
    static double[] scale(double[][] rows, int width, int parts) {
        double[] factors = new double[width];
        for (double[] row : rows) {
            Loops.addProduct(factors, row, row);
        }
        for (int j = 0; j < width; j += parts) {
            double square = parts == 1 ? factors[j] : factors[j] + factors[j + 1];
            boolean safe = square > SAFE_SQUARE && square < 1 / SAFE_SQUARE;
            factors[j] = safe ? 1 / Math.sqrt(square) : carefulFactor(rows, j, parts);
            factors[j + parts - 1] = factors[j];
        }
        for (double[] row : rows) {
            multiply(row, factors);
        }
        return factors;
    }

    private static void multiply(double[] row, double[] factors) {
        for (int j = 0; j < factors.length; j++) {
            row[j] = (row[j] * factors[j] + FLUSH) - FLUSH;
        }
    }

    private static double carefulFactor(double[][] rows, int column, int parts) {
        double norm = 0;
        for (double[] row : rows) {
            for (int part = 0; part < parts; part++) {
                norm = Math.hypot(norm, row[column + part]);
            }
        }
        return norm < Double.MIN_NORMAL ? 0 : 1 / norm;
    }
}
