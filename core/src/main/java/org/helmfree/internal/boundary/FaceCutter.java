package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Patch;
import org.helmfree.geometry.Patch.Topology;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.Charts;
import org.helmfree.internal.search.Findings;
import org.helmfree.internal.search.Search;

/**
 * Cuts a face wherever its condition changes, or its data switch, along a line of constant u or v or round a circle.
 * Changes along other curves stay inside the pieces.
 */
final class FaceCutter {

    /** Changes at parameters nearer than this are on one line. */
    private static final double SAME = 1e-10;

    /** With more cuts than this each way, the pieces would cost more than they save. */
    private static final int MOST_CUTS = 8;

    /** No sources suit a strip thinner than this. It stays inside its piece, where the fit's checks still find it. */
    private static final double SLIVER = 1.0 / 400;

    /** They take an interval of the even grid down to rounding: 2⁻⁴⁸/96 is 4e-17. */
    private static final int BISECTIONS = 48;

    /** An interval of one parameter, on a line of the other, in which the signature at its low end changes. */
    private record Bracket(int line, double other, long signature, double low, double high) {
        double middle() {
            return (low + high) / 2;
        }

        /** The half in which the signature changes, given that at the middle. */
        Bracket half(long atMiddle) {
            return atMiddle == signature
                    ? new Bracket(line, other, signature, middle(), high)
                    : new Bracket(line, other, signature, low, middle());
        }
    }

    private final ConditionSelector selector;
    private final UserCoordinates coordinates;
    private final Patch patch;
    private final List<String> names;
    private final boolean periodic;

    /** The parameters {@code {u, v}} of all the changes found, and how many of them are on no cut. */
    private final List<double[]> changes = new ArrayList<>();

    private int uncut;

    FaceCutter(ConditionSelector selector, UserCoordinates coordinates, Patch patch, List<String> names) {
        this.selector = selector;
        this.coordinates = coordinates;
        this.patch = patch;
        this.names = names;
        periodic = patch.topology() != Topology.RECTANGLE;
    }

    /** The pieces. Marks the conditions that hold on any. */
    List<Patch> pieces(boolean[] used) {
        boolean tested = selector.hasTests(selector.candidates(names));
        FaceGrid grid = tested ? grid(List.of(), List.of()) : FaceGrid.even(1);
        // Tests that select a side with a margin, as z > 0.999 does, overlap its neighbours between the even lines.
        int[] conditions = selector.at(
                names, sample(FaceGrid.even(tested ? FaceGrid.EVEN : 1).nodes()), true);
        conditions = grid.isEven() ? conditions : selector.at(names, sample(grid.nodes()), false);
        List<Data> switching = new ArrayList<>();
        List<Data> switches = new ArrayList<>();
        for (int index :
                Arrays.stream(conditions).filter(i -> i >= 0).distinct().toArray()) {
            used[index] = true;
            Condition condition = selector.get(index);
            for (Data data : List.of(condition.a(), condition.b(), condition.value())) {
                switches.addAll(data.switches());
                if (data.dependsOnSpace() && !data.switches().isEmpty()) {
                    switching.add(data);
                }
            }
        }
        switches.removeIf(test -> test.dependsOnTime() || !test.dependsOnSpace());
        if (!tested && switches.isEmpty()) {
            return List.of(patch);
        }
        List<Patch> pieces = alongLines(switching.isEmpty() ? grid : grid(switching, switches), switches);
        if (patch.topology() == Topology.SPHERE && (uncut > 0 || pieces.get(0).topology() == Topology.RECTANGLE)) {
            Optional<Patch> turned = CircularCuts.turned(patch, changes);
            if (turned.isPresent()) {
                FaceCutter other = new FaceCutter(selector, coordinates, turned.get(), names);
                List<Patch> bands = other.alongLines(other.grid(switching, switches), switches);
                return other.uncut == 0 ? bands : pieces;
            }
        }
        List<Patch> round = uncut > 0 && !periodic ? CircularCuts.punched(patch, changes) : List.of();
        return round.isEmpty() ? pieces : round;
    }

    /** A grid that meets every spot in which a test, or one of these switches of these data, has another sign. */
    private FaceGrid grid(List<Data> switching, List<Data> switches) {
        Chart chart = coordinates.leave(Charts.on(patch));
        List<Findings.Piece> pieces = new ArrayList<>();
        for (int candidate : selector.candidates(names)) {
            Optional<Data> test = selector.get(candidate).region();
            if (test.isPresent()) {
                pieces.addAll(new Search(test.get(), chart)
                        .sampling(FaceGrid.EVEN)
                        .signs()
                        .run()
                        .narrow());
            }
        }
        for (Data data : switching) {
            pieces.addAll(new Search(data, CurveBreaks.always(chart, data))
                    .sampling(FaceGrid.EVEN)
                    .run()
                    .narrow());
        }
        return FaceGrid.through(pieces, nodes -> signatures(nodes, switches));
    }

    private List<Patch> alongLines(FaceGrid grid, List<Data> switches) {
        long[] signatures = signatures(grid.nodes(), switches);
        List<Double> us = ends(cuts(true, grid, signatures, switches), false);
        List<Double> vs = ends(cuts(false, grid, signatures, switches), periodic);
        boolean hasPole = patch.topology() == Topology.SPHERE || patch.topology() == Topology.DISC;
        if (!grid.isEven() && (hasSliver(hasPole ? us.subList(1, us.size() - 1) : us) || hasSliver(vs))) {
            changes.clear();
            uncut = 0;
            return alongLines(FaceGrid.even(FaceGrid.EVEN), switches);
        }
        List<Patch> pieces = new ArrayList<>();
        for (int i = 1; i < us.size(); i++) {
            if (vs.isEmpty()) {
                pieces.add(Patches.band(patch, us.get(i - 1), us.get(i)));
            }
            for (int j = 1; j < vs.size(); j++) {
                pieces.add(Patches.part(patch, us.get(i - 1), us.get(i), vs.get(j - 1), vs.get(j)));
            }
        }
        return pieces.size() == 1 && (vs.isEmpty() || !periodic) ? List.of(patch) : pieces;
    }

    private static boolean hasSliver(List<Double> ends) {
        for (int i = 1; i < ends.size(); i++) {
            if (ends.get(i) - ends.get(i - 1) < SLIVER) {
                return true;
            }
        }
        return false;
    }

    private Sample sample(List<Patches.Node> nodes) {
        FacePoints points = new FacePoints(patch, nodes);
        return coordinates.sample(points.points(), points.normals());
    }

    /** At each point, a hash of the condition and of the switches' signs. */
    private long[] signatures(List<Patches.Node> nodes, List<Data> switches) {
        Sample sample = sample(nodes);
        long[] signatures =
                Arrays.stream(selector.at(names, sample, false)).asLongStream().toArray();
        for (Data test : switches) {
            double[] values = test.evaluate(sample).re();
            for (int i = 0; i < values.length; i++) {
                signatures[i] = 3 * signatures[i] + (values[i] > 0 ? 1 : 0);
            }
        }
        return signatures;
    }

    /** The values of one parameter at which the signature changes on neighbouring lines of the other. */
    private List<Double> cuts(boolean inU, FaceGrid grid, long[] signatures, List<Data> switches) {
        List<Bracket> brackets = new ArrayList<>();
        double[] along = grid.lines(inU);
        double[] lines = grid.lines(!inU);
        for (int i = 0; i < (inU || !periodic ? along.length - 1 : along.length); i++) {
            int next = (i + 1) % along.length;
            for (int j = 0; j < lines.length; j++) {
                long here = signatures[grid.index(inU, i, j)];
                if (here != signatures[grid.index(inU, next, j)]) {
                    brackets.add(new Bracket(j, lines[j], here, along[i], along[next] + (next == 0 ? 1 : 0)));
                }
            }
        }
        if (brackets.isEmpty() || brackets.size() > MOST_CUTS * lines.length) {
            uncut += brackets.size();
            return List.of();
        }
        for (int step = 0; step < BISECTIONS; step++) {
            bisect(inU, brackets, switches);
        }
        List<Double> cuts = new ArrayList<>();
        for (int i = 1; i < brackets.size(); i++) {
            double cut = brackets.get(i).high;
            if (Math.abs(cut - brackets.get(i - 1).high) < SAME
                    && brackets.get(i).line - brackets.get(i - 1).line <= 1
                    && cuts.stream().noneMatch(known -> Math.abs(known - cut) < SAME)) {
                cuts.add(cut);
            }
        }
        List<Double> kept =
                cuts.size() > MOST_CUTS ? List.of() : cuts.stream().sorted().toList();
        for (Bracket bracket : brackets) {
            changes.add(inU ? new double[] {bracket.high, bracket.other} : new double[] {bracket.other, bracket.high});
            uncut += kept.stream().anyMatch(cut -> Math.abs(cut - bracket.high) < SAME) ? 0 : 1;
        }
        return kept;
    }

    private void bisect(boolean inU, List<Bracket> brackets, List<Data> switches) {
        List<Patches.Node> middles = new ArrayList<>();
        for (Bracket bracket : brackets) {
            double middle = bracket.middle() % 1;
            middles.add(new Patches.Node(inU ? middle : bracket.other, inU ? bracket.other : middle, 1));
        }
        long[] signatures = signatures(middles, switches);
        for (int i = 0; i < signatures.length; i++) {
            brackets.set(i, brackets.get(i).half(signatures[i]));
        }
    }

    /** From 0 to 1 or, for a periodic parameter, from the first cut round to itself. */
    private static List<Double> ends(List<Double> cuts, boolean round) {
        List<Double> ends = new ArrayList<>(cuts);
        if (!round) {
            ends.add(0, 0.0);
            ends.add(1.0);
        } else if (!cuts.isEmpty()) {
            ends.add(cuts.get(0) + 1);
        }
        return ends;
    }
}
