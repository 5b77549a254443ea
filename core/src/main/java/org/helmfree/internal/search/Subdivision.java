package org.helmfree.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.helmfree.internal.search.Detail.Kind;
import org.helmfree.internal.search.Findings.Piece;
import org.jspecify.annotations.Nullable;

/**
 * The subdivision of one chart for one term. The cell that may hide most is halved first.
 *
 * <p>A jump or a ridge would take endless cells in two dimensions or more. But where all of a cell's details depend on
 * one smooth quantity they are parallel sheets, and a line across the cell meets them all; that line is searched.
 */
final class Subdivision {
    /** A detail is dropped once it cannot change the data's mean modulus by this share. */
    private static final double NEGLIGIBLE = 1e-13;

    /** The longest side of a cell that one line may stand for, by dimension: enough lines to show a sheet's shape. */
    private static final double[] SHEET = {0, 0, 1.0 / 16, 1.0 / 8, 1.0 / 4};

    /** A piece is narrow if it is thinner than this: about the spacing of the rules that measure misfits. */
    private static final double NARROW = 1.0 / 48;

    /** A piece thinner than this beside a jump may be on either side of it, for a method that places it to rounding. */
    private static final double HAIRLINE = 1e-11;

    /** Rounding may hide a switch in a cell of a curve that is shorter than this. */
    private static final double STAIR = 1e-14;

    /** No side is made shorter than this, though parameters near zero could be. */
    private static final double SHORTEST = 1e-24;

    /** The further cells that data without bounds get, by dimension: about half a million samples. */
    private static final int[] MOST_SAMPLED = {0, 50_000, 6000, 1000, 100};

    /** What has less than this share of a peak's amplitude is only its tail: the top has then been resolved. */
    private static final double TAIL = 0.5;

    private static final int CHECK_EVERY = 256;

    /** A cell with its details, and the share of the chart that it stands for. */
    private record Look(Cell cell, ComplexJet jet, List<Detail> details, double measure, double amplitude) {
        double importance() {
            return amplitude * measure;
        }

        /** Whether a detail of a larger cell goes on here, with more than its tail. */
        boolean continues(Detail earlier, double share) {
            double tail = Double.isFinite(earlier.amplitude()) ? share * earlier.amplitude() : 0;
            for (Detail detail : details) {
                if (detail.id() == earlier.id() && (detail.amplitude() > tail || detail.kind() == Kind.POLE)) {
                    return true;
                }
            }
            return false;
        }

        boolean switches() {
            for (Detail detail : details) {
                if (detail.kind() == Kind.SWITCH) {
                    return true;
                }
            }
            return false;
        }
    }

    private final Inspector inspector;
    private final Chart chart;
    private final Runnable checkpoint;
    private final boolean sampled;
    private final FeatureCollector features;
    private final List<Piece> narrow = new ArrayList<>();
    private final List<Piece> unresolved = new ArrayList<>();
    private int remaining;
    private double mean;

    /** The importance of the peaks that are resolved. It sets a scale where the cells' centres say nothing. */
    private double resolved;

    Subdivision(Inspector inspector, Chart chart, int limit, Runnable checkpoint) {
        this.inspector = inspector;
        this.chart = chart;
        this.checkpoint = checkpoint;
        sampled = inspector instanceof SamplingInspector;
        features = new FeatureCollector(inspector, chart);
        remaining = sampled ? MOST_SAMPLED[chart.dimension()] : limit;
    }

    /** Starts from so many cells along each axis, and adds what it finds as that of one term among several. */
    void run(int count, Findings findings, int term, int terms) {
        List<Cell> cells = Cell.whole(chart.dimension()).divided(count);
        remaining += cells.size();
        explore(new Section(chart), cells);
        double faintest =
                inspector instanceof SamplingInspector sampler ? SamplingInspector.FAINT * sampler.largest() : 0;
        features.report(findings, term, terms, NEGLIGIBLE * (mean + resolved), faintest, checkpoint);
        findings.narrow.addAll(narrow);
        findings.unresolved.addAll(sampled ? List.of() : unresolved);
        findings.mean += mean;
        findings.piecewise |= sampled && !unresolved.isEmpty();
    }

    private void explore(Section section, List<Cell> first) {
        PriorityQueue<Look> pending = new PriorityQueue<>(new Urgency(sampled));
        for (Cell cell : first) {
            admit(section, look(section, cell), pending);
        }
        while (!pending.isEmpty()) {
            Look look = pending.remove();
            boolean mustLocate = look.cell.dimension() == 1 && look.switches();
            if (isAtRounding(look)
                    || (!sampled && !mustLocate && look.importance() <= NEGLIGIBLE * (mean + resolved))) {
                end(section, look);
            } else if (remaining <= 0) {
                unresolved.add(piece(section, look, look.amplitude));
                keep(section, look);
            } else if (!isDoneAsSheet(section, look)) {
                divide(section, look, pending);
            }
        }
    }

    /** Samples are followed level by level. On a line, switches are located one after another, to save memory. */
    private record Urgency(boolean sampled) implements Comparator<Look> {
        @Override
        public int compare(Look one, Look other) {
            int order = Double.compare(of(other), of(one));
            return order != 0 ? order : Double.compare(one.measure, other.measure);
        }

        private double of(Look look) {
            if (sampled) {
                return look.cell.width(look.cell.longest()) + look.measure;
            }
            return look.cell.dimension() == 1 && look.switches() ? Double.POSITIVE_INFINITY : look.importance();
        }
    }

    private Look look(Section section, Cell cell) {
        if (--remaining % CHECK_EVERY == 0) {
            checkpoint.run();
        }
        ComplexJet jet = inspector.inspect(section.chart(), cell);
        List<Detail> details = jet.details();
        double amplitude = 0;
        for (Detail detail : details) {
            amplitude = Math.max(amplitude, detail.amplitude());
        }
        return new Look(cell, jet, details, section.share() * cell.measure(), amplitude);
    }

    private void admit(Section section, Look look, PriorityQueue<Look> pending) {
        if (look.details.isEmpty()) {
            mean += look.measure * keep(section, look);
        } else {
            pending.add(look);
        }
    }

    /** Keeps a finished cell as a piece if it is narrow, and returns the modulus at its centre. */
    private double keep(Section section, Look look) {
        double size = Math.hypot(look.jet.re().witness(0), look.jet.im().witness(0));
        if (chart.dimension() > 1 && Double.isFinite(size) && isNarrow(section.lift(look.cell))) {
            narrow.add(piece(section, look, size));
        }
        return Double.isFinite(size) ? size : 0;
    }

    private static boolean isNarrow(Cell cell) {
        return cell.thinnest() < NARROW && cell.thinnest() > HAIRLINE;
    }

    private static Piece piece(Section section, Look look, double size) {
        Cell cell = section.lift(look.cell);
        return new Piece(section.centre(look.cell), look.measure, cell.width(cell.longest()), size);
    }

    /** Whether halving can tell no more. A detail whose argument itself jumps does not count: that jump does. */
    private static boolean isAtRounding(Look look) {
        boolean blurred = false;
        boolean sharp = false;
        for (Detail detail : look.details) {
            boolean lost = detail.argument().isBlurred();
            blurred |= lost;
            sharp |= !lost && Double.isFinite(detail.argument().reach());
        }
        return (blurred && !sharp) || axisToHalve(look) < 0;
    }

    private void end(Section section, Look look) {
        boolean rounded = isAtRounding(look);
        for (Detail detail : look.details) {
            features.end(section, look.cell, detail, rounded);
        }
    }

    /** The longest of the axes along which the largest detail's argument changes much; −1 if none can be halved. */
    private static int axisToHalve(Look look) {
        Detail largest = look.details.get(0);
        for (Detail detail : look.details) {
            boolean larger = detail.amplitude() > largest.amplitude()
                    || largest.argument().isBlurred();
            largest = larger && !detail.argument().isBlurred() ? detail : largest;
        }
        Cell cell = look.cell;
        int best = -1;
        for (Detail detail : look.details) {
            double most = 0;
            for (int axis = 0; axis < cell.dimension(); axis++) {
                most = Math.max(most, detail.argument().slope(axis).magnitude());
            }
            for (int axis = 0; detail.amplitude() == largest.amplitude() && axis < cell.dimension(); axis++) {
                boolean matters = detail.argument().slope(axis).magnitude() > most / 3 || most == 0;
                matters |= Double.isInfinite(detail.argument().slope(axis).magnitude());
                boolean room = cell.width(axis) > Math.max(SHORTEST, 2 * Math.ulp(cell.high(axis)));
                best = matters && room && (best < 0 || cell.width(axis) > cell.width(best)) ? axis : best;
            }
        }
        return best;
    }

    private boolean isDoneAsSheet(Section section, Look look) {
        double[] direction = across(look);
        if (direction == null) {
            return false;
        }
        Detail first = look.details.get(0);
        boolean flank = look.details.size() == 1
                && first.kind() == Kind.PEAK
                && first.argument().rises();
        if (look.cell.width(look.cell.longest()) > SHEET[look.cell.dimension()]) {
            return false;
        }
        if (flank) {
            // One front, or the side of a peak whose top is elsewhere: a descent from here finds either.
            features.last(look.cell, first, look.measure);
            keep(section, look);
            mean += look.measure * look.jet.modulus().low();
        } else {
            explore(Section.across(chart, look.cell, direction), List.of(Cell.whole(1)));
        }
        return true;
    }

    /** The one direction in which all of a cell's details change, if there is one. */
    private static double @Nullable [] across(Look look) {
        double[] shared = look.details.get(0).argument().direction();
        for (Detail detail : look.details) {
            double[] own = detail.argument().direction();
            if (shared == null || own == null || !Jet.areParallel(shared, own)) {
                return null;
            }
        }
        return shared;
    }

    private void divide(Section section, Look look, PriorityQueue<Look> pending) {
        List<Look> parts = new ArrayList<>();
        for (Cell part : parts(look)) {
            parts.add(look(section, part));
        }
        for (Detail detail : look.details) {
            boolean goesOn = detail.kind() == Kind.SWITCH;
            for (Look part : parts) {
                goesOn |= part.continues(detail, sampled ? 0 : TAIL);
            }
            if (!goesOn) {
                features.last(section.lift(look.cell), detail, look.measure);
            }
            if (detail.kind() == Kind.SWITCH && look.cell.dimension() == 1 && !chart.isAffine()) {
                keepIfLost(section, detail, parts);
            }
            if (detail.kind() == Kind.PEAK
                    && parts.get(0).details.isEmpty()
                    && parts.get(1).details.isEmpty()) {
                resolved += Double.isFinite(detail.amplitude()) ? detail.amplitude() * look.measure : 0;
            }
        }
        for (Look part : parts) {
            admit(section, part, pending);
        }
    }

    /** At the scale of rounding a curve is a staircase, and a switch may fall between the bounds of two steps. */
    private void keepIfLost(Section section, Detail detail, List<Look> parts) {
        if (parts.stream().flatMap(part -> part.details.stream()).noneMatch(kept -> kept.id() == detail.id())) {
            parts.stream()
                    .filter(part -> part.cell.width(0) < STAIR)
                    .findFirst()
                    .ifPresent(part -> features.end(section, part.cell, detail, true));
        }
    }

    /** Halves or, on a line, what lies before, in and after the stretch to which Newton's method confines a switch. */
    private static List<Cell> parts(Look look) {
        Cell cell = look.cell;
        for (Detail detail : cell.dimension() == 1 ? look.details : List.<Detail>of()) {
            Interval zeros = detail.kind() == Kind.SWITCH ? detail.argument().zeros() : Interval.ALL;
            double from = Math.max(cell.low(0), Math.nextDown(cell.at(0, zeros.low())));
            double to = Math.min(cell.high(0), Math.nextUp(cell.at(0, zeros.high())));
            if (zeros.low() < 1 && zeros.high() > -1 && to - from < cell.width(0) / 2) {
                List<Cell> parts = new ArrayList<>();
                double[] ends = {cell.low(0), from, to, cell.high(0)};
                for (int i = 1; i < ends.length; i++) {
                    if (ends[i] > ends[i - 1]) {
                        parts.add(cell.with(0, ends[i - 1], ends[i]));
                    }
                }
                return parts;
            }
        }
        // A sheet is cut into cells that are short enough for a line each.
        int axis = axisToHalve(look);
        axis = across(look) != null && cell.width(axis) <= SHEET[cell.dimension()] ? cell.longest() : axis;
        return List.of(cell.half(axis, false), cell.half(axis, true));
    }
}
