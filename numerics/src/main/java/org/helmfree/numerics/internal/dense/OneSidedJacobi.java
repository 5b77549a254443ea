package org.helmfree.numerics.internal.dense;

import org.helmfree.numerics.internal.arrays.Loops;

/** The {@link Svd} of a small matrix, by rotating pairs of its columns until all are orthogonal. */
final class OneSidedJacobi {
    /** Only a guard: the method converges quadratically. */
    private static final int MOST_PASSES = 40;

    /** Two columns are orthogonal if the cosine between them is a few roundings. */
    private static final double ORTHOGONAL = 1e-15;

    /** The square of the length of a column that is only rounding. */
    private static final double NEGLIGIBLE = 1e-32;

    private OneSidedJacobi() {}

    /** The columns become the left vectors. */
    static Svd factor(double[][] left) {
        int count = left.length;
        double[][] right = Matrices.identity(count, count).re();
        boolean rotated = true;
        for (int pass = 0; rotated && pass < MOST_PASSES; pass++) {
            rotated = rotatePairs(left, right);
        }
        double[] values = new double[count];
        for (int j = 0; j < count; j++) {
            double square = Loops.dot(left[j], left[j]);
            values[j] = square < NEGLIGIBLE ? 0 : Math.sqrt(square);
            Loops.scale(left[j], values[j] == 0 ? 0 : 1 / values[j]);
        }
        return new Svd(values, left, right);
    }

    private static boolean rotatePairs(double[][] left, double[][] right) {
        double[] squares = new double[left.length];
        for (int j = 0; j < left.length; j++) {
            squares[j] = Loops.dot(left[j], left[j]);
        }
        boolean rotated = false;
        for (int i = 0; i < left.length; i++) {
            for (int j = i + 1; j < left.length; j++) {
                double product = Math.min(squares[i], squares[j]) < NEGLIGIBLE ? 0 : Loops.dot(left[i], left[j]);
                if (product * product > ORTHOGONAL * ORTHOGONAL * squares[i] * squares[j]) {
                    double zeta = (squares[j] - squares[i]) / (2 * product);
                    double tangent = Math.copySign(1, zeta) / (Math.abs(zeta) + Math.sqrt(1 + zeta * zeta));
                    double cos = 1 / Math.sqrt(1 + tangent * tangent);
                    Loops.rotate(left[i], left[j], cos, cos * tangent);
                    Loops.rotate(right[i], right[j], cos, cos * tangent);
                    squares[i] = updated(squares[i], -tangent * product, left[i]);
                    squares[j] = updated(squares[j], tangent * product, left[j]);
                    rotated = true;
                }
            }
        }
        return rotated;
    }

    /** A column's squared length after a rotation, measured afresh if the update would cancel. */
    private static double updated(double square, double change, double[] column) {
        return change < -square / 2 ? Loops.dot(column, column) : square + change;
    }
}
