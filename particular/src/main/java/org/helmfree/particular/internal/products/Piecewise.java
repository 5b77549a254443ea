package org.helmfree.particular.internal.products;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.particular.internal.radial.RadialSampler;
import org.helmfree.particular.internal.radial.RadialSeries;
import org.helmfree.particular.internal.radial.RadialSeries.Panel;
import org.helmfree.particular.internal.tensor.AxisBasis;
import org.helmfree.particular.internal.tensor.Rows;

/** Real functions of one coordinate, as series on panels of the distance from a start. */
record Piecewise(double start, RadialSeries series) implements AxisBasis {
    /** Gauss nodes for a panel's polynomial times a Gaussian: for the polynomial, and for each width that they span. */
    private static final int LEAST_NODES = RadialSampler.TERMS / 2 + 2;

    private static final double NODES_PER_WIDTH = 3;

    /** Panels get narrower as the accuracy, and with it the reach, grows: their product, in widths squared. */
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
            Panel panel = series.panelAt(place);
            double[] column = (slopes ? panel.slopesAt(place) : panel.at(place)).re();
            for (int j = 0; j < rows.length; j++) {
                rows[j][p] = column[j];
            }
        }
        return rows;
    }

    /**
     * The {@link #blurredAt blurred} functions. They are polynomials again except within reach of a panel's end, where
     * panels of a width or two resolve them.
     */
    Piecewise blurred(double width, double reach) {
        double cell = Math.min(2, CELL_TIMES_REACH / reach) * width;
        TreeSet<Long> marks = new TreeSet<>();
        for (Panel panel : series.panels()) {
            for (double end : new double[] {panel.from(), panel.to()}) {
                long last = (long) Math.ceil((end + reach * width) / cell);
                for (long mark = (long) Math.floor((end - reach * width) / cell); mark <= last; mark++) {
                    marks.add(mark);
                }
            }
        }
        RadialSampler sampler = new RadialSampler(places -> Matrix.of(blurredAt(places, width, reach)));
        List<Panel> panels = new ArrayList<>();
        long from = marks.first();
        for (long to : marks.tailSet(from, false)) {
            if (to > 0 && from * cell < length()) {
                panels.add(sampler.sample(from * cell, to * cell));
            }
            from = to;
        }
        return new Piecewise(start, new RadialSeries(panels));
    }

    /**
     * The functions, taken as zero beyond their panels, convolved with exp(−(d/width)²) of unit mass.
     *
     * @param places distances from the start
     * @param reach the number of widths at which the Gaussian is cut off
     */
    double[][] blurredAt(double[] places, double width, double reach) {
        double[][] rows = new double[size()][places.length];
        for (Panel panel : series.panels()) {
            for (int p = 0; p < places.length; p++) {
                double from = Math.max(-reach, (panel.from() - places[p]) / width);
                double to = Math.min(reach, (panel.to() - places[p]) / width);
                if (from < to) {
                    double[] moments =
                            moments(from, to, (places[p] - panel.from()) / panel.half() - 1, width / panel.half());
                    for (int j = 0; j < rows.length; j++) {
                        rows[j][p] += Rows.dot(panel.series().re()[j], moments);
                    }
                }
            }
        }
        return rows;
    }

    /** The integrals over s of exp(−s²)/√π times each T<sub>j</sub>(middle + scale·s). */
    private static double[] moments(double from, double to, double middle, double scale) {
        GaussRule rule = GaussRule.of(LEAST_NODES + (int) Math.ceil(NODES_PER_WIDTH * (to - from)));
        double[] moments = new double[RadialSampler.TERMS];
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
