package org.helmfree.numerics.internal.series;

import java.util.function.Function;
import org.helmfree.linalg.Matrix;

/** The first few polynomials of an orthogonal family on [−1, 1], with as many interpolation nodes. Immutable. */
public abstract class PolynomialBasis {
    private final double[] nodes;

    /** From values to coefficients: a row for each node, and a column for each polynomial. */
    private final Matrix transform;

    PolynomialBasis(double[] nodes, Matrix transform) {
        this.nodes = nodes;
        this.transform = transform;
    }

    /** Each polynomial's value at a point. */
    public abstract double[] polynomials(double x);

    /** Each polynomial's derivative at a point. */
    public abstract double[] derivatives(double x);

    /** The number of polynomials, and of nodes. */
    public final int size() {
        return nodes.length;
    }

    /** A node, moved to an interval; they ascend. */
    public final double node(int index, double from, double to) {
        return from + (to - from) * (nodes[index] + 1) / 2;
    }

    /** The coefficients of the series that takes the values from {@code offset} on at the nodes. */
    public final double[] series(double[] values, int offset) {
        double[] series = new double[size()];
        for (int i = 0; i < series.length; i++) {
            double[] row = transform.re()[i];
            for (int k = 0; k < series.length; k++) {
                series[k] += row[k] * values[offset + i];
            }
        }
        return series;
    }

    /** Interpolates functions on an interval. They give a row each, with a column for each point. */
    public final Piece interpolate(double from, double to, Function<double[], Matrix> functions) {
        double[] points = new double[size()];
        for (int i = 0; i < points.length; i++) {
            points[i] = node(i, from, to);
        }
        return new Piece(this, from, to, functions.apply(points).times(transform));
    }
}
