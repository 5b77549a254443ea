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

/** Gauss scan lines that break beside the spots where an integrand is singular, and crowd towards them. */
record Crowded(double density, Points spots) {
    /** A Gauss rule does not feel a spot that is more than this many spacings away... */
    private static final double FELT = 5;

    /** ...nor one this far from its end. A nearer one gets a piece of this length, with nodes that go as squares. */
    private static final double NEAR = 2;

    /** Lines that end on a hole meet its multipoles head on, and take this many times the nodes. */
    private static final double ACROSS = 1.5;

    /** The fewest nodes on such a piece. */
    private static final int LEAST_NODES = 6;

    /** Breaks that are closer than this many spacings are one. */
    private static final double SAME = 1e-3;

    private static final int HALVINGS = 50;

    private record Node(double place, double weight) {}

    /** Adds a strip's nodes. */
    void fill(Strip strip, Nodes nodes) {
        double[] line = new double[4];
        Breaks up = new Breaks(strip.lines(density));
        for (int n = 0; n < spots.size(); n++) {
            double t = parameter(strip, spots.axis(1)[n], line);
            up.add(t, spacingsFrom(n, line));
        }
        for (Node height : up.nodes()) {
            strip.scanLine(height.place(), line);
            double width = line[3] - line[2];
            if (width > 0) {
                Breaks across = new Breaks(ACROSS * density * width);
                for (int n = 0; n < spots.size(); n++) {
                    across.add((spots.axis(0)[n] - line[2]) / width, spacingsFrom(n, line));
                }
                for (Node node : across.nodes()) {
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
        double t = 0.5;
        for (int n = 2; n < HALVINGS; n++) {
            strip.scanLine(t, line);
            t += Math.scalb(line[0] < y ? 1.0 : -1.0, -n);
        }
        return t;
    }

    private double spacingsFrom(int spot, double[] line) {
        double x = spots.axis(0)[spot];
        return density * Norms.of(x - Math.max(line[2], Math.min(line[3], x)), spots.axis(1)[spot] - line[0]);
    }

    /** Where a rule from 0 to 1 breaks, and whether its nodes crowd there. */
    private static final class Breaks {
        private final double spacings;
        private final NavigableMap<Double, Boolean> crowds = new TreeMap<>(Map.of(0.0, false, 1.0, false));

        Breaks(double spacings) {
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

        List<Node> nodes() {
            List<Node> nodes = new ArrayList<>();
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
                        nodes.add(new Node(start + length * rule.node(i), length * rule.weight(i)));
                    }
                }
                from = to;
            }
            return nodes;
        }

        /** Adds nodes that crowd towards a place, on a piece of a signed length, and returns its other end. */
        private double crowd(List<Node> nodes, double place, double length) {
            GaussRule rule = GaussRule.of(Math.max(LEAST_NODES, Nodes.count(2 * Math.abs(length) * spacings)));
            for (int i = 0; i < rule.size(); i++) {
                double u = rule.node(i);
                nodes.add(new Node(place + length * u * u, 2 * Math.abs(length) * u * rule.weight(i)));
            }
            return place + length;
        }
    }
}
