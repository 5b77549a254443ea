package org.helmfree.mfs.internal.outline;

import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Curve;
import org.helmfree.solver.Boundary;

/**
 * One closed outline, with positions given by the distance travelled along it. That distance is measured on a polygon
 * that follows the curves closely, and may run on past the start.
 */
final class ArcLengthLoop {
    // These constants are empirical: a finer polygon measures the room better, and costs more.

    /** The most that a curve may turn, in radians, or change its speed, relatively, along one side of the polygon. */
    private static final double MOST_CHANGE = 0.3;

    private static final int FIRST_SIDES = 12;
    private static final int MOST_HALVINGS = 24;

    private final List<Boundary.Arc> arcs;

    /** The polygon's index of each arc's first point, and then that of the last point. */
    private final int[] firsts;

    private final DoubleList distances = new DoubleList();
    private final DoubleList parameters = new DoubleList();
    private final DoubleList xs = new DoubleList();
    private final DoubleList ys = new DoubleList();
    private final double[] starts;
    private double shortestArc = Double.POSITIVE_INFINITY;

    ArcLengthLoop(List<Boundary.Arc> arcs) {
        this.arcs = arcs;
        this.firsts = new int[arcs.size() + 1];
        this.starts = new double[arcs.size() + 1];
        append(0, jet(0, 0));
        for (int arc = 0; arc < arcs.size(); arc++) {
            int sides = curve(arc).isStraight() ? 1 : arcs.size() == 1 ? 3 * FIRST_SIDES + 1 : FIRST_SIDES;
            double[] from = jet(arc, 0);
            for (int side = 0; side < sides; side++) {
                double end = (side + 1.0) / sides;
                double[] to = jet(arc, end);
                follow(arc, (double) side / sides, from, end, to, 0);
                from = to;
            }
            firsts[arc + 1] = xs.size() - 1;
            starts[arc + 1] = distances.last();
            shortestArc = Math.min(shortestArc, starts[arc + 1] - starts[arc]);
        }
    }

    private void follow(int arc, double start, double[] from, double end, double[] to, int halvings) {
        double step = end - start;
        double chordX = to[0] - from[0];
        double chordY = to[1] - from[1];
        double change = OutlinePoint.norm(from[2] * step - chordX, from[3] * step - chordY)
                + OutlinePoint.norm(to[2] * step - chordX, to[3] * step - chordY);
        if (halvings < MOST_HALVINGS && change > MOST_CHANGE * OutlinePoint.norm(chordX, chordY)) {
            double[] middle = jet(arc, (start + end) / 2);
            follow(arc, start, from, (start + end) / 2, middle, halvings + 1);
            follow(arc, (start + end) / 2, middle, end, to, halvings + 1);
        } else {
            append(end, to);
        }
    }

    private void append(double parameter, double[] jet) {
        distances.add(
                xs.size() == 0 ? 0 : distances.last() + OutlinePoint.norm(jet[0] - xs.last(), jet[1] - ys.last()));
        parameters.add(parameter);
        xs.add(jet[0]);
        ys.add(jet[1]);
    }

    /** The position and velocity on an arc. */
    double[] jet(int arc, double parameter) {
        double[] jet = new double[4];
        curve(arc).at(parameter, jet);
        return jet;
    }

    private Curve curve(int arc) {
        return arcs.get(arc).curve();
    }

    int arcs() {
        return arcs.size();
    }

    /** An arc, by an index that may run on past the last. */
    Boundary.Arc arc(int arc) {
        return arcs.get(Math.floorMod(arc, arcs.size()));
    }

    double length() {
        return starts[arcs.size()];
    }

    /** Where an arc starts, by an index that may run on past the last. */
    double start(int arc) {
        return starts[Math.floorMod(arc, arcs.size())] + length() * Math.floorDiv(arc, arcs.size());
    }

    double length(int arc) {
        int index = Math.floorMod(arc, arcs.size());
        return starts[index + 1] - starts[index];
    }

    double shortestArc() {
        return shortestArc;
    }

    /** The arc at a distance, as an index that runs on with it. */
    int arcAt(double distance) {
        int laps = (int) Math.floor(distance / length());
        int found = Arrays.binarySearch(starts, distance - laps * length());
        return laps * arcs.size() + Math.max(0, Math.min(arcs.size() - 1, found >= 0 ? found : -found - 2));
    }

    OutlinePoint at(double distance) {
        return at(arcAt(distance), distance);
    }

    /** The point at a distance, which rounding must not move off this arc. */
    OutlinePoint at(int arc, double distance) {
        int index = Math.floorMod(arc, arcs.size());
        double along = distance - start(arc) + starts[index];
        int side = distances.interval(along, firsts[index], firsts[index + 1]);
        double from = side == firsts[index] ? 0 : parameters.get(side);
        double rate = (parameters.get(side + 1) - from) / (distances.get(side + 1) - distances.get(side));
        double[] jet = jet(index, Math.max(0, Math.min(1, from + rate * (along - distances.get(side)))));
        double speed = OutlinePoint.norm(jet[2], jet[3]);
        if (speed == 0) {
            // A formula's parameter may come to rest at a point; the polygon's side gives the direction there.
            jet[2] = xs.get(side + 1) - xs.get(side);
            jet[3] = ys.get(side + 1) - ys.get(side);
        }
        double size = speed == 0 ? OutlinePoint.norm(jet[2], jet[3]) : speed;
        return new OutlinePoint(jet[0], jet[1], jet[3] / size, -jet[2] / size, speed == 0 ? 1 : speed * rate);
    }

    /** The radius of curvature at a distance. */
    double radius(double distance) {
        int arc = arcAt(distance);
        if (arc(arc).curve().isStraight()) {
            return Double.POSITIVE_INFINITY;
        }
        double step = 1e-5 * length(arc);
        double from = Math.min(distance, start(arc + 1) - step);
        OutlinePoint one = at(arc, from);
        OutlinePoint other = at(arc, from + step);
        return Math.max(step, step / OutlinePoint.norm(one.nx() - other.nx(), one.ny() - other.ny()));
    }

    /** The distance to the next point of the polygon, which is small where the outline bends sharply. */
    double toNextPoint(double distance) {
        double along = distance - length() * Math.floor(distance / length());
        return distances.get(distances.interval(along, 0, distances.size() - 1) + 1) - along;
    }

    /** The polygon, for finding the room beside it. */
    ClearanceTree room() {
        boolean[] curved = new boolean[xs.size() - 1];
        for (int arc = 0; arc < arcs.size(); arc++) {
            Arrays.fill(curved, firsts[arc], firsts[arc + 1], !curve(arc).isStraight());
        }
        return new ClearanceTree(xs.toArray(), ys.toArray(), curved);
    }
}
