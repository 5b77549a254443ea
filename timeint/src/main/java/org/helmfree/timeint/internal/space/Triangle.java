package org.helmfree.timeint.internal.space;

import org.helmfree.linalg.Matrix;

/** An upper triangular matrix R. Its methods overwrite their real right-hand sides, and return them. */
final class Triangle {
    private final double[][] rows;
    private final Runnable checkpoint;

    /** Wraps full rows, whose entries below the diagonal are never read. Long work calls the checkpoint often. */
    Triangle(double[][] rows, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        this.rows = rows;
    }

    /** One entry of the diagonal. */
    double pivot(int index) {
        return rows[index][index];
    }

    /** R·B. */
    Matrix times(Matrix b) {
        double[][] x = b.re();
        for (int i = 0; i < rows.length; i++) {
            checkpoint.run();
            Rows.scale(x[i], pivot(i));
            Rows.add(x[i], b.columns(), 1, rows[i], x, i + 1, rows.length);
        }
        return b;
    }

    /** R⁻¹·B. */
    Matrix solve(Matrix b) {
        double[][] x = b.re();
        for (int i = rows.length - 1; i >= 0; i--) {
            checkpoint.run();
            Rows.add(x[i], b.columns(), -1, rows[i], x, i + 1, rows.length);
            Rows.scale(x[i], 1 / pivot(i));
        }
        return b;
    }

    /** R⁻ᵀ·B. */
    Matrix solveTransposed(Matrix b) {
        double[][] x = b.re();
        double[] column = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            checkpoint.run();
            for (int j = 0; j < i; j++) {
                column[j] = rows[j][i];
            }
            Rows.add(x[i], b.columns(), -1, column, x, 0, i);
            Rows.scale(x[i], 1 / pivot(i));
        }
        return b;
    }
}
