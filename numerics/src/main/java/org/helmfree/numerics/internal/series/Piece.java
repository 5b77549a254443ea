package org.helmfree.numerics.internal.series;

import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;

/**
 * Several functions on one interval, each a series in the same polynomials.
 *
 * @param series a row for each function, and a column for each polynomial
 */
public record Piece(PolynomialBasis basis, double from, double to, Matrix series) {
    public double width() {
        return to - from;
    }

    public double half() {
        return width() / 2;
    }

    /** The point whose coordinate, from −1 to 1 across the interval, is given. */
    public double point(double local) {
        return from + half() * (local + 1);
    }

    /** The inverse of {@link #point}. */
    public double local(double x) {
        return (x - from) / half() - 1;
    }

    /** The functions' values. */
    public Vector at(double x) {
        return series.times(Vector.of(basis.polynomials(local(x))));
    }

    /** Their derivatives. */
    public Vector slopesAt(double x) {
        double[] slopes = basis.derivatives(local(x));
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] /= half();
        }
        return series.times(Vector.of(slopes));
    }

    /** Other functions on the same interval. */
    public Piece with(Matrix others) {
        return new Piece(basis, from, to, others);
    }

    /** The same functions as series on another interval. */
    public Piece between(double start, double end) {
        return start == from && end == to ? this : basis.interpolate(start, end, this::valuesAt);
    }

    private Matrix valuesAt(double[] points) {
        double[][] polynomials = new double[points.length][];
        for (int i = 0; i < points.length; i++) {
            polynomials[i] = basis.polynomials(local(points[i]));
        }
        return series.times(Matrix.of(polynomials).transpose());
    }

    /** The largest coefficient. */
    public double largest() {
        return largestFrom(0);
    }

    /** The largest coefficient of the last two polynomials, one even and one odd: about the error of the series. */
    public double tail() {
        return largestFrom(basis.size() - 2);
    }

    private double largestFrom(int term) {
        double largest = 0;
        for (int j = term; j < series.columns(); j++) {
            largest = Math.max(largest, series.column(j).maxAbs());
        }
        return largest;
    }
}
