package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.helmfree.Data;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.Witness;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;

/**
 * The condition on one arc or face as it was during the solve, for a solution to read in place of the caller's lambdas.
 * Where polynomials cannot follow it, it only tells whether the lambdas have changed.
 */
public final class HeldPiece {
    /** An arc is halved into at most this many tiles: enough for a few peaks of a thousandth of its length. */
    private static final int MOST_TILES = 32;

    /** A tile keeps at most this many values of g. With more times than that allows, it keeps a few as witnesses. */
    private static final int MOST_VALUES = 1 << 14;

    private static final int WITNESSES = 3;

    private final Boundary boundary;
    private final List<Double> times = new ArrayList<>();
    private final List<ConditionTile> tiles = new ArrayList<>();
    private final ConditionTile whole;
    private final double[] largest;
    private boolean complete = true;

    private HeldPiece(Boundary boundary, BoundaryNodes sites, List<Double> asked) {
        this.boundary = boundary;
        Data value = boundary.values().get(sites.conditions()[0]);
        List<Double> distinct = value.dependsOnTime() ? asked : asked.subList(0, 1);
        int count = distinct.size() <= MOST_VALUES / sites.size() ? distinct.size() : WITNESSES;
        for (int i = 0; i < count; i++) {
            times.add(distinct.get(distinct.size() - 1 - i * distinct.size() / count));
        }
        // Data that declare their features may have narrower ones than these nodes can see.
        complete = count == distinct.size()
                && (!Witness.isNeeded(value) || value.exponents().isEmpty());
        for (int condition : sites.conditions()) {
            complete &= condition == sites.conditions()[0];
        }
        largest = new double[2 + count];
        whole = read(0, 1, sites);
    }

    /** Takes the times at which fluxes may be asked for, and the relative error allowed. */
    static HeldPiece of(Boundary boundary, Boundary.Arc arc, List<Double> times, double accuracy) {
        HeldPiece held = new HeldPiece(boundary, sites(boundary, arc, 0, 1), times);
        List<ConditionTile> open = new ArrayList<>(List.of(held.whole));
        while (held.complete && !open.isEmpty()) {
            ConditionTile tile = open.remove(0);
            double middle = (tile.from() + tile.to()) / 2;
            if (held.follows(tile, accuracy)) {
                held.tiles.add(tile);
            } else if (held.tiles.size() + open.size() + 2 > MOST_TILES) {
                held.complete = false;
            } else {
                open.add(held.read(tile.from(), middle, sites(boundary, arc, tile.from(), middle)));
                open.add(held.read(middle, tile.to(), sites(boundary, arc, middle, tile.to())));
            }
        }
        held.tiles.addAll(open);
        return held;
    }

    static HeldPiece of(Boundary boundary, Boundary.Face face, List<Double> times, double accuracy) {
        BoundaryNodes sites = new FacePoints(face.patch(), ConditionTile.across()).nodes(boundary, face);
        HeldPiece held = new HeldPiece(boundary, sites, times);
        held.tiles.add(held.whole);
        held.complete &= held.follows(held.whole, accuracy);
        return held;
    }

    private static BoundaryNodes sites(Boundary boundary, Boundary.Arc arc, double from, double to) {
        double[] ts = ConditionTile.along(from, to);
        return new ArcPoints(arc.curve(), ts).nodes(boundary, arc, new double[ts.length]);
    }

    private ConditionTile read(double from, double to, BoundaryNodes sites) {
        List<Vector> channels = channels(sites);
        for (int c = 0; c < largest.length; c++) {
            largest[c] = Math.max(largest[c], channels.get(c).maxAbs());
        }
        return new ConditionTile(from, to, sites, channels);
    }

    private List<Vector> channels(BoundaryNodes sites) {
        List<Vector> channels = new ArrayList<>(List.of(sites.a(), sites.b()));
        for (double time : times) {
            channels.add(sites.values(time));
        }
        return channels;
    }

    private boolean follows(ConditionTile tile, double accuracy) {
        boolean follows = true;
        for (int c = 0; follows && c < largest.length; c++) {
            follows = tile.tail(c) <= accuracy * largest[c];
        }
        return follows;
    }

    /** The piece's copy, if its boundary has one that can stand in for the lambdas. */
    public static Optional<HeldPiece> find(Boundary boundary, Object piece) {
        HeldPiece held =
                boundary instanceof PlacedBoundary placed ? placed.held().get(piece) : null;
        return held != null && held.complete ? Optional.of(held) : Optional.empty();
    }

    boolean isComplete() {
        return complete;
    }

    /** Whether the lambdas still give what they gave. Those that now throw do not. */
    boolean isUnchanged() {
        try {
            for (ConditionTile tile : tiles.isEmpty() ? List.of(whole) : tiles) {
                BoundaryNodes then = tile.sites();
                List<Vector> now =
                        channels(boundary.nodes(then.points(), then.normals(), then.weights(), then.conditions()));
                for (int c = 0; c < now.size(); c++) {
                    if (!Witness.agree(tile.channels().get(c), now.get(c))) {
                        return false;
                    }
                }
            }
            return true;
        } catch (RuntimeException gone) {
            return false;
        }
    }

    /** The middles of an arc's tiles, which crowd round the peaks of its data; none if it has only one. */
    public List<double[]> details() {
        List<double[]> middles = new ArrayList<>();
        for (ConditionTile tile : tiles.size() > 1 ? tiles : List.<ConditionTile>of()) {
            middles.add(new double[] {(tile.from() + tile.to()) / 2});
        }
        return middles;
    }

    /** The nodes at these parameters. An arc ignores the second. */
    public BoundaryNodes nodes(double[] us, double[] vs, Points points, Points normals, double[] weights) {
        double[][] re = new double[largest.length][us.length];
        double[][] im = new double[largest.length][us.length];
        for (int i = 0; i < us.length; i++) {
            ConditionTile own = tiles.get(0);
            for (ConditionTile tile : tiles) {
                own = tile.from() <= us[i] && us[i] <= tile.to() ? tile : own;
            }
            Complex[] values = own.at(us[i], vs[i]);
            for (int c = 0; c < values.length; c++) {
                re[c][i] = values[c].re();
                im[c][i] = values[c].im();
            }
        }
        IntFunction<Vector> channel =
                c -> Vector.of(re[c], whole.channels().get(c).isComplex() ? im[c] : null);
        int[] conditions = new int[us.length];
        Arrays.fill(conditions, whole.sites().conditions()[0]);
        return new PlacedNodes(
                points,
                normals,
                weights,
                conditions,
                channel.apply(0),
                channel.apply(1),
                (at, outward, own, time) -> channel.apply(2 + (times.size() == 1 ? 0 : times.indexOf(time))));
    }
}
