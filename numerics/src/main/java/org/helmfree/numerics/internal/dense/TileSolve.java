package org.helmfree.numerics.internal.dense;

import java.util.Arrays;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.arrays.Loops;

/** Solves for a range of the columns of a matrix of right-hand sides, and writes the same range of the result. */
final class TileSolve {
    private final QrFactors factors;
    private final Stage stage;
    private final Matrix result;
    private final int parts;
    private final int columns;
    private final int from;
    private final int to;
    private final int width;

    /** The entries in the damping rows. With complex factors each row is followed by i times itself. */
    private final double[][] top;

    TileSolve(QrFactors factors, Stage stage, Matrix result, int from, int to) {
        this.factors = factors;
        this.stage = stage;
        this.result = result;
        this.from = from;
        this.to = to;
        parts = factors.parts();
        columns = factors.pivots().length;
        width = (result.isComplex() ? 2 : 1) * (to - from);
        top = new double[parts * columns][width];
    }

    void solve(Matrix b) {
        if (stage == Stage.SUBSTITUTION) {
            readTop(b, false);
        } else {
            double[][] rest = new double[b.rows()][];
            for (int i = 0; i < rest.length; i++) {
                rest[i] = read(b, i);
            }
            for (Reflectors block : factors.blocks()) {
                block.apply(rest, rowsOf(block), true, 0, width);
            }
        }
        for (int k = 0; stage != Stage.REFLECTION && k < columns; k++) {
            substitute(k, factors.triangle()[k], 0, parts * k);
        }
        writeTop(false);
    }

    /** With complex factors, the transpose is the adjoint between two conjugations. */
    void solveTransposed(Matrix c) {
        readTop(c, parts == 2);
        double[] conjugates = new double[parts * columns];
        for (int k = columns - 1; stage != Stage.REFLECTION && k >= 0; k--) {
            conjugateColumn(k, conjugates);
            substitute(k, conjugates, parts * (k + 1), parts * columns);
        }
        if (stage == Stage.SUBSTITUTION) {
            writeTop(parts == 2);
            return;
        }
        for (int k = 0; parts == 2 && k < columns; k++) {
            Arrays.fill(top[2 * k + 1], 0);
        }
        double[][] rest = new double[result.rows()][width];
        for (int b = factors.blocks().length - 1; b >= 0; b--) {
            Reflectors block = factors.blocks()[b];
            block.apply(rest, rowsOf(block), false, 0, width);
        }
        for (int i = 0; i < rest.length; i++) {
            write(rest[i], i, 1, parts == 2);
        }
    }

    private void readTop(Matrix values, boolean conjugate) {
        for (int k = 0; k < columns; k++) {
            double[] row = read(values, k);
            Loops.scale(row, -factors.scale(k), 0, width);
            for (int j = 1; conjugate && j < width; j += 2) {
                row[j] = -row[j];
            }
            top[parts * k] = row;
        }
    }

    private void writeTop(boolean conjugate) {
        for (int k = 0; k < columns; k++) {
            write(top[parts * k], k, -factors.scale(k), conjugate);
        }
    }

    private double[][] rowsOf(Reflectors block) {
        double[][] rows = new double[block.width()][];
        System.arraycopy(top, block.offset(), rows, 0, rows.length);
        return rows;
    }

    private void conjugateColumn(int k, double[] conjugates) {
        double[][] triangle = factors.triangle();
        for (int l = k + 1; l < columns; l++) {
            conjugates[parts * l] = triangle[l][parts * k];
            if (parts == 2) {
                conjugates[2 * l + 1] = -triangle[l][2 * k + 1];
            }
        }
    }

    private void substitute(int k, double[] weights, int first, int end) {
        double[] row = top[parts * k];
        Loops.combine(row, 1, weights, top, first, end, 0, width);
        Loops.scale(row, factors.pivots()[k], 0, width);
        if (parts == 2) {
            Interleaved.timesI(row, top[2 * k + 1], 0, width);
        }
    }

    private double[] read(Matrix matrix, int row) {
        double[][] im = matrix.im();
        if (!result.isComplex()) {
            return Arrays.copyOfRange(matrix.re()[row], from, to);
        }
        return Interleaved.of(matrix.re()[row], im == null ? new double[to] : im[row], from, to);
    }

    private void write(double[] values, int row, double factor, boolean conjugate) {
        double[] re = result.re()[row];
        double[][] im = result.im();
        if (im == null) {
            System.arraycopy(values, 0, re, from, width);
            Loops.scale(re, factor, from, to);
            return;
        }
        for (int j = 0; j < to - from; j++) {
            re[from + j] = factor * values[2 * j];
            im[row][from + j] = (conjugate ? -factor : factor) * values[2 * j + 1];
        }
    }
}
