package org.helmfree.linalg;

import java.util.Arrays;
import org.helmfree.numerics.internal.arrays.Abridged;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.arrays.MatrixProducts;
import org.jspecify.annotations.Nullable;

/** A real or complex matrix, stored as an array for each row. It shares its arrays. Transposes do not conjugate. */
public final class Matrix {
    // These three sizes are empirical, and affect only the speed.

    /** Rows that are transposed together, so that they stay in cache. */
    private static final int DEPTH = 64;

    /** Rows of a product that make one job. */
    private static final int BAND = 128;

    /** Below this many columns, a product is faster column by column. */
    private static final int NARROW = 6;

    private final double[][] re;
    private final double @Nullable [][] im;
    private final int columns;

    private Matrix(double[][] re, double @Nullable [][] im, int columns) {
        this.re = re;
        this.im = im;
        this.columns = columns;
    }

    /** Real zeros. */
    public static Matrix real(int rows, int columns) {
        return new Matrix(new double[rows][columns], null, columns);
    }

    /** Complex zeros. */
    public static Matrix complex(int rows, int columns) {
        return new Matrix(new double[rows][columns], new double[rows][columns], columns);
    }

    /** Zeros, real or complex. */
    public static Matrix zeros(int rows, int columns, boolean complex) {
        return complex ? complex(rows, columns) : real(rows, columns);
    }

    /** Wraps real rows. */
    public static Matrix of(double[][] re) {
        return of(re, null);
    }

    /** Wraps the rows' real and imaginary parts; real if the second is null. */
    public static Matrix of(double[][] re, double @Nullable [][] im) {
        return new Matrix(re, im, re.length == 0 ? 0 : re[0].length);
    }

    /** The number of rows. */
    public int rows() {
        return re.length;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** Whether it holds imaginary parts. */
    public boolean isComplex() {
        return im != null;
    }

    /** The rows' real parts. */
    public double[][] re() {
        return re;
    }

    /** The rows' imaginary parts; null if it is real. */
    public double @Nullable [][] im() {
        return im;
    }

    /** One row, sharing its arrays. */
    public Vector row(int index) {
        return Vector.of(re[index], im == null ? null : im[index]);
    }

    /** A copy of one column. */
    public Vector column(int index) {
        return Vector.of(column(re, index), im == null ? null : column(im, index));
    }

    private static double[] column(double[][] rows, int index) {
        double[] column = new double[rows.length];
        copyColumn(rows, index, column, 0, rows.length);
        return column;
    }

    /** Overwrites one column. A real matrix takes only a real vector. */
    public void setColumn(int index, Vector values) {
        checkFit(rows(), values.size());
        if (im == null && values.isComplex()) {
            throw new IllegalArgumentException("a real matrix cannot hold a complex column");
        }
        for (int i = 0; i < re.length; i++) {
            re[i][index] = values.re(i);
            if (im != null) {
                im[i][index] = values.im(i);
            }
        }
    }

    /** The transpose, in new arrays. */
    public Matrix transpose() {
        return new Matrix(transpose(re), im == null ? null : transpose(im), rows());
    }

    private double[][] transpose(double[][] rows) {
        double[][] result = new double[columns][rows.length];
        for (int top = 0; top < rows.length; top += DEPTH) {
            for (int j = 0; j < columns; j++) {
                copyColumn(rows, j, result[j], top, Math.min(top + DEPTH, rows.length));
            }
        }
        return result;
    }

    private static void copyColumn(double[][] rows, int index, double[] column, int from, int to) {
        for (int i = from; i < to; i++) {
            column[i] = rows[i][index];
        }
    }

    /** A·x. */
    public Vector times(Vector x) {
        checkFit(columns, x.size());
        double[] xRe = x.re();
        double[] xIm = x.im();
        double[] yRe = new double[rows()];
        double[] yIm = im == null && xIm == null ? null : new double[rows()];
        for (int i = 0; i < yRe.length; i++) {
            yRe[i] = dot(re[i], xRe) - (im == null ? 0 : dot(im[i], xIm));
            if (yIm != null) {
                yIm[i] = dot(re[i], xIm) + (im == null ? 0 : dot(im[i], xRe));
            }
        }
        return Vector.of(yRe, yIm);
    }

    private double dot(double[] row, double @Nullable [] x) {
        return x == null ? 0 : Loops.dot(row, x, columns);
    }

    /** Aᵀ·x. */
    public Vector transposeTimes(Vector x) {
        checkFit(rows(), x.size());
        double[] xIm = x.im();
        Matrix row = new Matrix(new double[][] {x.re()}, xIm == null ? null : new double[][] {xIm}, rows());
        return row.product(this, Workers.SERIAL).row(0);
    }

    /** A·B. */
    public Matrix times(Matrix b) {
        return times(b, Workers.SERIAL);
    }

    /** A·B, on several threads if it is large. */
    public Matrix times(Matrix b, Workers workers) {
        checkFit(columns, b.rows());
        if (b.columns >= NARROW) {
            return product(b, workers);
        }
        Matrix product = zerosForProduct(b);
        for (int j = 0; j < b.columns; j++) {
            product.setColumn(j, times(b.column(j)));
        }
        return product;
    }

    /** Aᵀ·B. */
    public Matrix transposeTimes(Matrix b) {
        return b.columns < columns
                ? b.transpose().times(this).transpose()
                : transpose().times(b);
    }

    private Matrix zerosForProduct(Matrix b) {
        return zeros(rows(), b.columns, isComplex() || b.isComplex());
    }

    private Matrix product(Matrix b, Workers workers) {
        Matrix product = zerosForProduct(b);
        product.addProduct(1, this, b, workers);
        return product;
    }

    /** Adds factor·A·B to this matrix, which must be complex if either of them is and share no row with them. */
    public void addProduct(double factor, Matrix a, Matrix b, Workers workers) {
        checkFit(rows(), a.rows());
        checkFit(a.columns, b.rows());
        checkFit(columns, b.columns);
        if (im == null && (a.isComplex() || b.isComplex())) {
            throw new IllegalArgumentException("a real matrix cannot hold a complex product");
        }
        if ((double) rows() * a.columns * columns < MatrixProducts.PARALLEL_WORK) {
            addParts(factor, a, b);
        } else {
            workers.forEach((rows() + BAND - 1) / BAND, band -> band(band).addParts(factor, a.band(band), b));
        }
    }

    private Matrix band(int index) {
        int from = index * BAND;
        int to = Math.min(from + BAND, rows());
        return new Matrix(
                Arrays.copyOfRange(re, from, to), im == null ? null : Arrays.copyOfRange(im, from, to), columns);
    }

    private void addParts(double factor, Matrix a, Matrix b) {
        addPart(re, factor, a.re, b.re);
        addPart(re, -factor, a.im, b.im);
        addPart(im, factor, a.im, b.re);
        addPart(im, factor, a.re, b.im);
    }

    private void addPart(double @Nullable [][] sum, double factor, double @Nullable [][] a, double @Nullable [][] b) {
        if (sum == null || a == null || b == null) {
            return;
        }
        int tiles = MatrixProducts.tiles(columns, 1);
        for (long tile = 0; tile < tiles; tile++) {
            int from = (int) (columns * tile / tiles);
            int to = (int) (columns * (tile + 1) / tiles);
            MatrixProducts.add(sum, factor, a, b, from, to);
        }
    }

    private static void checkFit(int expected, int size) {
        if (size != expected) {
            throw new IllegalArgumentException("the sizes " + expected + " and " + size + " do not fit together");
        }
    }

    @Override
    public String toString() {
        return rows() + " by " + columns() + (isComplex() ? " complex" : "") + " matrix "
                + Abridged.list(rows(), i -> row(i).entries());
    }
}
