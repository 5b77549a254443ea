package org.helmfree.numerics.internal.compressed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A run of consecutive points in a binary tree, with the box around them. */
final class Cluster {
    // These constants are empirical: they trade the balance of the tree against the ranks between its halves.

    /** Clusters are split down to this size, so that samples can follow the distance closely. */
    private static final int SMALLEST = 48;

    /** A cut leaves at least this share of the points on either side. */
    private static final double LEAST_SHARE = 0.36;

    /** A cut is placed where this share of the points around it spreads widest. */
    private static final double WINDOW = 0.02;

    /** The shares over which cuts along the two axes are compared. */
    private static final double[] SCALES = {0.05, 0.2, 0.64};

    /** A row's or a column's point; columns are numbered on from the last row. */
    @SuppressWarnings("ArrayRecordComponent")
    record Point(int id, double[] place) {}

    private final int from;
    private final int to;
    private final double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    private final double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    private final List<Cluster> children;

    /** Builds the tree over a range of points, and sorts them into its order. */
    Cluster(Point[] points, int from, int to) {
        this.from = from;
        this.to = to;
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < 2; axis++) {
                low[axis] = Math.min(low[axis], points[i].place[axis]);
                high[axis] = Math.max(high[axis], points[i].place[axis]);
            }
        }
        if (to - from <= SMALLEST) {
            children = List.of();
            return;
        }
        int cut = sparsestCut(points, 0);
        double clearance = clearance(points, 0, cut);
        Point[] byX = Arrays.copyOfRange(points, from, to);
        int cutInY = sparsestCut(points, 1);
        if (clearance(points, 1, cutInY) > clearance) {
            cut = cutInY;
        } else {
            System.arraycopy(byX, 0, points, from, byX.length);
        }
        children = List.of(new Cluster(points, from, cut), new Cluster(points, cut, to));
    }

    /**
     * How far the points keep from a cut, over several scales. The box is no guide to the axis: a cut along a narrow
     * slot leaves two halves that see each other in full detail.
     */
    private double clearance(Point[] points, int axis, int cut) {
        double product = 1;
        for (double share : SCALES) {
            product *= spread(points, axis, cut, share);
        }
        return product;
    }

    /** The extent along an axis of a share of the points around a cut. */
    private double spread(Point[] points, int axis, int cut, double share) {
        int window = 1 + (int) (share / 2 * size());
        return points[cut + window - 1].place[axis] - points[cut - window].place[axis];
    }

    /** Sorts along an axis. Cutting between holes, or away from a corner, keeps the halves' interaction of low rank. */
    private int sparsestCut(Point[] points, int axis) {
        Arrays.sort(points, from, to, Comparator.comparingDouble(point -> point.place[axis]));
        int margin = (int) (LEAST_SHARE * (to - from));
        int best = (from + to) / 2;
        double widest = 0;
        for (int cut = from + margin; cut <= to - margin; cut++) {
            double spread = spread(points, axis, cut, WINDOW);
            double gap = points[cut].place[axis] - points[cut - 1].place[axis];
            if (spread + gap > widest) {
                widest = spread + gap;
                best = cut;
            }
        }
        return best;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    List<Cluster> children() {
        return children;
    }

    int size() {
        return to - from;
    }

    /** The children, if clusters up to this size count as leaves. */
    List<Cluster> children(int leaf) {
        return size() <= leaf ? List.of() : children;
    }

    /** This cluster and those below it by their height, from the leaves up. */
    List<List<Cluster>> levels(int leaf) {
        List<List<Cluster>> levels = new ArrayList<>();
        enlist(leaf, levels);
        return levels;
    }

    private int enlist(int leaf, List<List<Cluster>> levels) {
        int height = 0;
        for (Cluster child : children(leaf)) {
            height = Math.max(height, child.enlist(leaf, levels) + 1);
        }
        if (height == levels.size()) {
            levels.add(new ArrayList<>());
        }
        levels.get(height).add(this);
        return height;
    }

    double diameter() {
        return length(high[0] - low[0], high[1] - low[1]);
    }

    /** Whether the other looks small from everywhere in this one. */
    boolean isFarFrom(Cluster other) {
        return gap(other) > other.diameter();
    }

    /** The distance between the two boxes. */
    double gap(Cluster other) {
        return length(gap(other, 0), gap(other, 1));
    }

    private double gap(Cluster other, int axis) {
        return Math.max(0, Math.max(low[axis] - other.high[axis], other.low[axis] - high[axis]));
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
