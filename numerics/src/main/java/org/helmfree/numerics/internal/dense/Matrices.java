package org.helmfree.numerics.internal.dense;

import java.util.List;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.numerics.internal.arrays.Loops;

/** Picks, joins and scales parts of matrices. Picked and stacked rows share their arrays with the originals. */
public final class Matrices {
    private Matrices() {}

    /** Ones on the diagonal, and zeros elsewhere. */
    public static Matrix identity(int rows, int columns) {
        Matrix identity = Matrix.real(rows, columns);
        for (int i = 0; i < Math.min(rows, columns); i++) {
            identity.re()[i][i] = 1;
        }
        return identity;
    }

    /** A vector as a matrix of one row, which shares its arrays. */
    public static Matrix row(Vector entries) {
        double[] im = entries.im();
        return Matrix.of(new double[][] {entries.re()}, im == null ? null : new double[][] {im});
    }

    /** A real matrix of one column. */
    public static Matrix column(double[] entries) {
        return row(Vector.of(entries)).transpose();
    }

    /** The real parts and, if there are any, the imaginary ones. */
    public static double[][][] parts(Matrix matrix) {
        double[][] im = matrix.im();
        return im == null ? new double[][][] {matrix.re()} : new double[][][] {matrix.re(), im};
    }

    /** The inverse of {@link #parts}. The number of columns matters only if there are no rows. */
    static Matrix of(double[][][] parts, int columns) {
        if (parts[0].length == 0) {
            return Matrix.zeros(0, columns, parts.length == 2);
        }
        return Matrix.of(parts[0], parts.length == 2 ? parts[1] : null);
    }

    /** The same entries in new arrays. */
    public static Matrix copy(Matrix matrix) {
        return beside(matrix, Matrix.real(matrix.rows(), 0));
    }

    /** A range of rows. */
    public static Matrix rows(Matrix matrix, int from, int to) {
        return rows(matrix, Indices.range(from, to));
    }

    /** The rows with these indices. */
    public static Matrix rows(Matrix matrix, int[] indices) {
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
    public static Matrix stack(List<Matrix> blocks) {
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

    /** Two matrices side by side, in new arrays. */
    public static Matrix beside(Matrix left, Matrix right) {
        Matrix both =
                Matrix.zeros(left.rows(), left.columns() + right.columns(), left.isComplex() || right.isComplex());
        setColumns(both, 0, left);
        setColumns(both, left.columns(), right);
        return both;
    }

    /** A copy of the columns with these indices. */
    public static Matrix columns(Matrix matrix, int[] indices) {
        return keepColumns(rows(matrix, 0, matrix.rows()), indices);
    }

    /** The same, but it takes over the matrix and lets go of each old row, so that it is never held twice. */
    static Matrix keepColumns(Matrix matrix, int[] indices) {
        double[][][] parts = parts(matrix);
        for (double[][] part : parts) {
            for (int i = 0; i < part.length; i++) {
                part[i] = Loops.select(part[i], indices);
            }
        }
        return of(parts, indices.length);
    }

    /** Overwrites a matrix's columns, from the first one given, with those of a block. */
    public static void setColumns(Matrix matrix, int first, Matrix block) {
        double[][][] sources = parts(block);
        double[][][] targets = parts(matrix);
        for (int part = 0; part < sources.length; part++) {
            for (int i = 0; i < block.rows(); i++) {
                System.arraycopy(sources[part][i], 0, targets[part][i], first, block.columns());
            }
        }
    }

    /** Overwrites the columns with these indices with those of a block. */
    public static void setColumns(Matrix matrix, int[] indices, Matrix block) {
        double[][][] sources = parts(block);
        double[][][] targets = parts(matrix);
        for (int part = 0; part < sources.length; part++) {
            for (int i = 0; i < block.rows(); i++) {
                double[] in = sources[part][i];
                double[] out = targets[part][i];
                for (int j = 0; j < indices.length; j++) {
                    out[indices[j]] = in[j];
                }
            }
        }
    }

    /** sum += factor·term, where the sum is complex if the term is. */
    public static void add(Matrix sum, double factor, Matrix term) {
        double[][][] sums = parts(sum);
        double[][][] terms = parts(term);
        for (int part = 0; part < terms.length; part++) {
            for (int i = 0; i < term.rows(); i++) {
                Loops.add(sums[part][i], factor, terms[part][i], 0, term.columns());
            }
        }
    }

    /** Multiplies each row by its factor, in place. */
    public static void scaleRows(Matrix matrix, double[] factors) {
        for (double[][] part : parts(matrix)) {
            for (int i = 0; i < part.length; i++) {
                Loops.scale(part[i], factors[i]);
            }
        }
    }

    /** The same in new arrays. */
    public static Matrix scaledRows(Matrix matrix, double[] factors) {
        Matrix scaled = copy(matrix);
        scaleRows(scaled, factors);
        return scaled;
    }

    /** Multiplies each column by its factor, in place. */
    public static void scaleColumns(Matrix matrix, double[] factors) {
        for (double[][] part : parts(matrix)) {
            for (double[] row : part) {
                Loops.multiply(row, factors);
            }
        }
    }

    /** Each column's sum of squared moduli. */
    public static double[] columnSquares(Matrix matrix) {
        double[] sums = new double[matrix.columns()];
        for (double[][] part : parts(matrix)) {
            for (double[] row : part) {
                Loops.addProduct(sums, row, row);
            }
        }
        return sums;
    }
}
