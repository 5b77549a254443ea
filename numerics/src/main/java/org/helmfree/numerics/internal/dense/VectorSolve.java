package org.helmfree.numerics.internal.dense;

import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;

/** Solves for one right-hand side, which must be real if the factors are. */
final class VectorSolve {
    private final QrFactors factors;
    private final Stage stage;
    private final int parts;
    private final int columns;

    /** The entries in the damping rows, {@link Interleaved} if complex. */
    private final double[] top;

    /** The entries in the matrix's rows: real parts, then imaginary ones. */
    private final double[][] rest;

    private final double[][] z;
    private final double[] weights;

    VectorSolve(QrFactors factors, Stage stage) {
        this.factors = factors;
        this.stage = stage;
        parts = factors.parts();
        columns = factors.pivots().length;
        top = new double[parts * columns];
        rest = new double[parts][factors.height()];
        weights = new double[factors.blockWidth()];
        z = new double[weights.length][parts];
    }

    Vector solve(Vector b) {
        if (stage == Stage.SUBSTITUTION) {
            readTop(b, 1);
        } else {
            double[] im = b.im();
            System.arraycopy(b.re(), 0, rest[0], 0, b.size());
            if (im != null) {
                System.arraycopy(im, 0, rest[1], 0, b.size());
            }
            for (Reflectors block : factors.blocks()) {
                reflect(block, true);
            }
        }
        for (int k = 0; stage != Stage.REFLECTION && k < columns; k++) {
            substitute(k);
        }
        return writeTop(1);
    }

    /** The transpose is the adjoint between two conjugations. */
    Vector solveTransposed(Vector c) {
        readTop(c, -1);
        for (int k = columns - 1; stage != Stage.REFLECTION && k >= 0; k--) {
            substituteAdjoint(k);
        }
        if (stage == Stage.SUBSTITUTION) {
            return writeTop(-1);
        }
        for (int b = factors.blocks().length - 1; b >= 0; b--) {
            reflect(factors.blocks()[b], false);
        }
        if (parts == 1) {
            return Vector.of(rest[0]);
        }
        Loops.scale(rest[1], -1, 0, rest[1].length);
        return Vector.of(rest[0], rest[1]);
    }

    private void readTop(Vector values, double imaginarySign) {
        for (int k = 0; k < columns; k++) {
            top[parts * k] = -factors.scale(k) * values.re(k);
            if (parts == 2) {
                top[2 * k + 1] = -factors.scale(k) * imaginarySign * values.im(k);
            }
        }
    }

    private Vector writeTop(double imaginarySign) {
        double[] re = new double[columns];
        double[] im = parts == 1 ? null : new double[columns];
        for (int k = 0; k < columns; k++) {
            re[k] = -factors.scale(k) * top[parts * k];
            if (im != null) {
                im[k] = -factors.scale(k) * imaginarySign * top[2 * k + 1];
            }
        }
        return Vector.of(re, im);
    }

    private void substitute(int k) {
        double[] row = factors.triangle()[k];
        double pivot = factors.pivots()[k];
        if (parts == 1) {
            top[k] = (top[k] + Loops.dot(row, top, k)) * pivot;
            return;
        }
        double re = top[2 * k];
        double im = top[2 * k + 1];
        for (int j = 0; j < row.length; j += 2) {
            re += row[j] * top[j] - row[j + 1] * top[j + 1];
            im += row[j] * top[j + 1] + row[j + 1] * top[j];
        }
        top[2 * k] = re * pivot;
        top[2 * k + 1] = im * pivot;
    }

    private void substituteAdjoint(int k) {
        double[] row = factors.triangle()[k];
        Loops.scale(top, factors.pivots()[k], parts * k, parts * (k + 1));
        if (parts == 1) {
            Loops.add(top, top[k], row, 0, k);
            return;
        }
        double re = top[2 * k];
        double im = top[2 * k + 1];
        for (int j = 0; j < row.length; j += 2) {
            top[j] += row[j] * re + row[j + 1] * im;
            top[j + 1] += row[j] * im - row[j + 1] * re;
        }
    }

    private void reflect(Reflectors block, boolean forward) {
        int offset = block.offset();
        int width = block.width();
        for (int part = 0; part < parts; part++) {
            Loops.dots(block.vectors(), 0, rest[part], weights);
            for (int k = 0; k < width; k++) {
                z[k][part] = weights[k] + (k % parts == 0 ? top[offset + k + part] : 0);
            }
        }
        block.resolve(z, 0, forward, 0, parts);
        for (int part = 0; part < parts; part++) {
            for (int k = 0; k < width; k++) {
                weights[k] = z[k][part];
            }
            Loops.combine(rest[part], 1, weights, block.vectors(), 0, width, 0, factors.height());
            for (int k = 0; k < width; k += parts) {
                top[offset + k + part] += weights[k];
            }
        }
    }
}
