package org.helmfree.numerics.internal.series;

import org.helmfree.linalg.Matrix;

/** Legendre polynomials P<sub>k</sub>, with the Gauss–Lobatto nodes. These include the ends. */
public final class Legendre extends PolynomialBasis {
    /** e to the minus this, 4e-18, is below rounding. */
    public static final double FADED = 40;

    /** Below this, so many terms of the exponential's series are exact; above it, 1 − e^−x loses three bits at most. */
    private static final double SMALL = 0.125;

    private static final int TERMS = 10;

    /** Far more than Newton's method needs from the Chebyshev extrema. */
    private static final int NEWTON_STEPS = 30;

    /** The ulps by which {@link #innerNode} moves an end: more than the rounding of a short formula. */
    private static final int INSET = 8;

    /** Above this rate the recurrence for the moments loses only a few digits of the last ones when run forwards. */
    private static final double FORWARD_RATE = 60;

    private final double[] weights;

    /** P₀ … P<sub>size−1</sub>, of which there are at least two. */
    public Legendre(int size) {
        this(lobattoNodes(size), new double[size]);
    }

    private Legendre(double[] nodes, double[] weights) {
        super(nodes, transform(nodes, weights));
        this.weights = weights;
    }

    /** The roots of (1 − x²)·P′ for the last polynomial P. */
    private static double[] lobattoNodes(int size) {
        int degree = size - 1;
        double[] nodes = new double[size];
        for (int i = 0; i < size; i++) {
            double x = -Math.cos(Math.PI * i / degree);
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double[] p = polynomials(x, size);
                x -= (x * p[degree] - p[degree - 1]) / (size * p[degree]);
            }
            nodes[i] = x;
        }
        return nodes;
    }

    /** Also fills in the weights. The rule gives the last polynomial the squared norm 2/k in place of 2/(2k + 1). */
    private static Matrix transform(double[] nodes, double[] weights) {
        int size = nodes.length;
        int degree = size - 1;
        double[][] rows = new double[size][size];
        for (int i = 0; i < size; i++) {
            double[] p = polynomials(nodes[i], size);
            weights[i] = 2 / (degree * size * p[degree] * p[degree]);
            for (int k = 0; k < size; k++) {
                rows[i][k] = weights[i] * p[k] * (k == degree ? degree / 2.0 : k + 0.5);
            }
        }
        return Matrix.of(rows);
    }

    /** P₀(x) … P<sub>count−1</sub>(x). */
    public static double[] polynomials(double x, int count) {
        double[] p = new double[count];
        p[0] = 1;
        p[1] = x;
        for (int k = 1; k < count - 1; k++) {
            p[k + 1] = ((2 * k + 1) * x * p[k] - k * p[k - 1]) * (1.0 / (k + 1));
        }
        return p;
    }

    @Override
    public double[] polynomials(double x) {
        return polynomials(x, size());
    }

    @Override
    public double[] derivatives(double x) {
        double[] p = polynomials(x);
        double[] derivatives = new double[p.length];
        for (int k = 1; k < p.length; k++) {
            derivatives[k] = k * p[k - 1] + x * derivatives[k - 1];
        }
        return derivatives;
    }

    /** A {@link #node}, but a few ulps inside the interval at its ends, so that a jump there belongs to one side. */
    public double innerNode(int index, double from, double to) {
        double inset = Math.min(INSET * Math.ulp(to), (to - from) / 2);
        return Math.min(Math.max(node(index, from, to), from + inset), to - inset);
    }

    /** A node's quadrature weight, for an interval of length 1. */
    public double weight(int index) {
        return weights[index] / 2;
    }

    /** The mean square of a series' derivative over [−1, 1]. */
    public static double meanSquareSlope(double[] series) {
        double sum = 0;
        double[] tails = new double[2];
        for (int k = series.length - 2; k >= 0; k--) {
            tails[k % 2] += series[k + 1];
            sum += (2 * k + 1) * tails[k % 2] * tails[k % 2];
        }
        return sum;
    }

    /** 1 − e<sup>−x</sup>, without the slow {@link Math#expm1} where nothing cancels. */
    public static double rise(double x) {
        if (Math.abs(x) < SMALL) {
            double sum = 0;
            for (int k = TERMS; k > 0; k--) {
                sum = x * (1.0 / k) * (1 - sum);
            }
            return sum;
        }
        return x > FADED ? 1 : 1 - Math.exp(-x);
    }

    /** Fills in the means of e<sup>−rate·(1 − x)</sup>·P<sub>k</sub>(x): scaled spherical Bessel functions. */
    public void moments(double rate, double[] moments) {
        int degree = size() - 1;
        moments[0] = rate == 0 ? 1 : rise(2 * rate) / (2 * rate);
        if (rate > FORWARD_RATE) {
            double inverse = 1 / rate;
            moments[1] = moments[0] * (1 - inverse);
            for (int k = 1; k < degree; k++) {
                moments[k + 1] = moments[k - 1] - (2 * k + 1) * inverse * moments[k];
            }
            return;
        }
        // Miller's recurrence for the moments over powers of the rate, which needs no division.
        double above = 0;
        double here = 1;
        for (int k = degree + (int) Math.sqrt(25 * Math.abs(rate)); k > 0; k--) {
            moments[Math.min(k, degree)] = here;
            double below = (2 * k + 1) * here + rate * rate * above;
            above = here;
            here = below;
        }
        double scale = moments[0] / here;
        for (int k = 1; k <= degree; k++) {
            scale *= rate;
            moments[k] *= scale;
        }
    }
}
