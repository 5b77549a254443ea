package org.helmfree.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.helmfree.internal.search.Detail.Kind;
import org.helmfree.internal.search.Findings.Mark;
import org.helmfree.internal.search.Findings.Peak;

/** Turns the last cells in which a {@link Subdivision} saw each detail into breaks, poles and peaks. */
final class FeatureCollector {
    /** A switch that rounding blurs over more than this runs along the chart, and is no break. */
    private static final double WIDEST_BREAK = 1e-6;

    /** A cell this thin is as good as a point. */
    private static final double POINT = 1e-9;

    /** The flanks of a peak or a pole reach this many of their own cells from it, or this many of its widths. */
    private static final double CELLS = 5;

    private static final double WIDTHS = 8;

    private record Trace(int id, Cell cell, double amplitude, double measure) {}

    private record Zone(Mark mark, double width) {}

    private final Inspector inspector;
    private final Chart chart;
    private final List<Trace> tops = new ArrayList<>();
    private final List<Zone> zones = new ArrayList<>();
    private final List<Mark> poles = new ArrayList<>();
    private double rounded;

    FeatureCollector(Inspector inspector, Chart chart) {
        this.inspector = inspector;
        this.chart = chart;
    }

    /** Notes a cell whose parts are free of a smooth detail. */
    void last(Cell cell, Detail detail, double measure) {
        tops.add(new Trace(detail.id(), cell, detail.amplitude(), measure));
    }

    /** Notes a detail of a cell that is not divided, because it is negligible or else as small as rounding allows. */
    void end(Section section, Cell cell, Detail detail, boolean atRounding) {
        Cell whole = section.lift(cell);
        double width = whole.thinnest();
        if (atRounding && width < POINT && Double.isFinite(detail.amplitude())) {
            rounded += detail.amplitude() * section.share() * cell.measure();
        }
        boolean sampled = inspector instanceof SamplingInspector;
        if (detail.kind() == Kind.SWITCH || sampled) {
            boolean located = sampled || detail.argument().isBlurred() || width < POINT;
            if (atRounding && located && width < WIDEST_BREAK && (sampled || cell.dimension() == 1)) {
                Interval zeros = cell.dimension() == 1 ? detail.argument().zeros() : Interval.ALL;
                double offset = zeros.magnitude() < WIDTHS ? zeros.middle() : 0;
                zones.add(new Zone(new Mark(detail.id(), section.point(cell, offset), detail.amplitude()), width));
            }
        } else if (detail.kind() == Kind.POLE || atRounding || (width < WIDEST_BREAK && whole.isAtSide())) {
            poles.add(new Mark(detail.id(), whole.centre(), detail.amplitude()));
        }
    }

    /** Reports for one term among several, but for peaks of no more than a given importance or amplitude. */
    void report(Findings findings, int term, int terms, double negligible, double faintest, Runnable checkpoint) {
        for (Mark mark : chart.dimension() == 1 ? merged() : marks()) {
            findings.breaks.add(new Mark(mark.id() * terms + term, mark.at(), mark.amplitude()));
        }

        findings.rounded += rounded;
        List<Peak> peaks = new ArrayList<>();
        tops.sort(Comparator.comparingDouble(trace -> -trace.amplitude));
        for (Trace top : tops) {
            if (top.amplitude * top.measure > negligible && top.amplitude > faintest && !isFlank(top, peaks)) {
                checkpoint.run();
                PatternSearch descent = new PatternSearch(inspector.depth(top.id, chart, top.cell), chart, top.cell);
                Peak peak = descent.peak(top.id, top.amplitude);
                if (!isKnown(peak, peaks) && shows(peak)) {
                    peaks.add(peak);
                }
            }
        }
        for (Peak peak : peaks) {
            // Samples cannot tell which peaks are parts of one ridge.
            int id = inspector instanceof SamplingInspector ? findings.peaks.size() + 1 : peak.id() * terms + term;
            findings.peaks.add(new Peak(id, peak.at(), peak.widths(), peak.amplitude(), peak.rise()));
        }
    }

    /** Whether the detail matters at the top to which a descent led: a condition may hide it there, or it is a pole. */
    private boolean shows(Peak peak) {
        Cell cell = Cell.whole(chart.dimension());
        for (int axis = 0; axis < cell.dimension(); axis++) {
            double at = peak.at()[axis];
            double reach = CELLS * peak.widths()[axis];
            if (peak.widths()[axis] < Math.ulp(at)) {
                return false;
            }
            cell = cell.with(axis, Math.max(0, at - reach), Math.min(1, at + reach));
        }
        if (inspector instanceof SamplingInspector) {
            return true;
        }
        for (Detail detail : inspector.inspect(chart, cell).details()) {
            if (detail.id() == peak.id()) {
                return true;
            }
        }
        return false;
    }

    private List<Mark> marks() {
        List<Mark> marks = new ArrayList<>();
        for (Zone zone : zones) {
            marks.add(zone.mark);
        }
        return marks;
    }

    /** On a line, the neighbouring zones of one switch are one break. */
    private List<Mark> merged() {
        zones.sort(Comparator.comparingInt((Zone zone) -> zone.mark.id())
                .thenComparingDouble(zone -> zone.mark.at()[0]));
        List<Mark> marks = new ArrayList<>();
        for (int first = 0, last = 0; first < zones.size(); first = ++last) {
            Mark mark = zones.get(first).mark;
            while (last + 1 < zones.size() && touch(zones.get(last), zones.get(last + 1))) {
                last++;
            }
            double middle = (mark.at()[0] + zones.get(last).mark.at()[0]) / 2;
            marks.add(new Mark(mark.id(), new double[] {middle}, mark.amplitude()));
        }
        return marks;
    }

    private static boolean touch(Zone one, Zone next) {
        return one.mark.id() == next.mark.id() && next.mark.at()[0] - one.mark.at()[0] <= one.width + next.width;
    }

    private boolean isFlank(Trace top, List<Peak> peaks) {
        for (int i = peaks.size() - 1; i >= 0; i--) {
            if (peaks.get(i).id() == top.id && isBeside(top.cell, peaks.get(i))) {
                return true;
            }
        }
        for (Mark pole : poles) {
            if (pole.id() == top.id && isNear(top.cell, pole.at())) {
                return true;
            }
        }
        for (Zone zone : inspector instanceof SamplingInspector ? zones : List.<Zone>of()) {
            if (isNear(top.cell, zone.mark.at())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isNear(Cell cell, double[] point) {
        for (int axis = 0; axis < point.length; axis++) {
            if (Math.abs(cell.at(axis, 0) - point[axis]) > CELLS * cell.width(axis)) {
                return false;
            }
        }
        return true;
    }

    /** Along a ridge, where its width is the whole chart, only the cell's own length counts. */
    private static boolean isBeside(Cell cell, Peak peak) {
        for (int axis = 0; axis < cell.dimension(); axis++) {
            double width = peak.widths()[axis];
            double reach =
                    cell.width(axis) + (width < 1 ? Math.min(WIDTHS * width, width + CELLS * cell.width(axis)) : 0);
            if (Math.abs(cell.at(axis, 0) - peak.at()[axis]) > reach) {
                return false;
            }
        }
        return true;
    }

    static boolean isKnown(Peak peak, List<Peak> peaks) {
        for (int i = peaks.size() - 1; i >= 0; i--) {
            Peak other = peaks.get(i);
            boolean same = other.id() == peak.id();
            for (int axis = 0; same && axis < peak.at().length; axis++) {
                double width = peak.widths()[axis];
                same = Math.abs(other.at()[axis] - peak.at()[axis]) <= (width < 1 ? width : 0);
            }
            if (same) {
                return true;
            }
        }
        return false;
    }
}
