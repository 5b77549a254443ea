package org.helmfree.numerics.internal.series;

import org.helmfree.linalg.Matrix;

/** Chebyshev polynomials T<sub>j</sub>, with the roots of the next one as nodes. These leave out the ends. */
public final class Chebyshev extends PolynomialBasis {
    /** T₀ … T<sub>size−1</sub>, of which there are at least two. */
    public Chebyshev(int size) {
        super(nodes(size), Matrix.of(analysis(size)).transpose());
    }

    @Override
    public double[] polynomials(double x) {
        double[] t = new double[size()];
        t[0] = 1;
        t[1] = x;
        for (int j = 2; j < t.length; j++) {
            t[j] = 2 * x * t[j - 1] - t[j - 2];
        }
        return t;
    }

    /** By T′<sub>j</sub> = j·U<sub>j−1</sub>, with the polynomials U of the second kind. */
    @Override
    public double[] derivatives(double x) {
        double[] derivatives = new double[size()];
        double before = 0;
        double u = 1;
        for (int j = 1; j < derivatives.length; j++) {
            derivatives[j] = j * u;
            double next = 2 * x * u - before;
            before = u;
            u = next;
        }
        return derivatives;
    }

    /** The roots of T<sub>count</sub>, ascending. */
    public static double[] nodes(int count) {
        double[] nodes = new double[count];
        for (int i = 0; i < count / 2; i++) {
            nodes[count - 1 - i] = Math.cos(Math.PI * (i + 0.5) / count);
            nodes[i] = -nodes[count - 1 - i];
        }
        return nodes;
    }

    /** The matrix from values at the {@link #nodes(int)} to coefficients: a discrete cosine transform. */
    public static double[][] analysis(int count) {
        double[] cosines = new double[4 * count];
        for (int m = 0; m < count; m++) {
            double cosine = Math.cos(Math.PI * m / (2 * count)) * 2 / count;
            cosines[m] = cosine;
            cosines[2 * count - m] = -cosine;
            cosines[2 * count + m] = -cosine;
            cosines[(4 * count - m) % (4 * count)] = cosine;
        }
        double[][] matrix = new double[count][count];
        for (int j = 0; j < count; j++) {
            int phase = j;
            for (int i = count - 1; i >= 0; i--) {
                matrix[j][i] = j == 0 ? 1.0 / count : cosines[phase];
                phase += 2 * j;
                phase -= phase >= cosines.length ? cosines.length : 0;
            }
        }
        return matrix;
    }

    /** The matrix from the coefficients of T₀ … T<sub>count−1</sub> to those of the powers of x. */
    public static double[][] toPowers(int count) {
        double[][] matrix = new double[count][count];
        for (int j = 0; j < count; j++) {
            for (int power = 0; power <= j; power++) {
                if (j < 2) {
                    matrix[power][j] = power == j ? 1 : 0;
                } else {
                    matrix[power][j] = (power == 0 ? 0 : 2 * matrix[power - 1][j - 1]) - matrix[power][j - 2];
                }
            }
        }
        return matrix;
    }

    /** The number of terms left when those at the end that are no larger than the threshold are cut off. */
    public static int length(double[] coefficients, double threshold) {
        int length = coefficients.length;
        while (length > 0 && Math.abs(coefficients[length - 1]) <= threshold) {
            length--;
        }
        return length;
    }
}
