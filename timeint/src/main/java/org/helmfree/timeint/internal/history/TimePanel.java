package org.helmfree.timeint.internal.history;

import java.util.function.DoubleFunction;

/** A stretch of time on which each of a few functions is a polynomial. */
final class TimePanel {
    private final double from;
    private final double to;
    private final double[][] series;

    /** Takes a Legendre series for each function. */
    TimePanel(double from, double to, double[][] series) {
        this.from = from;
        this.to = to;
        this.series = series;
    }

    double from() {
        return from;
    }

    double to() {
        return to;
    }

    double width() {
        return to - from;
    }

    double[] series(int function) {
        return series[function];
    }

    /** Every function's value at a time. */
    double[] values(double time) {
        double[] polynomials = Legendre.FINE.polynomials(2 * (time - from) / width() - 1);
        double[] values = new double[series.length];
        for (int m = 0; m < values.length; m++) {
            values[m] = Legendre.FINE.sum(series[m], polynomials);
        }
        return values;
    }

    /** The same polynomials on a part of the stretch. */
    TimePanel between(double start, double end) {
        return start == from && end == to ? this : through(start, end, this::values);
    }

    /** The polynomials that meet some functions at the nodes of a stretch. */
    static TimePanel through(double from, double to, DoubleFunction<double[]> functions) {
        double[][] atNodes = new double[Legendre.ORDER][];
        for (int i = 0; i < atNodes.length; i++) {
            atNodes[i] = functions.apply(Legendre.FINE.node(i, from, to));
        }
        double[][] series = new double[atNodes[0].length][];
        double[] values = new double[Legendre.ORDER];
        for (int m = 0; m < series.length; m++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = atNodes[i][m];
            }
            series[m] = Legendre.FINE.series(values, 0);
        }
        return new TimePanel(from, to, series);
    }
}
