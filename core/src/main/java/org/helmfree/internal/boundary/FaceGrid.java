package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.internal.search.Charts;
import org.helmfree.internal.search.Findings;
import org.helmfree.internal.search.Interval;

/** The lines along which a face is sampled: even ones, and more through whatever a search finds between them. */
final class FaceGrid {
    /** The even lines each way. */
    static final int EVEN = 96;

    /** The lines through a hidden spot each way: enough to tell a circle. */
    private static final int THROUGH = 5;

    /** What lies in more of the even intervals than this runs along them, and the even lines cross it. */
    private static final int MOST_INTERVALS = 16;

    private final double[] us;
    private final double[] vs;

    private FaceGrid(double[] us, double[] vs) {
        this.us = us;
        this.vs = vs;
    }

    /** So many lines each way, off every line of symmetry, where two tests may both pass. */
    static FaceGrid even(int count) {
        double[] us = new double[count];
        double[] vs = new double[count];
        Arrays.setAll(us, i -> (i + 0.5 - CurveBreaks.SEAM) / count);
        Arrays.setAll(vs, i -> (i + 1 / Math.E) / count);
        return new FaceGrid(us, vs);
    }

    /** The even grid, with lines through those pieces whose signature is that of none of the nodes round them. */
    static FaceGrid through(List<Findings.Piece> pieces, Function<List<Patches.Node>, long[]> signatures) {
        FaceGrid even = even(EVEN);
        if (pieces.isEmpty()) {
            return even;
        }
        List<Patches.Node> found = new ArrayList<>();
        for (Findings.Piece piece : pieces) {
            found.add(new Patches.Node(Charts.inset(piece.at()[0]), Charts.inset(piece.at()[1]), 1));
        }
        long[] own = signatures.apply(found);
        long[] known = signatures.apply(even.nodes());
        Map<Integer, Interval> inU = new TreeMap<>();
        Map<Integer, Interval> inV = new TreeMap<>();
        for (int k = 0; k < own.length; k++) {
            int i = after(even.us, found.get(k).u());
            int j = after(even.vs, found.get(k).v());
            boolean seen = false;
            for (int corner = 0; corner < 4; corner++) {
                seen |= known[clamped(i - corner / 2) * EVEN + clamped(j - corner % 2)] == own[k];
            }
            if (!seen) {
                inU.merge(i, Interval.of(found.get(k).u()), Interval::hull);
                inV.merge(j, Interval.of(found.get(k).v()), Interval::hull);
            }
        }
        return new FaceGrid(with(even.us, inU), with(even.vs, inV));
    }

    private static int after(double[] lines, double parameter) {
        int found = Arrays.binarySearch(lines, parameter);
        return found >= 0 ? found : -found - 1;
    }

    private static int clamped(int index) {
        return Math.max(0, Math.min(EVEN - 1, index));
    }

    private static double[] with(double[] even, Map<Integer, Interval> hidden) {
        if (hidden.size() > MOST_INTERVALS) {
            return even;
        }
        double[] lines = Arrays.copyOf(even, even.length + THROUGH * hidden.size());
        int count = even.length;
        for (Interval extent : hidden.values()) {
            for (int k = 0; k < THROUGH; k++) {
                lines[count++] = extent.low() + extent.width() * (k + 1 / Math.E) / THROUGH;
            }
        }
        return Arrays.stream(lines).sorted().distinct().toArray();
    }

    boolean isEven() {
        return us.length <= EVEN && vs.length <= EVEN;
    }

    /** The values of u, or of v, that have a line. */
    double[] lines(boolean ofU) {
        return ofU ? us : vs;
    }

    /** Where the lines cross, with v running fastest. */
    List<Patches.Node> nodes() {
        List<Patches.Node> nodes = new ArrayList<>();
        for (double u : us) {
            for (double v : vs) {
                nodes.add(new Patches.Node(u, v, 1));
            }
        }
        return nodes;
    }

    /** The index among the nodes of a place along one parameter, on a line of the other. */
    int index(boolean alongU, int place, int line) {
        return alongU ? place * vs.length + line : line * vs.length + place;
    }
}
