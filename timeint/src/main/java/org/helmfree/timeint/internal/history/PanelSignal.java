package org.helmfree.timeint.internal.history;

import java.util.List;
import org.helmfree.linalg.Complex;

/** Functions of time that are polynomials on each of a row of panels, and zero after the last. */
final class PanelSignal implements Signal {
    /** The most that s·τ may change over a stretch that one Lobatto rule, of degree 29, integrates to rounding. */
    private static final double PHASE_PER_RULE = 8;

    /** A panel this much narrower than its distance from time 0 holds a jump. */
    private static final double JUMP_WIDTH = 1e-9;

    /** Coefficients this near those of the constant 1 are taken for it. */
    private static final double ROUNDING = 1e-14;

    private final List<TimePanel> panels;

    /** The same functions on as few panels as hold them. */
    private final List<TimePanel> joined;

    private final int size;
    private final double[] edges;

    PanelSignal(TimePanels panels, int size) {
        this.panels = panels.list();
        this.joined = panels.joined();
        this.edges = panels.edges();
        this.size = size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] values(double time) {
        int end = OutputTimes.ceilingIndex(edges, time);
        return panels.get(Math.min(Math.max(end, 1), panels.size()) - 1).values(time);
    }

    @Override
    public double[] edges() {
        return edges.clone();
    }

    /** Whether there is one function, and it is 1 throughout. */
    boolean isStep() {
        for (TimePanel panel : panels) {
            for (int k = 0; k < Legendre.ORDER; k++) {
                if (size != 1 || Math.abs(panel.series(0)[k] - (k == 0 ? 1 : 0)) > ROUNDING) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public double[][][] responses(double[] rates, double[] times) {
        double[][][] responses = new double[size][rates.length][times.length];
        Modes modes = new Modes(rates);
        int next = 0;
        for (TimePanel panel : joined) {
            double reached = panel.from();
            while (next < times.length && reached < panel.to()) {
                double end = Math.min(times[next], panel.to());
                if (end > reached) {
                    modes.advance(panel.between(reached, end));
                }
                reached = end;
                if (end == times[next]) {
                    modes.copyTo(responses, next++);
                }
            }
        }
        return responses;
    }

    /** Integrates y′ = −μ·y + θ exactly over each panel. Panels of one width often follow, so moments are kept. */
    private final class Modes {
        private final double[] rates;
        private final double[][] states;
        private final double[][] moments;
        private final double[] losses;
        private double width;

        Modes(double[] rates) {
            this.rates = rates;
            states = new double[size][rates.length];
            moments = new double[rates.length][Legendre.ORDER];
            losses = new double[rates.length];
        }

        void advance(TimePanel panel) {
            if (Math.abs(panel.width() - width) > 2 * Math.ulp(panel.to()) || width < JUMP_WIDTH * panel.to()) {
                width = panel.width();
                for (int i = 0; i < rates.length; i++) {
                    Legendre.FINE.moments(rates[i] * width / 2, moments[i]);
                    losses[i] = rates[i] * width * moments[i][0];
                }
            }
            for (int m = 0; m < size; m++) {
                double[] state = states[m];
                for (int i = 0; i < rates.length; i++) {
                    state[i] = (1 - losses[i]) * state[i] + width * Legendre.FINE.sum(panel.series(m), moments[i]);
                }
            }
        }

        void copyTo(double[][][] responses, int time) {
            for (int m = 0; m < size; m++) {
                for (int i = 0; i < rates.length; i++) {
                    responses[m][i][time] = states[m][i];
                }
            }
        }
    }

    @Override
    public Complex[] transform(Complex s) {
        double[] re = new double[size];
        double[] im = new double[size];
        for (TimePanel panel : panels) {
            double span = Math.min(panel.to(), Legendre.FADED / s.re()) - panel.from();
            int pieces = (int) Math.ceil(span * s.abs() / PHASE_PER_RULE);
            for (int piece = 0; piece < pieces; piece++) {
                for (int i = 0; i < Legendre.ORDER; i++) {
                    double time = panel.from() + span / pieces * Legendre.FINE.node(i, piece, piece + 1);
                    Complex weight = s.times(-time).exp().times(Legendre.FINE.weight(i) * span / pieces);
                    double[] values = panel.values(time);
                    for (int m = 0; m < size; m++) {
                        re[m] += weight.re() * values[m];
                        im[m] += weight.im() * values[m];
                    }
                }
            }
        }
        Complex[] transform = new Complex[size];
        for (int m = 0; m < size; m++) {
            transform[m] = new Complex(re[m], im[m]);
        }
        return transform;
    }

    @Override
    public double frequency() {
        double highest = 0;
        for (int m = 0; m < size; m++) {
            double values = 0;
            double slopes = 0;
            for (TimePanel panel : panels) {
                double[] series = panel.series(m);
                for (int k = 0; k < Legendre.ORDER; k++) {
                    values += panel.width() * series[k] * series[k] / (2 * k + 1);
                }
                if (panel.width() > JUMP_WIDTH * panel.to()) {
                    slopes += 4 * Legendre.FINE.meanSquareSlope(series) / panel.width();
                }
            }
            highest = Math.max(highest, values > 0 ? Math.sqrt(slopes / values) : 0);
        }
        return highest;
    }

    @Override
    public double peakTime() {
        TimePanel peak = panels.get(0);
        for (TimePanel panel : panels) {
            if (Math.abs(panel.series(0)[0]) >= Math.abs(peak.series(0)[0])) {
                peak = panel;
            }
        }
        return peak.to();
    }
}
