package org.helmfree.timeint.internal.history;

import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import org.helmfree.Data;
import org.helmfree.numerics.internal.series.PiecewiseSeries;
import org.helmfree.solver.Task;

/**
 * Real data that change in time, as a short sum of products φ(x)·θ(t).
 *
 * @param shapes each φ, the largest first; none if the data are zero
 * @param sizes the largest modulus of each φ
 * @param signal each θ; {@link Signal#STEP} if the data turn out not to change
 * @param miss the largest error of the sum, at places and times that did not shape it
 * @param crest a value, at least 1, that the first θ reaches
 */
public record Separation(List<Data> shapes, List<Double> sizes, Signal signal, double miss, double crest) {
    // The counts and margins here are empirical: larger ones miss less of the data, and take longer to read them.

    /** With 16 nodes each, these pieces leave no gap above a five-thousandth of the time. */
    private static final int FIRST_PIECES = 512;

    /** The places, of each kind, at which data are followed through time to find the first pieces. */
    private static final int WATCHED_PLACES = 12;

    private static final int PIECES_PER_STOP = 16;

    /** The largest table for the cross approximation. */
    private static final int MOST_TIMES = 1500;

    private static final int MOST_PLACES = 4000;

    /** Each round halves the spacing of the table. That is cheap on an outline, which gets more. */
    private static final int MOST_ROUNDS = 3;

    private static final int MOST_OUTLINE_ROUNDS = 5;

    /** Places that were not in the table are missed by a few times what is left in it. */
    private static final double MARGIN = 0.2;

    /** An even edge is left out if an event lies within this share of a piece of it. */
    private static final double CROWDED = 0.2;

    /** Formulas are not evaluated much better than this. */
    private static final double FINEST = 2e-13;

    /**
     * Separates a source or one condition's values.
     *
     * @param condition its index, or {@link Probes#INSIDE}
     * @param horizon the time up to which the sum must hold
     * @param tolerance relative to the data's size
     */
    public static Separation of(Task task, Data data, int condition, double horizon, double tolerance) {
        double accuracy = Math.max(tolerance, FINEST);
        DetailPlaces details = DetailPlaces.of(task, data, condition, horizon);
        double[] edges = watch(task, data, watched(task, data, condition, details), horizon, accuracy);
        int most = condition == Probes.INSIDE || task.domain().dimension() == 3 ? MOST_ROUNDS : MOST_OUTLINE_ROUNDS;
        for (int round = 1; ; round++) {
            double fineness = Math.scalb(1.0, round - 1);
            Probes places = places(task, data, condition, fineness).and(details.places());
            CrossApproximation cross =
                    new CrossApproximation(task, data, places, times(edges, 2 * round), MARGIN * accuracy);
            List<Double> sizes = cross.sizes();
            TimeBisection bisection = new TimeBisection(task, cross::factors, sizes, accuracy);
            PiecewiseSeries factors = bisection.resolve(edges);
            edges = factors.edges();
            double miss = cross.miss(
                    places(task, data, condition, 1.2 * fineness).and(details.places()), times(edges, 2 * round + 1));
            boolean met = sizes.isEmpty() ? miss == 0 && !data.dependsOnSpace() : miss <= accuracy * sizes.get(0);
            if (met || round == most || sizes.size() == CrossApproximation.MOST_PRODUCTS || task.isOutOfTime()) {
                PiecewiseSignal signal = new PiecewiseSignal(factors, bisection.joined(factors.pieces()));
                return new Separation(
                        cross.shapes(),
                        sizes,
                        signal.isStep() ? Signal.STEP : signal,
                        miss + bisection.miss() + details.doubt(),
                        cross.crest());
            }
        }
    }

    /** A few places spread evenly, and a few where the data have detail. */
    private static Probes watched(Task task, Data data, int condition, DetailPlaces details) {
        return places(task, data, condition, 1).few(WATCHED_PLACES).and(details.few(WATCHED_PLACES));
    }

    /** The edges of pieces on which data are polynomials in time, at a few places. */
    private static double[] watch(Task task, Data data, Probes watched, double horizon, double accuracy) {
        double last = OutputTimes.last(task);
        List<Double> equal = Collections.nCopies(watched.size(), 1.0);
        double[] edges = firstEdges(Events.of(task, data, watched, horizon), horizon);
        edges = new TimeBisection(task, times -> watched.read(data, times, last), equal, accuracy)
                .resolve(edges)
                .edges();
        if (edges[1] <= TimeBisection.EARLIEST * task.times().get(0)) {
            // The halving ran into time 0. If the data are infinite there, this throws and names the place.
            data.evaluateFinite(watched.sample());
        }
        return edges;
    }

    /**
     * The times that a stepper must stop at, lest it step over a jump or a pulse in real data. Data that do not declare
     * their peaks also get a stop at each locally narrowest piece, and at every few pieces for the wider pulses.
     */
    public static NavigableSet<Double> stops(Task task, Data data, int condition, double tolerance) {
        double last = OutputTimes.last(task);
        Probes watched = watched(task, data, condition, DetailPlaces.of(task, data, condition, last));
        NavigableSet<Double> stops = Events.of(task, data, watched, last);
        if (data.exponents().isPresent()) {
            return stops;
        }
        double[] edges = watch(task, data, watched, last, Math.max(tolerance, FINEST));
        for (int p = 1; p + 2 < edges.length; p++) {
            double width = edges[p + 1] - edges[p];
            boolean narrowest = 1.5 * width < edges[p] - edges[p - 1] && width < 1.5 * (edges[p + 2] - edges[p + 1]);
            if (narrowest || p % PIECES_PER_STOP == 0) {
                stops.add(edges[p + 1]);
            }
        }
        return stops;
    }

    private static Probes places(Task task, Data data, int condition, double fineness) {
        return data.dependsOnSpace()
                ? Probes.over(task, condition, fineness).few(MOST_PLACES)
                : Probes.over(task, condition, 1).few(1);
    }

    private static double[] firstEdges(NavigableSet<Double> events, double horizon) {
        double width = horizon / FIRST_PIECES;
        for (int p = 1; p < FIRST_PIECES; p++) {
            if (events.subSet((p - CROWDED) * width, (p + CROWDED) * width).isEmpty()) {
                events.add(p * width);
            }
        }
        events.add(horizon);
        double[] edges = new double[events.size() + 1];
        int at = 0;
        for (double edge : events) {
            edges[++at] = edge;
        }
        return edges;
    }

    /** A time in each piece, or in a scattered choice of them; other times for another seed. */
    private static double[] times(double[] edges, int seed) {
        int pieces = edges.length - 1;
        double[] times = new double[Math.min(pieces, MOST_TIMES)];
        for (int n = 0; n < times.length; n++) {
            double at = (n + Probes.scatter(n + seed * MOST_TIMES)) * pieces / times.length;
            int piece = (int) at;
            times[n] = edges[piece] + (at - piece) * (edges[piece + 1] - edges[piece]);
        }
        return times;
    }
}
