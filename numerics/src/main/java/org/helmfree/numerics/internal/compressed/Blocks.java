package org.helmfree.numerics.internal.compressed;

import java.util.List;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.arrays.Loops;

/** Picks and joins parts of matrices. Picked and stacked rows share their arrays with the originals. */
final class Blocks {
    private Blocks() {}

    static int[] range(int from, int to) {
        int[] indices = new int[to - from];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = from + i;
        }
        return indices;
    }

    static int[] pick(int[] values, int[] indices) {
        int[] picked = new int[indices.length];
        for (int i = 0; i < indices.length; i++) {
            picked[i] = values[indices[i]];
        }
        return picked;
    }

    static int[] join(int[] first, int[] second) {
        int[] both = new int[first.length + second.length];
        System.arraycopy(first, 0, both, 0, first.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** The real parts and, if there are any, the imaginary ones. */
    static double[][][] parts(Matrix matrix) {
        double[][] im = matrix.im();
        return im == null ? new double[][][] {matrix.re()} : new double[][][] {matrix.re(), im};
    }

    private static Matrix of(double[][][] parts, int columns) {
        if (parts[0].length == 0) {
            return Matrix.zeros(0, columns, parts.length == 2);
        }
        return Matrix.of(parts[0], parts.length == 2 ? parts[1] : null);
    }

    static Matrix rows(Matrix matrix, int from, int to) {
        return rows(matrix, range(from, to));
    }

    static Matrix rows(Matrix matrix, int[] indices) {
        double[][][] parts = parts(matrix);
        double[][][] picked = new double[parts.length][indices.length][];
        for (int part = 0; part < parts.length; part++) {
            for (int i = 0; i < indices.length; i++) {
                picked[part][i] = parts[part][indices[i]];
            }
        }
        return of(picked, matrix.columns());
    }

    /** One under the other; all are complex or all real. */
    static Matrix stack(List<Matrix> blocks) {
        int count = 0;
        for (Matrix block : blocks) {
            count += block.rows();
        }
        double[][][] all = new double[parts(blocks.get(0)).length][count][];
        int at = 0;
        for (Matrix block : blocks) {
            for (int part = 0; part < all.length; part++) {
                System.arraycopy(parts(block)[part], 0, all[part], at, block.rows());
            }
            at += block.rows();
        }
        return of(all, blocks.get(0).columns());
    }

    /** A copy of some columns. */
    static Matrix columns(Matrix matrix, int[] indices) {
        Matrix picked = Matrix.zeros(matrix.rows(), indices.length, matrix.isComplex());
        copyColumns(matrix, indices, picked, range(0, indices.length));
        return picked;
    }

    /** Overwrites some columns of a matrix with those of a block. */
    static void setColumns(Matrix matrix, int[] indices, Matrix block) {
        copyColumns(block, range(0, indices.length), matrix, indices);
    }

    private static void copyColumns(Matrix source, int[] from, Matrix target, int[] to) {
        double[][][] sources = parts(source);
        double[][][] targets = parts(target);
        for (int part = 0; part < sources.length; part++) {
            for (int i = 0; i < source.rows(); i++) {
                double[] in = sources[part][i];
                double[] out = targets[part][i];
                for (int j = 0; j < from.length; j++) {
                    out[to[j]] = in[from[j]];
                }
            }
        }
    }

    /** sum += factor·term, where the sum is complex if the term is. */
    static void add(Matrix sum, double factor, Matrix term) {
        double[][][] sums = parts(sum);
        double[][][] terms = parts(term);
        for (int part = 0; part < terms.length; part++) {
            for (int i = 0; i < term.rows(); i++) {
                Loops.add(sums[part][i], factor, terms[part][i], 0, term.columns());
            }
        }
    }

    static void scaleRows(Matrix matrix, double[] factors) {
        for (double[][] part : parts(matrix)) {
            for (int i = 0; i < part.length; i++) {
                Loops.scale(part[i], factors[i], 0, matrix.columns());
            }
        }
    }

    static void scaleColumns(Matrix matrix, double[] factors) {
        for (double[][] part : parts(matrix)) {
            for (double[] row : part) {
                for (int j = 0; j < row.length; j++) {
                    row[j] *= factors[j];
                }
            }
        }
    }

    /** Adds each column's sum of squared moduli. */
    static void addSquares(double[] sums, Matrix matrix) {
        for (double[][] part : parts(matrix)) {
            for (double[] row : part) {
                for (int j = 0; j < row.length; j++) {
                    sums[j] += row[j] * row[j];
                }
            }
        }
    }
}
