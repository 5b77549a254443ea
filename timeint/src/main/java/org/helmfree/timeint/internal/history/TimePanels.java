package org.helmfree.timeint.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.helmfree.solver.Task;

/** Cuts time into intervals, halving them until the last Legendre coefficients of some functions are small on each. */
final class TimePanels {
    /** Functions of time. */
    @FunctionalInterface
    interface Functions {
        /** Indexed by function and time. */
        double[][] at(double[] times);
    }

    // The constants here are empirical. They bound memory, and stop the halving where rounding would defeat it.

    /** The panels whose nodes are read in one batch. */
    private static final int AT_ONCE = 256;

    /** The most series that are kept: about 80 MB. */
    private static final int MOST_SERIES = 1 << 19;

    /** A panel this narrow, relative to its end, adds nothing that rounding does not hide. */
    private static final double NARROWEST = 1e-13;

    /** Data that are not resolved by this share of the first output's time have no integral, or hardly one. */
    static final double EARLIEST = 1e-100;

    /** Times are rounded, so data that are steep are no better known than their change over this many ulps. */
    private static final double JITTER = 16;

    /** The share of the accuracy that joining panels may cost. */
    private static final double JOINING = 0.05;

    private final OutputTimes outputs;
    private final double earliest;
    private final Functions functions;
    private final List<Double> scales;
    private final double accuracy;
    private final TreeMap<Double, TimePanel> done = new TreeMap<>();
    private double peak;
    private double miss;

    /**
     * Resolves the functions.
     *
     * @param edges of the first panels, ascending
     * @param scales how much each function matters
     * @param accuracy relative to the largest scaled value
     */
    TimePanels(Task task, double[] edges, Functions functions, List<Double> scales, double accuracy) {
        this.outputs = new OutputTimes(task);
        this.earliest = EARLIEST * task.times().get(0);
        this.functions = functions;
        this.scales = scales;
        this.accuracy = accuracy;
        List<double[]> pending = new ArrayList<>();
        for (int i = 1; i < edges.length; i++) {
            pending.add(new double[] {edges[i - 1], edges[i]});
        }
        while (!pending.isEmpty()) {
            boolean room = (done.size() + 2L * pending.size()) * scales.size() <= MOST_SERIES && !task.isOutOfTime();
            List<double[]> halves = new ArrayList<>();
            for (int from = 0; from < pending.size(); from += AT_ONCE) {
                task.checkpoint();
                resolve(pending.subList(from, Math.min(from + AT_ONCE, pending.size())), room, halves);
            }
            pending = halves;
        }
    }

    /** The panels in order. */
    List<TimePanel> list() {
        return new ArrayList<>(done.values());
    }

    /** The panels in order, with runs of them made one wherever a single polynomial is as good. */
    List<TimePanel> joined() {
        List<TimePanel> joined = new ArrayList<>();
        join(list(), joined);
        return joined;
    }

    private void join(List<TimePanel> run, List<TimePanel> joined) {
        TimePanel whole = run.size() == 1 ? run.get(0) : span(run);
        boolean same = true;
        for (int p = 0; same && run.size() > 1 && p < run.size(); p++) {
            TimePanel part = run.get(p);
            TimePanel again = whole.between(part.from(), part.to());
            for (int m = 0; m < scales.size(); m++) {
                double gap = 0;
                for (int k = 0; k < Legendre.ORDER; k++) {
                    gap += Math.abs(again.series(m)[k] - part.series(m)[k]);
                }
                same &= scales.get(m) * gap <= JOINING * accuracy * peak;
            }
        }
        if (same) {
            joined.add(whole);
        } else {
            join(run.subList(0, run.size() / 2), joined);
            join(run.subList(run.size() / 2, run.size()), joined);
        }
    }

    /** One panel over a run of them, which it meets at its own nodes. */
    private TimePanel span(List<TimePanel> run) {
        double to = run.get(run.size() - 1).to();
        return TimePanel.through(run.get(0).from(), to, time -> {
            double start = done.floorKey(Math.min(time, Math.nextDown(to)));
            return Objects.requireNonNull(done.get(start)).values(time);
        });
    }

    /** The edges of the panels. */
    double[] edges() {
        double[] edges = new double[done.size() + 1];
        int at = 0;
        for (TimePanel panel : done.values()) {
            edges[++at] = panel.to();
        }
        return edges;
    }

    /** The largest scaled error of a polynomial. */
    double miss() {
        return miss;
    }

    private void resolve(List<double[]> stretches, boolean room, List<double[]> halves) {
        double[] times = nodes(stretches);
        double[][] values = functions.at(times);
        for (int n = 0; n < times.length; n++) {
            for (int m = 0; m < scales.size(); m++) {
                peak = Math.max(peak, outputs.relevance(times[n]) * scales.get(m) * Math.abs(values[m][n]));
            }
        }
        for (int p = 0; p < stretches.size(); p++) {
            double from = stretches.get(p)[0];
            double to = stretches.get(p)[1];
            double[][] series = new double[scales.size()][];
            double tail = 0;
            double noise = 0;
            for (int m = 0; m < scales.size(); m++) {
                series[m] = Legendre.FINE.series(values[m], p * Legendre.ORDER);
                double last = Math.abs(series[m][Legendre.ORDER - 1]) + Math.abs(series[m][Legendre.ORDER - 2]);
                tail = Math.max(tail, scales.get(m) * last);
                double slope = Math.sqrt(Legendre.FINE.meanSquareSlope(series[m])) / (to - from);
                noise = Math.max(noise, scales.get(m) * slope * JITTER * Math.ulp(to));
            }
            boolean negligible = tail < noise || to - from < NARROWEST * to;
            tail *= outputs.relevance(to);
            if (tail > accuracy * peak && room && !negligible && to > earliest) {
                double cut = cut(from, to);
                halves.add(new double[] {from, cut});
                halves.add(new double[] {cut, to});
            } else {
                done.put(from, new TimePanel(from, to, series));
                miss = Math.max(miss, negligible ? 0 : tail);
            }
        }
    }

    private static double[] nodes(List<double[]> stretches) {
        double[] times = new double[stretches.size() * Legendre.ORDER];
        int at = 0;
        for (double[] stretch : stretches) {
            for (int i = 0; i < Legendre.ORDER; i++) {
                times[at++] = Legendre.FINE.innerNode(i, stretch[0], stretch[1]);
            }
        }
        return times;
    }

    /** An output time near the middle if there is one, since data often jump at one; else the middle. */
    private double cut(double from, double to) {
        double middle = (from + to) / 2;
        double after = outputs.ceiling(middle);
        double before = outputs.lower(middle);
        if (after > from && after < to) {
            return after;
        }
        return before > from ? before : middle;
    }
}
