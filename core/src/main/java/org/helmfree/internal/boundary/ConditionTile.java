package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;

/**
 * The a, b and g of a condition at Chebyshev's nodes of a stretch of an arc, or of a whole face, and the polynomials
 * through them.
 *
 * @param from where it starts in the first parameter
 * @param to where it ends
 * @param sites its nodes, with the first parameter changing fastest
 * @param channels at the nodes: a, b, and g at each time that is kept
 */
record ConditionTile(double from, double to, BoundaryNodes sites, List<Vector> channels) {
    /** The nodes along an arc, and each way across a face. They are about as dense as a search's first samples. */
    private static final Axis ALONG = new Axis(160);

    private static final Axis ACROSS = new Axis(64);

    /** The last so many terms of a series show whether it has converged: two of each parity. */
    private static final int TAIL = 4;

    private static final class Axis {
        private final double[] nodes;
        private final double[] weights;
        private final double[][] tail;

        Axis(int count) {
            nodes = new double[count];
            weights = new double[count];
            tail = new double[TAIL][count];
            for (int i = 0; i < count; i++) {
                double angle = Math.PI * (i + 0.5) / count;
                nodes[i] = (1 - Math.cos(angle)) / 2;
                weights[i] = (i % 2 == 0 ? 1 : -1) * Math.sin(angle);
                for (int k = 0; k < TAIL; k++) {
                    // T of the degree count − k − 1 at this node, up to a sign, in a form that does not lose digits.
                    tail[k][i] = (i % 2 == 0 ? 2.0 : -2.0) / count * Math.sin((k + 1) * angle);
                }
            }
        }

        /** Each node's Lagrange polynomial at a place from 0 to 1, by the barycentric formula. */
        double[] cardinals(double place) {
            double[] cardinals = new double[nodes.length];
            double sum = 0;
            for (int i = 0; i < nodes.length; i++) {
                cardinals[i] = weights[i] / (place == nodes[i] ? Math.ulp(1.0) * Math.ulp(1.0) : place - nodes[i]);
                sum += cardinals[i];
            }
            return Vector.of(cardinals).times(1 / sum).re();
        }
    }

    /** The parameters of the nodes of a stretch of an arc. */
    static double[] along(double from, double to) {
        double[] ts = new double[ALONG.nodes.length];
        for (int i = 0; i < ts.length; i++) {
            ts[i] = from + (to - from) * ALONG.nodes[i];
        }
        return ts;
    }

    /** The nodes of a face. */
    static List<Patches.Node> across() {
        List<Patches.Node> grid = new ArrayList<>();
        for (double v : ACROSS.nodes) {
            for (double u : ACROSS.nodes) {
                grid.add(new Patches.Node(u, v, 1));
            }
        }
        return grid;
    }

    private Axis axis() {
        return sites.points().dimension() == 2 ? ALONG : ACROSS;
    }

    /** The largest of the last terms of a channel's series, on any line of nodes. */
    double tail(int channel) {
        Vector values = channels.get(channel);
        double[] im = values.im();
        return Math.max(tail(values.re()), im == null ? 0 : tail(im));
    }

    private double tail(double[] values) {
        int count = axis().nodes.length;
        double largest = 0;
        for (int line = 0; line < values.length / count; line++) {
            for (double[] term : axis().tail) {
                double inU = 0;
                double inV = 0;
                for (int i = 0; i < count; i++) {
                    inU += term[i] * values[line * count + i];
                    inV += values.length == count ? 0 : term[i] * values[i * count + line];
                }
                largest = Math.max(largest, Math.max(Math.abs(inU), Math.abs(inV)));
            }
        }
        return largest;
    }

    /** Every channel's value at a place. An arc ignores v. */
    Complex[] at(double u, double v) {
        double[] inU = axis().cardinals((u - from) / (to - from));
        double[] inV = sites.size() == inU.length ? new double[] {1} : axis().cardinals(v);
        Complex[] values = new Complex[channels.size()];
        for (int c = 0; c < values.length; c++) {
            double[] im = channels.get(c).im();
            values[c] = new Complex(sum(channels.get(c).re(), inU, inV), im == null ? 0 : sum(im, inU, inV));
        }
        return values;
    }

    /** The first value is taken out, so that a constant comes back exactly. */
    private static double sum(double[] values, double[] inU, double[] inV) {
        double sum = 0;
        for (int line = 0; line < inV.length; line++) {
            double own = 0;
            for (int i = 0; i < inU.length; i++) {
                own += inU[i] * (values[line * inU.length + i] - values[0]);
            }
            sum += inV[line] * own;
        }
        return values[0] + sum;
    }
}
