package org.helmfree.numerics.internal.dense;

import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.arrays.Loops;

/**
 * An upper triangular matrix R with a real diagonal. Its methods overwrite their right-hand sides, which must be complex
 * if R is, and return them.
 */
public final class UpperTriangle {
    private final double[][][] parts;
    private final int size;
    private final Runnable checkpoint;

    /** Wraps a square matrix, and ignores what is below its diagonal. Long work calls the checkpoint often. */
    UpperTriangle(Matrix square, Runnable checkpoint) {
        this.parts = Matrices.parts(square);
        this.size = square.rows();
        this.checkpoint = checkpoint;
    }

    /** One entry of the diagonal. */
    public double diagonal(int index) {
        return parts[0][index][index];
    }

    /** R·B. */
    public Matrix times(Matrix b) {
        double[][][] x = Matrices.parts(b);
        for (int i = 0; i < size; i++) {
            scaleRow(x, i, diagonal(i));
            addToRow(x, i, 1, row(i), i + 1, size);
        }
        return b;
    }

    /** R⁻¹·B. */
    public Matrix solve(Matrix b) {
        double[][][] x = Matrices.parts(b);
        for (int i = size - 1; i >= 0; i--) {
            addToRow(x, i, -1, row(i), i + 1, size);
            scaleRow(x, i, 1 / diagonal(i));
        }
        return b;
    }

    /** R⁻ᵀ·B. */
    public Matrix solveTransposed(Matrix b) {
        double[][][] x = Matrices.parts(b);
        double[][] column = new double[parts.length][size];
        for (int i = 0; i < size; i++) {
            for (int part = 0; part < parts.length; part++) {
                for (int k = 0; k < i; k++) {
                    column[part][k] = parts[part][k][i];
                }
            }
            addToRow(x, i, -1, column, 0, i);
            scaleRow(x, i, 1 / diagonal(i));
        }
        return b;
    }

    private double[][] row(int i) {
        return parts.length == 1 ? new double[][] {parts[0][i]} : new double[][] {parts[0][i], parts[1][i]};
    }

    /** x[i] += sign·Σ weights[k]·x[k] for k from first to before end. Part 1 is the imaginary one. */
    private void addToRow(double[][][] x, int i, double sign, double[][] weights, int first, int end) {
        checkpoint.run();
        for (int p = 0; p < weights.length; p++) {
            for (int q = 0; q < x.length; q++) {
                double[] sum = x[(p + q) % 2][i];
                Loops.combine(sum, p + q == 2 ? -sign : sign, weights[p], x[q], first, end, 0, sum.length);
            }
        }
    }

    private static void scaleRow(double[][][] x, int i, double factor) {
        for (double[][] part : x) {
            Loops.scale(part[i], factor);
        }
    }
}
