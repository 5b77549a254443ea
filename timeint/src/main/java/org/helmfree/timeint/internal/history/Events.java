package org.helmfree.timeint.internal.history;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.Findings;
import org.helmfree.internal.search.Interval;
import org.helmfree.internal.search.JetSample;
import org.helmfree.internal.search.Search;
import org.helmfree.internal.text.Notation;
import org.helmfree.solver.Task;

/** The times at which data jump, kink or peak, from a {@link Search}. Sampling alone would step over a short pulse. */
public final class Events {
    // The limits and shares here are empirical: they trade the work of the search against what it may miss.

    /** The first samples of data without bounds. */
    private static final int SAMPLES = 4096;

    /** Enough for some forty thousand pulses; more would not fit into {@link TimeBisection}. */
    private static final int MOST_CELLS = 1_500_000;

    /** The share of the data's integral that the search may leave unaccounted for. */
    private static final double LOST = 1e-9;

    /** The share of that integral that may depend on the rounding of the events' times. */
    private static final double ROUNDED = 1e-4;

    /** Times that differ by less than this, relatively, are the same. */
    private static final double SAME = 1e-14;

    /** A pulse gets events at distances that grow by this factor, out to this share of the horizon. */
    private static final double GRADING = 3;

    private static final double GRADED = 1.0 / 512;

    /** Data are bounded for u up to this many times its initial size, or its unit if that is more. */
    private static final double REACH_OF_U = 1000;

    /** An exterior domain's data are bounded over this many of its sizes. */
    private static final double EXTERIOR = 1000;

    private final Task task;
    private final Data data;
    private final double horizon;
    private final OutputTimes outputs;
    private final NavigableSet<Double> found = new TreeSet<>();

    private Events(Task task, Data data, double horizon) {
        this.task = task;
        this.data = data;
        this.horizon = horizon;
        this.outputs = new OutputTimes(task);
    }

    /**
     * The events strictly between time 0 and the horizon: those that all places share, and those at some places.
     *
     * @throws ProblemException if there are too many to find, or one is too brief for the clock
     */
    public static NavigableSet<Double> of(Task task, Data data, Probes probes, double horizon) {
        Events events = new Events(task, data, horizon);
        if (!data.dependsOnTime() || probes.size() == 0) {
            return events.found;
        }
        if (Enclosable.of(data).isPresent()) {
            events.search(anywhere(task, events.at(probes, 0)).watching(JetSample.Watch.NOT_SPACE));
        }
        boolean local = data.dependsOnSpace() || Enclosable.of(data).isEmpty();
        for (int place = 0; local && place < probes.size(); place++) {
            events.search(events.at(probes, place).watching(JetSample.Watch.SPACE));
        }
        return events.found;
    }

    private Chart at(Probes probes, int place) {
        return Chart.place(probes.select(new int[] {place}).sample()).during(0, horizon);
    }

    private static Chart anywhere(Task task, Chart somewhere) {
        Domain domain = task.domain();
        Chart chart = somewhere;
        for (int axis = 0; axis < domain.dimension(); axis++) {
            Interval margin = Interval.around(0, domain.isExterior() ? EXTERIOR * domain.size() : 0);
            chart = chart.forAll(axis, new Interval(domain.min()[axis], domain.max()[axis]).plus(margin))
                    .forAll(JetSample.NORMAL + axis, new Interval(-1, 1));
        }
        double initial = task.initial().evaluate(Sample.of(task.samples())).maxAbs();
        return chart.forAll(JetSample.SOLUTION, Interval.around(0, REACH_OF_U * (initial > 1 ? initial : 1)));
    }

    private void search(Chart chart) {
        Findings findings = new Search(data, chart)
                .sampling(SAMPLES)
                .limit(MOST_CELLS)
                .checking(task::checkpoint)
                .run();
        if (findings.doubt() > LOST * findings.mean()) {
            double time = horizon * findings.unresolved().get(0).at()[0];
            throw new ProblemException(
                    DerivedData.keyOf(data),
                    "it has too many pulses or switches to find them all, as near t = " + Notation.format(time),
                    "replace the fast pattern by its average, or ask for earlier times");
        }
        if (!data.dependsOnSpace() && findings.rounded() > ROUNDED * findings.mean()) {
            throw new ProblemException(
                    DerivedData.keyOf(data),
                    "it has a pulse too brief for the rounding of the time",
                    "spread the same total over at least a billionth of the time at which it comes");
        }
        for (Findings.Mark mark : findings.breaks()) {
            add(horizon * mark.at()[0]);
        }
        for (Findings.Peak peak : findings.peaks()) {
            addIfRoom(peak.at()[0], Math.min(peak.widths()[0], GRADED));
            for (double away = peak.widths()[0]; away < GRADED; away *= GRADING) {
                boolean crowded = addIfRoom(peak.at()[0] - away, away);
                if (addIfRoom(peak.at()[0] + away, away) && crowded) {
                    break;
                }
            }
        }
    }

    /** Adds an event unless an end or another lies within room/2, and returns whether one does. In horizons. */
    private boolean addIfRoom(double at, double room) {
        boolean crowded = at < room / 2
                || at > 1 - room / 2
                || !found.subSet(horizon * (at - room / 2), horizon * (at + room / 2))
                        .isEmpty();
        if (!crowded) {
            add(horizon * at);
        }
        return crowded;
    }

    /** Adds an event, moved onto an output time if it is one but for rounding. */
    private void add(double time) {
        double output = outputs.ceiling(time * (1 - SAME));
        double event = output <= time * (1 + SAME) ? output : time;
        boolean inside = event > SAME * task.times().get(0) && event < horizon * (1 - SAME);
        if (inside && found.subSet(event * (1 - SAME), event * (1 + SAME)).isEmpty()) {
            found.add(event);
        }
    }
}
