package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Curve;
import org.helmfree.internal.geometry.plane.Curves;
import org.helmfree.solver.Boundary.Arc;

/** Cuts one smooth edge into arcs, each with one condition and data that neither jump nor kink. */
final class EdgeCutter {
    /** A test is sampled this many times as densely as data, because a window of it may be narrow. */
    private static final int FOR_TESTS = 8;

    /** A stretch of the edge's parameter and the condition on it. */
    private record Run(double from, double to, int condition) {}

    private final ConditionSelector selector;
    private final UserCoordinates coordinates;
    private final Curve curve;
    private final List<String> names;
    private final boolean closed;
    private final int intervals;

    /** Takes whether the edge closes smoothly, and the number of intervals in which to sample its data. */
    EdgeCutter(
            ConditionSelector selector,
            UserCoordinates coordinates,
            Curve curve,
            List<String> names,
            boolean closed,
            int intervals) {
        this.selector = selector;
        this.coordinates = coordinates;
        this.curve = curve;
        this.names = names;
        this.closed = closed;
        this.intervals = intervals;
    }

    List<Arc> arcs() {
        List<Run> runs = new ArrayList<>();
        List<Run> byCondition = byCondition();
        for (Run run : byCondition) {
            boolean isWhole = closed && byCondition.size() == 1;
            List<Double> cuts = dataBreaks(Curves.part(curve, run.from(), run.to()), isWhole, run.condition());
            double[] ends = ends(cuts, isWhole);
            for (int i = 1; i < ends.length; i++) {
                runs.add(new Run(along(run, ends[i - 1]), along(run, ends[i]), run.condition()));
            }
            if (isWhole && ends.length == 2 && !cuts.isEmpty()) {
                // One arc would pass for a smooth closed curve, and hide the break between its ends.
                runs.set(0, new Run(ends[0], ends[0] + 0.5, run.condition()));
                runs.add(new Run(ends[0] + 0.5, ends[1], run.condition()));
            }
        }
        List<Arc> arcs = new ArrayList<>();
        for (Run run : runs) {
            double lap = run.from() >= 1 ? 1 : 0;
            arcs.add(new Arc(Curves.part(curve, run.from() - lap, run.to() - lap), run.condition(), names));
        }
        return arcs;
    }

    private static double along(Run run, double t) {
        return t == 1 ? run.to() : run.from() + t * (run.to() - run.from());
    }

    /** The ends of the stretches between cuts: from 0 to 1 or, round a closed curve, from the first cut to itself. */
    private static double[] ends(List<Double> cuts, boolean round) {
        List<Double> sorted = new ArrayList<>();
        for (double cut : cuts) {
            sorted.add(round && cut >= 1 ? cut - 1 : cut);
        }
        sorted.sort(null);
        double first = round && !sorted.isEmpty() ? sorted.get(0) : 0;
        double[] ends = new double[sorted.size() + 2];
        ends[0] = first;
        int count = 1;
        for (double cut : sorted) {
            if (cut - ends[count - 1] > 2 * CurveBreaks.SAME && first + 1 - cut > 2 * CurveBreaks.SAME) {
                ends[count++] = cut;
            }
        }
        ends[count++] = first + 1;
        return Arrays.copyOf(ends, count);
    }

    private List<Run> byCondition() {
        double[] ends = ends(testBreaks(), closed);
        double[] middles = new double[ends.length - 1];
        for (int i = 0; i < middles.length; i++) {
            // Off the middle, where a test such as x != 0 may fail at a single point.
            middles[i] = ends[i] + (0.5 - CurveBreaks.SEAM) * (ends[i + 1] - ends[i]);
        }
        ArcPoints points = new ArcPoints(curve, middles);
        int[] chosen = selector.at(names, coordinates.sample(points.points(), points.normals()), true);
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < chosen.length; i++) {
            boolean goesOn = i > 0 && chosen[i] == chosen[i - 1];
            double from = goesOn ? runs.remove(runs.size() - 1).from() : ends[i];
            runs.add(new Run(from, ends[i + 1], chosen[i]));
        }
        if (runs.size() == 1) {
            return List.of(new Run(0, 1, chosen[0]));
        }
        if (closed && chosen[0] == chosen[chosen.length - 1]) {
            Run last = runs.remove(runs.size() - 1);
            runs.add(new Run(last.from(), runs.remove(0).to() + 1, chosen[0]));
        }
        return runs;
    }

    private List<Double> testBreaks() {
        List<Double> cuts = new ArrayList<>();
        List<Integer> candidates = selector.candidates(names);
        if (!selector.hasTests(candidates)) {
            return cuts;
        }
        CurveBreaks breaks = new CurveBreaks(curve, closed, FOR_TESTS * intervals, coordinates);
        for (int candidate : candidates) {
            Optional<Data> test = selector.get(candidate).region();
            if (test.isEmpty()) {
                continue;
            }
            if (breaks.flickers(test.get())) {
                throw new ProblemException(
                        ConditionSelector.key(candidate) + ".where",
                        "on " + selector.where(names, breaks.middle(), 0) + " rounding decides the test",
                        "leave a margin, as in r > 0.999 for r >= 1, or select the part with on");
            }
            cuts.addAll(breaks.ofTest(test.get(), ConditionSelector.key(candidate) + ".where"));
        }
        return cuts;
    }

    private List<Double> dataBreaks(Curve stretch, boolean round, int index) {
        Condition condition = selector.get(index);
        List<Double> cuts = new ArrayList<>();
        CurveBreaks breaks = null;
        for (ConditionData.Member member : ConditionData.Member.values()) {
            Data data = member.of(condition);
            if (data.dependsOnSpace()) {
                breaks = breaks == null ? new CurveBreaks(stretch, round, intervals, coordinates) : breaks;
                cuts.addAll(breaks.ofData(data, member.key(condition, index)));
            }
        }
        return cuts;
    }
}
