package org.helmfree.particular.internal.products;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.numerics.internal.series.ChebyshevBisection;
import org.helmfree.numerics.internal.series.Piece;
import org.helmfree.numerics.internal.series.PiecewiseSeries;
import org.helmfree.particular.internal.tensor.AxisBasis;

/**
 * Real functions of one coordinate, as piecewise series in the distance from a start. The constants are empirical: they
 * trade the cost of blurring against its accuracy.
 */
record PiecewiseAxis(double start, PiecewiseSeries series) implements AxisBasis {
    /** Gauss nodes for a piece's polynomial times a Gaussian: for the polynomial, and for each width that they span. */
    private static final int LEAST_NODES = ChebyshevBisection.BASIS.size() / 2 + 2;

    private static final double NODES_PER_WIDTH = 3;

    /** The length of a blurred piece times the reach, both in widths: more accuracy means narrower pieces. */
    private static final double CELL_TIMES_REACH = 8;

    @Override
    public int size() {
        return series.last().series().rows();
    }

    double length() {
        return series.last().to();
    }

    @Override
    public double[][] values(double[] coordinates) {
        return table(coordinates, false);
    }

    @Override
    public double[][] slopes(double[] coordinates) {
        return table(coordinates, true);
    }

    private double[][] table(double[] coordinates, boolean slopes) {
        double[][] rows = new double[size()][coordinates.length];
        for (int p = 0; p < coordinates.length; p++) {
            double place = coordinates[p] - start;
            double[] column = (slopes ? series.slopesAt(place) : series.at(place)).re();
            for (int j = 0; j < rows.length; j++) {
                rows[j][p] = column[j];
            }
        }
        return rows;
    }

    /**
     * The {@link #blurredAt blurred} functions. They are polynomials again except within reach of a piece's end, where
     * pieces of a width or two resolve them.
     */
    PiecewiseAxis blurred(double width, double reach) {
        double cell = Math.min(2, CELL_TIMES_REACH / reach) * width;
        TreeSet<Long> marks = new TreeSet<>();
        for (Piece piece : series.pieces()) {
            for (double end : new double[] {piece.from(), piece.to()}) {
                long last = (long) Math.ceil((end + reach * width) / cell);
                for (long mark = (long) Math.floor((end - reach * width) / cell); mark <= last; mark++) {
                    marks.add(mark);
                }
            }
        }
        Function<double[], Matrix> blurred = places -> Matrix.of(blurredAt(places, width, reach));
        List<Piece> pieces = new ArrayList<>();
        long from = marks.first();
        for (long to : marks.tailSet(from, false)) {
            if (to > 0 && from * cell < length()) {
                pieces.add(ChebyshevBisection.BASIS.interpolate(from * cell, to * cell, blurred));
            }
            from = to;
        }
        return new PiecewiseAxis(start, new PiecewiseSeries(pieces));
    }

    /**
     * The functions, taken as zero beyond their pieces, convolved with exp(−(d/width)²) of unit mass.
     *
     * @param places distances from the start
     * @param reach the number of widths at which the Gaussian is cut off
     */
    double[][] blurredAt(double[] places, double width, double reach) {
        double[][] rows = new double[size()][places.length];
        for (Piece piece : series.pieces()) {
            for (int p = 0; p < places.length; p++) {
                double from = Math.max(-reach, (piece.from() - places[p]) / width);
                double to = Math.min(reach, (piece.to() - places[p]) / width);
                if (from < to) {
                    double[] moments = moments(from, to, piece.local(places[p]), width / piece.half());
                    for (int j = 0; j < rows.length; j++) {
                        rows[j][p] += Loops.dot(piece.series().re()[j], moments);
                    }
                }
            }
        }
        return rows;
    }

    /** The integrals over s of exp(−s²)/√π times each T<sub>j</sub>(middle + scale·s). */
    private static double[] moments(double from, double to, double middle, double scale) {
        GaussRule rule = GaussRule.of(LEAST_NODES + (int) Math.ceil(NODES_PER_WIDTH * (to - from)));
        double[] moments = new double[ChebyshevBisection.BASIS.size()];
        double factor = (to - from) / Math.sqrt(Math.PI);
        for (int i = 0; i < rule.size(); i++) {
            double s = from + (to - from) * rule.node(i);
            double x = middle + scale * s;
            double term = factor * rule.weight(i) * Math.exp(-s * s);
            double before = x * term;
            for (int j = 0; j < moments.length; j++) {
                moments[j] += term;
                double next = 2 * x * term - before;
                before = term;
                term = next;
            }
        }
        return moments;
    }
}
