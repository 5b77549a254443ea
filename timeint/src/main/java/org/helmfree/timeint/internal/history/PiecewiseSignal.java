package org.helmfree.timeint.internal.history;

import java.util.List;
import org.helmfree.linalg.Complex;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.series.Legendre;
import org.helmfree.numerics.internal.series.Piece;
import org.helmfree.numerics.internal.series.PiecewiseSeries;

/** Functions of time that are polynomials on each of a row of intervals, and zero after the last. */
final class PiecewiseSignal implements Signal {
    private static final Legendre BASIS = TimeBisection.BASIS;

    /** The most that s·τ may change over a stretch that one Lobatto rule, of degree 29, integrates to rounding. */
    private static final double PHASE_PER_RULE = 8;

    /** A piece this much narrower than its distance from time 0 holds a jump. */
    private static final double JUMP_WIDTH = 1e-9;

    /** Coefficients this near those of the constant 1 are taken for it. */
    private static final double ROUNDING = 1e-14;

    private final PiecewiseSeries whole;

    /** The same functions on as few pieces as hold them. */
    private final List<Piece> joined;

    private final int size;

    PiecewiseSignal(PiecewiseSeries whole, List<Piece> joined) {
        this.whole = whole;
        this.joined = joined;
        this.size = whole.last().series().rows();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] values(double time) {
        return whole.pieceAt(Math.nextDown(time)).at(time).re();
    }

    @Override
    public double[] edges() {
        return whole.edges();
    }

    /** Whether there is one function, and it is 1 throughout. */
    boolean isStep() {
        for (Piece piece : whole.pieces()) {
            for (int k = 0; k < BASIS.size(); k++) {
                if (size != 1 || Math.abs(piece.series().re()[0][k] - (k == 0 ? 1 : 0)) > ROUNDING) {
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
        for (Piece piece : joined) {
            double reached = piece.from();
            while (next < times.length && reached < piece.to()) {
                double end = Math.min(times[next], piece.to());
                if (end > reached) {
                    modes.advance(piece.between(reached, end));
                }
                reached = end;
                if (end == times[next]) {
                    modes.copyTo(responses, next++);
                }
            }
        }
        return responses;
    }

    /** Integrates y′ = −μ·y + θ exactly over each piece. Pieces of one width often follow, so moments are kept. */
    private final class Modes {
        private final double[] rates;
        private final double[][] states;
        private final double[][] moments;
        private final double[] losses;
        private double width;

        Modes(double[] rates) {
            this.rates = rates;
            states = new double[size][rates.length];
            moments = new double[rates.length][BASIS.size()];
            losses = new double[rates.length];
        }

        void advance(Piece piece) {
            if (Math.abs(piece.width() - width) > 2 * Math.ulp(piece.to()) || width < JUMP_WIDTH * piece.to()) {
                width = piece.width();
                for (int i = 0; i < rates.length; i++) {
                    BASIS.moments(rates[i] * width / 2, moments[i]);
                    losses[i] = rates[i] * width * moments[i][0];
                }
            }
            for (int m = 0; m < size; m++) {
                double[] state = states[m];
                for (int i = 0; i < rates.length; i++) {
                    state[i] = (1 - losses[i]) * state[i]
                            + width * Loops.dot(piece.series().re()[m], moments[i]);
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
        for (Piece piece : whole.pieces()) {
            double span = Math.min(piece.to(), Legendre.FADED / s.re()) - piece.from();
            int parts = (int) Math.ceil(span * s.abs() / PHASE_PER_RULE);
            for (int part = 0; part < parts; part++) {
                for (int i = 0; i < BASIS.size(); i++) {
                    double time = piece.from() + span / parts * BASIS.node(i, part, part + 1);
                    Complex weight = s.times(-time).exp().times(BASIS.weight(i) * span / parts);
                    double[] values = piece.at(time).re();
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
            for (Piece piece : whole.pieces()) {
                double[] series = piece.series().re()[m];
                for (int k = 0; k < BASIS.size(); k++) {
                    values += piece.width() * series[k] * series[k] / (2 * k + 1);
                }
                if (piece.width() > JUMP_WIDTH * piece.to()) {
                    slopes += 4 * Legendre.meanSquareSlope(series) / piece.width();
                }
            }
            highest = Math.max(highest, values > 0 ? Math.sqrt(slopes / values) : 0);
        }
        return highest;
    }

    @Override
    public double peakTime() {
        Piece peak = whole.pieces().get(0);
        for (Piece piece : whole.pieces()) {
            if (Math.abs(piece.series().re()[0][0]) >= Math.abs(peak.series().re()[0][0])) {
                peak = piece;
            }
        }
        return peak.to();
    }
}
