package org.helmfree.internal.geometry.cells;

import org.helmfree.internal.geometry.Nodes;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.numerics.internal.quadrature.GaussRule;

/**
 * The part of a plane domain between two heights and two smooth walls, as a smooth image of the unit square. Where a
 * wall curves to a horizontal tangent, heights go as the square of the parameter, which undoes the wall's square
 * root.
 */
public final class Strip {
    /** Curved walls take this many more scan lines than their length asks for. */
    private static final int FOR_CURVES = 6;

    /** A horizontal tangent farther off than this many heights of the strip does no harm. */
    private static final double HARMLESS = 2;

    private final MonotoneChain left;
    private final MonotoneChain right;
    private final double low;
    private final double high;

    /** Heights are {@code base + range·sin²(angle)}, with the angle between these two; or linear if they are equal. */
    private final double firstAngle;

    private final double lastAngle;
    private final double base;
    private final double range;

    Strip(MonotoneChain left, MonotoneChain right, double low, double high, double shortEdge) {
        this.left = left;
        this.right = right;
        this.low = low;
        this.high = high;
        double middle = (low + high) / 2;
        double margin = HARMLESS * (high - low);
        double below = Math.max(left.tangent(middle, false, shortEdge), right.tangent(middle, false, shortEdge));
        double above = Math.min(left.tangent(middle, true, shortEdge), right.tangent(middle, true, shortEdge));
        boolean linear = below < low - margin && above > high + margin;
        base = Math.min(low, Math.max(below, low - margin));
        double top = Math.max(high, Math.min(above, high + margin));
        range = top - base;
        firstAngle = linear ? 0 : Math.atan2(Math.sqrt(low - base), Math.sqrt(top - low));
        lastAngle = linear ? 0 : Math.atan2(Math.sqrt(high - base), Math.sqrt(top - high));
    }

    /** For a parameter from 0 to 1, writes the height, its derivative, and the x of the left and the right wall. */
    public void scanLine(double t, double[] out) {
        double y = low + t * (high - low);
        double slope = high - low;
        if (lastAngle != firstAngle) {
            double angle = firstAngle + t * (lastAngle - firstAngle);
            double sin = Math.sin(angle);
            y = base + range * sin * sin;
            slope = range * Math.sin(2 * angle) * (lastAngle - firstAngle);
        }
        double from = left.x(y, out);
        double to = right.x(y, out);
        out[0] = y;
        out[1] = slope;
        out[2] = from;
        out[3] = Math.max(from, to);
    }

    /** The scan lines that a density asks for. */
    public int lines(double density) {
        double[] before = new double[4];
        double[] line = new double[4];
        double length = 0;
        scanLine(0, before);
        for (int i = 1; i <= 3; i++) {
            scanLine(i / 3.0, line);
            double sideways = Math.max(Math.abs(line[2] - before[2]), Math.abs(line[3] - before[3]));
            length += Norms.of(line[0] - before[0], sideways);
            before = line.clone();
        }
        boolean curved = left.isCurved((low + high) / 2) || right.isCurved((low + high) / 2);
        return Nodes.count(density * length) + (curved ? FOR_CURVES : 0);
    }

    /** Adds Gauss nodes along Gauss scan lines, at a height z and with weights scaled by {@code thickness}. */
    void fill(double density, double z, double thickness, Nodes nodes) {
        GaussRule up = GaussRule.of(lines(density));
        double[] line = new double[4];
        for (int i = 0; i < up.size(); i++) {
            scanLine(up.node(i), line);
            double width = line[3] - line[2];
            GaussRule across = GaussRule.of(Nodes.count(density * width));
            for (int j = 0; width > 0 && j < across.size(); j++) {
                double weight = thickness * up.weight(i) * line[1] * across.weight(j) * width;
                nodes.add(line[2] + width * across.node(j), line[0], z, weight);
            }
        }
    }
}
