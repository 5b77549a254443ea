package org.helmfree.internal.geometry.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Segment;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.PartNames;
import org.helmfree.internal.geometry.Places;
import org.helmfree.internal.text.Notation;

/** Outlines of lines, arcs and given curves. */
public final class SegmentOutlines {
    /** Points nearer than this share of the outline's size are one point, typed twice. */
    private static final double REPEATED = 1e-10;

    /** Three points that turn by less than this angle are in line. */
    private static final double STRAIGHT = 1e-12;

    private SegmentOutlines() {}

    /** The corners must be in order along both axes. */
    public static Loop rectangle(double[] min, double[] max) {
        return Loop.of(List.of(
                Edge.of(new Line(min[0], min[1], max[0], min[1]), List.of("bottom")),
                Edge.of(new Line(max[0], min[1], max[0], max[1]), List.of("right")),
                Edge.of(new Line(max[0], max[1], min[0], max[1]), List.of("top")),
                Edge.of(new Line(min[0], max[1], min[0], min[1]), List.of("left"))));
    }

    /** Edge n leaves vertex n as typed, so a repeated vertex leaves a gap in the numbers. */
    public static Loop polygon(Points vertices) {
        int[] kept = distinct(vertices);
        double[] x = vertices.axis(0);
        double[] y = vertices.axis(1);
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < kept.length; i++) {
            int from = kept[i];
            int to = kept[(i + 1) % kept.length];
            edges.add(Edge.of(new Line(x[from], y[from], x[to], y[to]), List.of("edge" + (from + 1))));
        }
        return Loop.of(edges);
    }

    /** The indices of the points of a closed outline that differ from the next: at least three. */
    static int[] distinct(Points points) {
        Bounds bounds = new Bounds();
        for (int i = 0; i < points.size(); i++) {
            double[] point = Places.checked("", points.get(i), 2);
            bounds.add(point[0], point[1], 0);
        }
        double same = bounds.blur(REPEATED);
        int[] kept = new int[points.size()];
        int count = 0;
        for (int i = 0; i < points.size(); i++) {
            if (Norms.between(points.get(i), points.get((i + 1) % points.size())) > same) {
                kept[count++] = i;
            }
        }
        if (count < 3) {
            throw new ProblemException(
                    "", "the outline has fewer than three different points", "give at least three, in order round it");
        }
        return Arrays.copyOf(kept, count);
    }

    /** Segments from a start, closed by a line if they do not return to it. */
    public static Loop path(double[] start, List<Segment> segments) {
        Bounds bounds = new Bounds().add(start[0], start[1], 0);
        for (Segment segment : segments) {
            double[] middle = segment.through().orElse(start);
            bounds.add(segment.end()[0], segment.end()[1], 0).add(middle[0], middle[1], 0);
        }
        double same = bounds.blur(REPEATED);
        List<Edge> edges = new ArrayList<>();
        double[] from = start;
        for (int i = 0; i <= segments.size(); i++) {
            Segment segment = i < segments.size() ? segments.get(i) : Segment.line(start[0], start[1]);
            double[] to = Norms.between(segment.end(), start) <= same ? start : segment.end();
            try {
                List<String> names = names(i, segment.name());
                if (segment.through().isPresent()) {
                    edges.add(Edge.of(arc(from, segment.through().get(), to, same), names));
                } else if (Norms.between(from, to) > same) {
                    edges.add(Edge.of(new Line(from[0], from[1], to[0], to[1]), names));
                }
            } catch (ProblemException fault) {
                throw fault.under("segments[" + i + "]");
            }
            from = Norms.between(from, to) > same ? to : from;
        }
        if (edges.isEmpty()) {
            throw new ProblemException("segments", "the path never leaves its start", "add lines or arcs");
        }
        return Loop.of(edges);
    }

    private static List<String> names(int index, String name) {
        String numbered = "edge" + (index + 1);
        if (name.isEmpty() || name.equals(numbered)) {
            return List.of(numbered);
        }
        if (PartNames.isRole(name) || PartNames.isNumbered(name, "edge")) {
            throw PartNames.taken("name", name);
        }
        return List.of(numbered, name);
    }

    /** The arc through three points; if it returns to its start, the circle with the other two as a diameter. */
    private static Curve arc(double[] from, double[] through, double[] to, double same) {
        if (Norms.between(from, through) <= same || Norms.between(through, to) <= same) {
            throw new ProblemException(
                    "through", "the arc passes through its own end", "give a point between its ends");
        }
        double[] first = {0, 0, through[0] - from[0], through[1] - from[1]};
        double[] second = {0, 0, to[0] - through[0], to[1] - through[1]};
        if (Norms.between(from, to) <= same) {
            double radius = Norms.between(from, through) / 2;
            double begin = (Math.atan2(-first[3], -first[2]) / (2 * Math.PI) + 1) % 1;
            Curve circle = new Ellipse(from[0] + first[2] / 2, from[1] + first[3] / 2, radius, radius);
            return Curves.part(circle, begin, begin + 1);
        }
        double halfAngle = Curves.turn(first, second);
        if (Math.abs(Math.sin(halfAngle)) < STRAIGHT) {
            throw new ProblemException(
                    "through",
                    "no arc passes through " + Notation.format(through) + ", which is in line with its ends",
                    "give a point on the arc between its ends, not its centre");
        }
        return new CircularArc(new Line(from[0], from[1], to[0], to[1]), 2 * halfAngle);
    }

    /** Curves that follow one another round, called {@code edge1} and so on if there are several. */
    public static Loop of(List<Curve> curves) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            edges.add(Edge.of(curves.get(i), curves.size() == 1 ? List.of() : List.of("edge" + (i + 1))));
        }
        return joined(edges);
    }

    /** Edges that may fail to follow one another. */
    public static Loop joined(List<Edge> edges) {
        if (edges.isEmpty()) {
            throw new ProblemException("", "the outline has no curves", "give at least one");
        }
        Bounds bounds = new Bounds();
        for (Edge edge : edges) {
            for (Span span : edge.spans()) {
                bounds.add(span.bounds());
            }
        }
        for (int i = 0; i < edges.size(); i++) {
            double[] end = Curves.point(edges.get(i).curve(), 1);
            double[] start = Curves.point(edges.get((i + 1) % edges.size()).curve(), 0);
            if (Norms.between(end, start) > 10 * bounds.blur(REPEATED)) {
                throw new ProblemException(
                        "",
                        "the outline does not close: curve " + (i + 1) + " ends at " + Notation.format(end)
                                + " and the next starts at " + Notation.format(start),
                        "start each curve where the one before it ends");
            }
        }
        return Loop.of(edges);
    }
}
