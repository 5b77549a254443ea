package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.geometry.Curve;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.Charts;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.Findings;
import org.helmfree.internal.search.Interval;
import org.helmfree.internal.search.JetSample;
import org.helmfree.internal.search.Search;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Vector;

/** The parameters at which to cut a curve, from a {@link Search} along it. What it cannot cut out is refused. */
final class CurveBreaks {
    /** A closed curve is searched from this parameter once round, so that its start is nothing special. */
    static final double SEAM = 0.0123456789;

    /** Breaks nearer than this to an end, or to each other, are the same place. */
    static final double SAME = 1e-12;

    /** The share of the data's integral that may go unaccounted for: less than any tolerance can show. */
    private static final double LOST = 1e-9;

    /** The share of that integral by which rounding the breaks' places may change it. */
    private static final double ROUNDED = 1e-5;

    /** Data that change in time are cut wherever they switch before this time. */
    private static final double EVER = 1e30;

    /** The samples in which to count changes of sign, and the most that a test may have within one interval. */
    private static final int CLOSE = 256;

    private static final int MOST_CHANGES = 8;

    private final Chart chart;
    private final double from;
    private final double to;
    private final int samples;

    CurveBreaks(Curve curve, boolean closed, int samples, UserCoordinates coordinates) {
        from = closed ? SEAM : 0;
        to = from + 1;
        this.samples = samples;
        chart = coordinates.leave(Charts.along(curve, from, to));
    }

    Sample middle() {
        return chart.sample(new double[][] {{0.5}});
    }

    /** Whether a test changes sign at every scale, and so is zero but for rounding. */
    boolean flickers(Data test) {
        List<Double> coarse = changes(test, 0, 1, samples);
        if (coarse.size() <= 2) {
            return false;
        }
        double last = coarse.get(coarse.size() - 1);
        return changes(test, last - 1.0 / samples, last, CLOSE).size() > MOST_CHANGES;
    }

    private List<Double> changes(Data test, double low, double high, int count) {
        double[] ts = new double[count + 1];
        for (int i = 0; i <= count; i++) {
            ts[i] = Math.max(SAME, Math.min(1 - SAME, low + (high - low) * i / count));
        }
        double[] values = test.evaluate(chart.sample(new double[][] {ts})).re();
        List<Double> changes = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            if (values[i - 1] > 0 != values[i] > 0 && !Double.isNaN(values[i - 1] + values[i])) {
                changes.add(ts[i]);
            }
        }
        return changes;
    }

    /** Where a test may change. */
    List<Double> ofTest(Data test, String key) {
        Findings found = new Search(test, chart).sampling(samples).signs().run();
        if (found.doubt() > LOST) {
            throw tooFine(found, key);
        }
        return cuts(found);
    }

    /** A chart on which data show the switches that never move. Those without bounds are read at time 1. */
    static Chart always(Chart chart, Data data) {
        return data.dependsOnTime() && Enclosable.of(data).isPresent()
                ? chart.forAll(JetSample.TIME, new Interval(0, EVER)).watching(JetSample.Watch.NOT_TIME)
                : chart.at(1);
    }

    /** Where data jump or kink. */
    List<Double> ofData(Data data, String key) {
        Findings found = new Search(data, always(chart, data)).sampling(samples).run();
        if (!found.unresolved().isEmpty() && (data.dependsOnTime() || found.doubt() > LOST * found.mean())) {
            throw tooFine(found, key);
        }
        List<Double> cuts = cuts(found);
        boolean blurred = !data.dependsOnTime() && found.rounded() > ROUNDED * found.mean();
        if (blurred || (!cuts.isEmpty() && inSlivers(data, cuts) > LOST * meanBetween(data, cuts))) {
            throw new ProblemException(
                    key,
                    "it has a spike too narrow for the coordinates' rounding",
                    "spread the same total over at least a billionth of the side's length");
        }
        return cuts;
    }

    private ProblemException tooFine(Findings found, String key) {
        double[] place =
                chart.sample(List.of(found.unresolved().get(0).at())).points().get(0);
        return new ProblemException(
                key,
                "it has too many jumps or peaks to find them all, as near " + Notation.format(place),
                "replace the fine pattern by its average");
    }

    private List<Double> cuts(Findings found) {
        List<Double> cuts = new ArrayList<>();
        for (Findings.Mark mark : found.breaks()) {
            cuts.add(roundest(from + mark.at()[0] * (to - from)));
        }
        cuts.sort(null);
        return cuts;
    }

    /** A simple binary fraction within rounding, if there is one, so that a midpoint stays a midpoint. */
    private static double roundest(double cut) {
        double round = Math.rint(cut * 0x1p20) * 0x1p-20;
        return Math.abs(round - cut) <= 8 * Math.ulp(1.0) ? round : cut;
    }

    /** The integral of what the data add between cuts that are too close to be kept apart. */
    private double inSlivers(Data data, List<Double> cuts) {
        double sum = 0;
        for (int i = 1; i < cuts.size(); i++) {
            double gap = cuts.get(i) - cuts.get(i - 1);
            if (gap <= 2 * SAME) {
                double middle = cuts.get(i) - gap / 2;
                Vector values = at(data, middle - 2 * SAME, middle, middle + 2 * SAME);
                double excess = values.abs(1) - Math.max(values.abs(0), values.abs(2));
                sum += excess > 0 ? excess * gap : 0;
            }
        }
        return sum;
    }

    /** Roughly the data's mean modulus, from a sample between each two cuts. */
    private double meanBetween(Data data, List<Double> cuts) {
        double sum = 0;
        for (int i = 0; i <= cuts.size(); i++) {
            double low = i == 0 ? from : cuts.get(i - 1);
            double gap = (i == cuts.size() ? to : cuts.get(i)) - low;
            double size = gap > 2 * SAME ? at(data, low + gap / Math.E).abs(0) : 0;
            sum += size > 0 ? size * gap : 0;
        }
        return sum;
    }

    private Vector at(Data data, double... ts) {
        double[] parameters = new double[ts.length];
        for (int i = 0; i < ts.length; i++) {
            parameters[i] = Math.max(0, Math.min(1, ts[i] - from));
        }
        return data.evaluate(chart.sample(new double[][] {parameters}).withTime(1));
    }
}
