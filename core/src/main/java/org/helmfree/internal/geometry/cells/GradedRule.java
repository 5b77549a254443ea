package org.helmfree.internal.geometry.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.helmfree.geometry.Points;
import org.helmfree.internal.geometry.Nodes;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.numerics.internal.roots.Bracket;

/** Gauss scan lines that break beside the spots where an integrand is singular, and crowd towards them. */
record GradedRule(double density, Points spots) {
    // The constants are empirical, and trade the number of nodes against the accuracy beside a spot.

    /** A spot more than this many spacings away does not harm a Gauss rule, which needs no break there. */
    private static final double FELT = 5;

    /** A spot nearer than this many spacings also gets a piece of that length, with nodes at the squares of Gauss's. */
    private static final double NEAR = 2;

    /** Scan lines take this many times the nodes, since those that end on a hole run straight at its multipoles. */
    private static final double ACROSS = 1.5;

    /** The fewest nodes on such a piece. */
    private static final int LEAST_NODES = 6;

    /** Breaks that are closer than this many spacings are one. */
    private static final double SAME = 1e-3;

    private static final int HALVINGS = 48;

    private record LineNode(double place, double weight) {}

    /** Adds a strip's nodes. */
    void fill(Strip strip, Nodes nodes) {
        double[] line = new double[4];
        GradedLine up = new GradedLine(strip.lines(density));
        for (int n = 0; n < spots.size(); n++) {
            double t = parameter(strip, spots.axis(1)[n], line);
            up.add(t, spacingsFrom(n, line));
        }
        for (LineNode height : up.nodes()) {
            strip.scanLine(height.place(), line);
            double width = line[3] - line[2];
            if (width > 0) {
                GradedLine across = new GradedLine(ACROSS * density * width);
                for (int n = 0; n < spots.size(); n++) {
                    across.add((spots.axis(0)[n] - line[2]) / width, spacingsFrom(n, line));
                }
                for (LineNode node : across.nodes()) {
                    nodes.add(
                            line[2] + width * node.place(),
                            line[0],
                            0,
                            height.weight() * line[1] * node.weight() * width);
                }
            }
        }
    }

    /** The parameter of the scan line that is nearest to a height, which is written to {@code line}. */
    private static double parameter(Strip strip, double y, double[] line) {
        return new Bracket(0, 1)
                .bisect(HALVINGS, t -> {
                    strip.scanLine(t, line);
                    return line[0] < y;
                })
                .middle();
    }

    private double spacingsFrom(int spot, double[] line) {
        double x = spots.axis(0)[spot];
        return density * Norms.of(x - Math.max(line[2], Math.min(line[3], x)), spots.axis(1)[spot] - line[0]);
    }

    /** Where a rule from 0 to 1 breaks, and whether its nodes crowd there. */
    private static final class GradedLine {
        private final double spacings;
        private final NavigableMap<Double, Boolean> crowds = new TreeMap<>(Map.of(0.0, false, 1.0, false));

        GradedLine(double spacings) {
            this.spacings = spacings;
        }

        void add(double place, double distance) {
            if (distance < FELT) {
                double at = Math.max(0, Math.min(1, place));
                for (double known : crowds.keySet()) {
                    at = Math.abs(known - at) * spacings < SAME ? known : at;
                }
                crowds.put(at, distance < NEAR || crowds.getOrDefault(at, false));
            }
        }

        List<LineNode> nodes() {
            List<LineNode> nodes = new ArrayList<>();
            double from = 0;
            for (double to : crowds.tailMap(0.0, false).keySet()) {
                boolean first = crowds.getOrDefault(from, false);
                boolean last = crowds.getOrDefault(to, false);
                double piece = Math.min(NEAR / spacings, (to - from) / (first && last ? 2 : 1));
                double start = first ? crowd(nodes, from, piece) : from;
                double length = (last ? crowd(nodes, to, -piece) : to) - start;
                if (length > Math.ulp(2.0)) {
                    GaussRule rule = GaussRule.of(Nodes.count(length * spacings));
                    for (int i = 0; i < rule.size(); i++) {
                        nodes.add(new LineNode(start + length * rule.node(i), length * rule.weight(i)));
                    }
                }
                from = to;
            }
            return nodes;
        }

        /** Adds nodes that crowd towards a place, on a piece of a signed length, and returns its other end. */
        private double crowd(List<LineNode> nodes, double place, double length) {
            GaussRule rule = GaussRule.of(Math.max(LEAST_NODES, Nodes.count(2 * Math.abs(length) * spacings)));
            for (int i = 0; i < rule.size(); i++) {
                double u = rule.node(i);
                nodes.add(new LineNode(place + length * u * u, 2 * Math.abs(length) * u * rule.weight(i)));
            }
            return place + length;
        }
    }
}
