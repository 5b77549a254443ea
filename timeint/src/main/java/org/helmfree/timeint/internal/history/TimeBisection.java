package org.helmfree.timeint.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.series.Bisection;
import org.helmfree.numerics.internal.series.Legendre;
import org.helmfree.numerics.internal.series.Piece;
import org.helmfree.numerics.internal.series.PiecewiseSeries;
import org.helmfree.solver.Task;

/** Halves intervals of time until the last Legendre coefficients of some functions are small on each. */
final class TimeBisection extends Bisection {
    /** The polynomials that follow data through time, of degree 15. */
    static final Legendre BASIS = new Legendre(16);

    // The constants below are empirical. They bound memory, and stop the halving where rounding would defeat it.

    /** The most series that are kept: about 80 MB. */
    private static final int MOST_SERIES = 1 << 19;

    /** A piece this narrow, relative to its end, adds nothing that rounding does not hide. */
    private static final double NARROWEST = 1e-13;

    /** Data that are not resolved by this share of the first output's time have no integral, or hardly one. */
    static final double EARLIEST = 1e-100;

    /** Times are rounded, so data that are steep are no better known than their change over this many ulps. */
    private static final double JITTER = 16;

    /** The share of the accuracy that joining pieces may cost. */
    private static final double JOINING = 0.05;

    private final Task task;
    private final OutputTimes outputs;
    private final Function<double[], double[][]> functions;
    private final List<Double> scales;
    private final double accuracy;
    private boolean outOfTime;
    private double peak;
    private double miss;

    /**
     * Prepares the halving.
     *
     * @param functions from times to values, by function and time
     * @param scales how much each function matters
     * @param accuracy relative to the largest scaled value
     */
    TimeBisection(Task task, Function<double[], double[][]> functions, List<Double> scales, double accuracy) {
        this.task = task;
        this.outputs = new OutputTimes(task);
        this.functions = functions;
        this.scales = scales;
        this.accuracy = accuracy;
    }

    @Override
    protected List<Piece> interpolate(List<double[]> intervals) {
        task.checkpoint();
        outOfTime = task.isOutOfTime();
        double[] times = new double[intervals.size() * BASIS.size()];
        for (int n = 0; n < times.length; n++) {
            double[] interval = intervals.get(n / BASIS.size());
            times[n] = BASIS.innerNode(n % BASIS.size(), interval[0], interval[1]);
        }
        double[][] values = functions.apply(times);
        for (int n = 0; n < times.length; n++) {
            for (int m = 0; m < values.length; m++) {
                peak = Math.max(peak, outputs.relevance(times[n]) * scales.get(m) * Math.abs(values[m][n]));
            }
        }
        List<Piece> pieces = new ArrayList<>();
        for (double[] interval : intervals) {
            Matrix series = Matrix.real(values.length, BASIS.size());
            for (int m = 0; m < values.length; m++) {
                series.re()[m] = BASIS.series(values[m], pieces.size() * BASIS.size());
            }
            pieces.add(new Piece(BASIS, interval[0], interval[1], series));
        }
        return pieces;
    }

    @Override
    protected boolean accepts(Piece piece, int count) {
        double tail = 0;
        double noise = 0;
        for (int m = 0; m < scales.size(); m++) {
            double[] series = piece.series().re()[m];
            double last = Math.abs(series[series.length - 1]) + Math.abs(series[series.length - 2]);
            tail = Math.max(tail, scales.get(m) * last);
            double slope = Math.sqrt(Legendre.meanSquareSlope(series)) / piece.width();
            noise = Math.max(noise, scales.get(m) * slope * JITTER * Math.ulp(piece.to()));
        }
        if (tail < noise || piece.width() < NARROWEST * piece.to()) {
            return true;
        }
        tail *= outputs.relevance(piece.to());
        boolean room = (count + 1L) * scales.size() <= MOST_SERIES && !outOfTime;
        if (tail > accuracy * peak
                && room
                && piece.to() > EARLIEST * task.times().get(0)) {
            return false;
        }
        miss = Math.max(miss, tail);
        return true;
    }

    /** An output time near the middle if there is one, since data often jump at one; else the middle. */
    @Override
    protected double cut(Piece piece) {
        double middle = (piece.from() + piece.to()) / 2;
        double after = outputs.ceiling(middle);
        if (after > piece.from() && after < piece.to()) {
            return after;
        }
        double before = outputs.lower(middle);
        return before > piece.from() ? before : middle;
    }

    /** The largest scaled error of a polynomial that it has accepted. */
    double miss() {
        return miss;
    }

    /** A run of its pieces, with neighbours made one wherever a single polynomial is as good. */
    List<Piece> joined(List<Piece> run) {
        if (run.size() == 1) {
            return run;
        }
        PiecewiseSeries parts = new PiecewiseSeries(run);
        Piece whole = BASIS.interpolate(run.get(0).from(), parts.last().to(), times -> {
            Matrix values = Matrix.real(scales.size(), times.length);
            for (int i = 0; i < times.length; i++) {
                values.setColumn(i, parts.at(times[i]));
            }
            return values;
        });
        for (Piece part : run) {
            if (!agree(whole.between(part.from(), part.to()), part)) {
                List<Piece> halves = new ArrayList<>(joined(run.subList(0, run.size() / 2)));
                halves.addAll(joined(run.subList(run.size() / 2, run.size())));
                return halves;
            }
        }
        return List.of(whole);
    }

    private boolean agree(Piece one, Piece other) {
        boolean same = true;
        for (int m = 0; m < scales.size(); m++) {
            double gap = 0;
            for (int k = 0; k < BASIS.size(); k++) {
                gap += Math.abs(one.series().re()[m][k] - other.series().re()[m][k]);
            }
            same &= scales.get(m) * gap <= JOINING * accuracy * peak;
        }
        return same;
    }
}
