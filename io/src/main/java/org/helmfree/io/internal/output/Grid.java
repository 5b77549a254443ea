package org.helmfree.io.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Problem;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;

/**
 * Evenly spaced points that fill a box, numbered with x running fastest.
 *
 * @param box the extent along each axis
 * @param counts the number of points along each axis
 */
public record Grid(List<Range> box, List<Integer> counts) {
    /** However thin the box, each side has at least this share of the longest side's points. */
    private static final double LEAST_SHARE = 0.15;

    /** Around the holes of an exterior domain, the margin shown, in units of their longest side. */
    private static final double MARGIN = 1;

    /** A point further than this from an exterior domain's holes, in the same units, would shrink them to a speck. */
    private static final double FURTHEST_PROBE = 2.5;

    /** With {@code longest} points along the longest side, and cells as nearly square as may be. */
    public static Grid over(List<Range> box, int longest) {
        double side = longestSide(box);
        List<Integer> counts = new ArrayList<>();
        for (Range range : box) {
            double share = Math.max(range.width() / side, LEAST_SHARE);
            counts.add(range.width() == 0 ? 1 : 1 + (int) Math.max(1, Math.round(share * (longest - 1))));
        }
        return new Grid(box, List.copyOf(counts));
    }

    /** The box in which a problem's field is shown: the domain's own or, if it is exterior, one around its holes. */
    public static List<Range> boxOf(Problem problem) {
        Domain domain = problem.domain();
        List<Range> box = boxOf(domain);
        if (!domain.isExterior()) {
            return box;
        }
        double side = longestSide(box);
        Points probes = problem.outputs().points().orElse(Points.none(box.size()));
        List<Range> near = including(box, probes, FURTHEST_PROBE * side);
        for (int axis = 0; axis < box.size(); axis++) {
            Range reach = near.get(axis).padded(0.1 * side);
            box.set(axis, box.get(axis).padded(MARGIN * side).with(reach.low(), reach.high()));
        }
        return box;
    }

    /** The box that holds a domain's boundary, in a new list. */
    public static List<Range> boxOf(Domain domain) {
        List<Range> box = new ArrayList<>();
        for (int axis = 0; axis < domain.dimension(); axis++) {
            box.add(new Range(domain.min()[axis], domain.max()[axis]));
        }
        return box;
    }

    /** A box widened to hold those of the points that are within {@code reach} of it along every axis. */
    public static List<Range> including(List<Range> box, Points points, double reach) {
        List<Range> wider = new ArrayList<>(box);
        for (int i = 0; i < points.size(); i++) {
            boolean near = true;
            for (int axis = 0; axis < box.size(); axis++) {
                near &= box.get(axis).padded(reach).contains(points.axis(axis)[i]);
            }
            for (int axis = 0; near && axis < box.size(); axis++) {
                wider.set(axis, wider.get(axis).with(points.axis(axis)[i]));
            }
        }
        return wider;
    }

    /** The length of a box's longest side. */
    public static double longestSide(List<Range> box) {
        return box.stream().mapToDouble(Range::width).max().orElseThrow();
    }

    /** The number of points. */
    public long size() {
        long size = 1;
        for (int count : counts) {
            size *= count;
        }
        return size;
    }

    /** The distance between neighbours along an axis. */
    public double spacing(int axis) {
        return box.get(axis).width() / Math.max(1, counts.get(axis) - 1);
    }

    /** The points from {@code from} up to, and without, {@code to}. */
    public Points points(int from, int to) {
        double[][] axes = new double[box.size()][to - from];
        int stride = 1;
        for (int axis = 0; axis < axes.length; axis++) {
            int count = counts.get(axis);
            for (int i = from; i < to; i++) {
                axes[axis][i - from] = box.get(axis).at(i / stride % count / Math.max(1.0, count - 1));
            }
            stride *= count;
        }
        return Points.ofAxes(axes);
    }

    /** All the points. */
    public Points points() {
        return points(0, Math.toIntExact(size()));
    }
}
