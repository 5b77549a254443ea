package org.helmfree.internal.geometry.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.helmfree.internal.geometry.plane.Loop;
import org.helmfree.internal.geometry.plane.Span;

/** A part of an outline that only rises or only falls, so that it has one x at each height. */
final class MonotoneChain {
    /** An outline is horizontal, for the purposes of quadrature, where its slope is below this. */
    private static final double HORIZONTAL = 0.05;

    /** Edges that meet at less than this angle might be one curve, drawn as many. */
    private static final double FLAT = 0.3;

    private final List<Span> spans;
    private final double[] heights;
    private final boolean rises;

    private MonotoneChain(List<Span> inOrder) {
        spans = new ArrayList<>(inOrder);
        rises = direction(spans.get(0)) > 0;
        if (!rises) {
            Collections.reverse(spans);
        }
        heights = new double[spans.size() + 1];
        for (int i = 0; i < spans.size(); i++) {
            heights[i] = spans.get(i).bounds().low(1);
            heights[i + 1] = spans.get(i).bounds().high(1);
        }
    }

    private static int direction(Span span) {
        return (int) Math.signum(span.end(1) - span.start(1));
    }

    /** An outline without its horizontal parts. */
    static List<MonotoneChain> of(Loop loop) {
        List<Span> spans = loop.spans();
        int count = spans.size();
        int first = 0;
        while (direction(spans.get(first)) == direction(spans.get((first + count - 1) % count))) {
            first++;
        }
        List<MonotoneChain> chains = new ArrayList<>();
        List<Span> run = new ArrayList<>();
        for (int i = first; i < first + count; i++) {
            Span span = spans.get(i % count);
            run.add(span);
            if (direction(span) != direction(spans.get((i + 1) % count))) {
                if (direction(span) != 0) {
                    chains.add(new MonotoneChain(run));
                }
                run.clear();
            }
        }
        return chains;
    }

    double low() {
        return heights[0];
    }

    double high() {
        return heights[spans.size()];
    }

    private int index(double y) {
        int found = Arrays.binarySearch(heights, 1, spans.size(), y);
        return found >= 0 ? found : -found - 2;
    }

    double x(double y, double[] scratch) {
        return spans.get(index(y)).crossing(y, scratch);
    }

    boolean isCurved(double y) {
        return !spans.get(index(y)).edge().curve().isStraight();
    }

    /** Adds the heights in a range at which two edges meet, but for flat joints of edges below {@code shortEdge}. */
    void addJoints(double from, double to, double shortEdge, List<Double> joints) {
        for (int i = index(from) + 1; i < spans.size() && heights[i] < to; i++) {
            if (isJoint(i, shortEdge)) {
                joints.add(heights[i]);
            }
        }
    }

    private boolean isJoint(int i, double shortEdge) {
        Span below = spans.get(i - 1);
        Span above = spans.get(i);
        if (below.edge().equals(above.edge())) {
            return false;
        }
        return Math.max(below.bounds().diagonal(), above.bounds().diagonal()) >= shortEdge
                || Math.abs(angle(below, true) - angle(above, false)) > FLAT;
    }

    /** The angle, from 0 to π, at which it climbs at the top or the bottom of a span. */
    private double angle(Span span, boolean atTop) {
        double dx = atTop == rises ? span.end(2) : span.start(2);
        double dy = atTop == rises ? span.end(3) : span.start(3);
        return Math.atan2(Math.abs(dy), rises ? dx : -dx);
    }

    /**
     * The height of its top or bottom if it curves to a horizontal tangent there, with no joint on the way from y: x
     * then has a square root's singularity there. Infinite otherwise.
     */
    double tangent(double y, boolean atTop, double shortEdge) {
        double none = atTop ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        Span last = spans.get(atTop ? spans.size() - 1 : 0);
        boolean smoothed = last.bounds().diagonal() < shortEdge;
        if (Math.sin(angle(last, atTop)) > HORIZONTAL || (last.edge().curve().isStraight() && !smoothed)) {
            return none;
        }
        if (!smoothed && !spans.get(index(y)).edge().equals(last.edge())) {
            return none;
        }
        return atTop ? high() : low();
    }
}
