package org.helmfree.internal.geometry.plane;

import org.helmfree.geometry.Curve;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.BoxTree;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.numerics.internal.quadrature.GaussRule;

/** A piece of an edge that hardly turns and is monotone in x and y, so that its ends span its bounding box. */
public final class Span implements BoxTree.Item {
    private static final int MOST_STEPS = 60;

    /** A foot of the perpendicular that is off by this share of a span changes the distance by its square. */
    private static final double FOOT = 1e-8;

    /** Exact for a quintic spline, and to rounding for anything else that turns so little. */
    private static final int AREA_NODES = 12;

    private final Edge edge;
    private final double from;
    private final double to;
    private final double[] start;
    private final double[] end;
    private final Bounds bounds;

    Span(Edge edge, double from, double[] start, double to, double[] end) {
        this.edge = edge;
        this.from = from;
        this.to = to;
        this.start = start;
        this.end = end;
        bounds = new Bounds().add(start[0], start[1], 0).add(end[0], end[1], 0);
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    public Edge edge() {
        return edge;
    }

    /** x, y, dx/dt or dy/dt at the start. */
    public double start(int component) {
        return start[component];
    }

    /** x, y, dx/dt or dy/dt at the end. */
    public double end(int component) {
        return end[component];
    }

    double chord() {
        return Norms.between(end, start);
    }

    /** The same, ending exactly where the next span starts, so that no ray slips between them. */
    Span joinedTo(Span next) {
        if (end[0] == next.start[0] && end[1] == next.start[1]) {
            return this;
        }
        return new Span(edge, from, start, to, new double[] {next.start[0], next.start[1], end[2], end[3]});
    }

    /** The first or the second half. */
    Span half(boolean first) {
        double t = (from + to) / 2;
        double[] middle = Curves.at(edge.curve(), t);
        return first ? new Span(edge, from, start, t, middle) : new Span(edge, t, middle, to, end);
    }

    /** A bound on its distance from its chord. */
    double bulge() {
        if (edge.curve().isStraight()) {
            return 0;
        }
        return Math.max(offChord(start), offChord(end)) / 2;
    }

    private double offChord(double[] tip) {
        double speed = Norms.of(tip[2], tip[3]);
        double cross = (end[0] - start[0]) * tip[3] - (end[1] - start[1]) * tip[2];
        return speed > 0 ? Math.abs(cross) / speed : chord();
    }

    /** The signed area that it sweeps, seen from a point. */
    double area(double x, double y) {
        GaussRule rule = GaussRule.of(edge.curve().isStraight() ? 1 : AREA_NODES);
        double[] out = new double[4];
        double sum = 0;
        for (int i = 0; i < rule.size(); i++) {
            edge.curve().at(from + (to - from) * rule.node(i), out);
            sum += rule.weight(i) * ((out[0] - x) * out[3] - (out[1] - y) * out[2]);
        }
        return sum * (to - from) / 2;
    }

    /** The squared distance from a point to the nearer end. */
    double squaredDistanceToEnds(double x, double y) {
        double first = (start[0] - x) * (start[0] - x) + (start[1] - y) * (start[1] - y);
        double last = (end[0] - x) * (end[0] - x) + (end[1] - y) * (end[1] - y);
        return first < last ? first : last;
    }

    /** A point's distance along its perpendicular, positive on the right; infinite if none meets the span. */
    double perpendicular(double x, double y, double[] out) {
        double lowSlope = approach(start, x, y);
        double highSlope = approach(end, x, y);
        if (lowSlope > 0 || highSlope < 0 || lowSlope == highSlope) {
            return Double.POSITIVE_INFINITY;
        }
        Curve curve = edge.curve();
        if (curve.isStraight()) {
            return sideways(start, x, y);
        }
        double low = from;
        double high = to;
        double before = -lowSlope < highSlope ? from : to;
        double slopeBefore = -lowSlope < highSlope ? lowSlope : highSlope;
        double t = from + (to - from) * lowSlope / (lowSlope - highSlope);
        for (int step = 0; step < MOST_STEPS; step++) {
            curve.at(t, out);
            double slope = approach(out, x, y);
            if (Math.abs(slope) <= FOOT * (to - from) * (out[2] * out[2] + out[3] * out[3])) {
                return sideways(out, x, y);
            }
            low = slope < 0 ? t : low;
            high = slope < 0 ? high : t;
            double next = t - slope * (t - before) / (slope - slopeBefore);
            before = t;
            slopeBefore = slope;
            t = next > low && next < high ? next : (low + high) / 2;
        }
        return Math.copySign(Norms.of(out[0] - x, out[1] - y), sideways(out, x, y));
    }

    /** Half the derivative of the squared distance to a point. */
    private static double approach(double[] at, double x, double y) {
        return (at[0] - x) * at[2] + (at[1] - y) * at[3];
    }

    private static double sideways(double[] at, double x, double y) {
        double speed = Norms.of(at[2], at[3]);
        return speed > 0 ? ((x - at[0]) * at[3] - (y - at[1]) * at[2]) / speed : Double.POSITIVE_INFINITY;
    }

    /** The x at which it has a height y; that of an end if y is beyond it. */
    public double crossing(double y, double[] out) {
        double rise = end[1] - start[1];
        double share = (y - start[1]) / rise;
        if (!(share > 0 && share < 1)) {
            return share >= 1 ? end[0] : start[0];
        }
        if (edge.curve().isStraight()) {
            return start[0] + share * (end[0] - start[0]);
        }
        double low = from;
        double high = to;
        double t = from + share * (to - from);
        for (int step = 0; step < MOST_STEPS; step++) {
            edge.curve().at(t, out);
            double move = (y - out[1]) / out[3];
            if (Math.abs(move) <= FOOT * (to - from)) {
                return out[0] + move * out[2];
            }
            boolean beyond = (out[1] - y) * rise > 0;
            low = beyond ? low : t;
            high = beyond ? t : high;
            t = t + move > low && t + move < high ? t + move : (low + high) / 2;
        }
        return out[0];
    }
}
