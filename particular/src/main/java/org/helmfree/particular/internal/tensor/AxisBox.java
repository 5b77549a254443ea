package org.helmfree.particular.internal.tensor;

import java.util.Arrays;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;

/** A box along the axes. Its own coordinates run from −1 to 1. */
public final class AxisBox {
    private final double[] centre;
    private final double[] half;

    public AxisBox(double[] centre, double[] half) {
        this.centre = centre;
        this.half = half;
    }

    /** The bounding box of a domain's boundary. */
    public static AxisBox around(Domain domain) {
        double[] min = domain.min();
        double[] max = domain.max();
        double[] half = new double[min.length];
        for (int axis = 0; axis < half.length; axis++) {
            half[axis] = (max[axis] - min[axis]) / 2;
        }
        return new AxisBox(domain.centre(), half);
    }

    public static AxisBox cube(double[] centre, double half) {
        double[] halves = new double[centre.length];
        Arrays.fill(halves, half);
        return new AxisBox(centre, halves);
    }

    public int dimension() {
        return half.length;
    }

    public double centre(int axis) {
        return centre[axis];
    }

    public double half(int axis) {
        return half[axis];
    }

    public double longestHalf() {
        double longest = 0;
        for (double each : half) {
            longest = Math.max(longest, each);
        }
        return longest;
    }

    public double volume() {
        double volume = 1;
        for (double each : half) {
            volume *= 2 * each;
        }
        return volume;
    }

    /** The box with the same centre and each side multiplied. */
    public AxisBox times(double factor) {
        double[] larger = half.clone();
        for (int axis = 0; axis < larger.length; axis++) {
            larger[axis] *= factor;
        }
        return new AxisBox(centre, larger);
    }

    /** The coordinates along an axis that are these in the box's own. */
    public double[] coordinates(int axis, double[] own) {
        double[] coordinates = new double[own.length];
        for (int i = 0; i < own.length; i++) {
            coordinates[i] = centre[axis] + half[axis] * own[i];
        }
        return coordinates;
    }

    /** Every combination of the box's own coordinates, the last axis running fastest, as in a {@link Tensor}. */
    public Points grid(double[][] nodes) {
        int total = 1;
        for (double[] axis : nodes) {
            total *= axis.length;
        }
        double[][] axes = new double[nodes.length][total];
        int run = total;
        for (int axis = 0; axis < nodes.length; axis++) {
            run /= nodes[axis].length;
            for (int at = 0; at < total; ) {
                for (double node : nodes[axis]) {
                    double coordinate = centre[axis] + half[axis] * node;
                    for (int end = at + run; at < end; at++) {
                        axes[axis][at] = coordinate;
                    }
                }
            }
        }
        return Points.ofAxes(axes);
    }

    /** The middles of so many equal parts of [−1, 1]. */
    public static double[] midpoints(int count) {
        double[] nodes = new double[count];
        for (int i = 0; i < count; i++) {
            nodes[i] = (2 * i + 1.0) / count - 1;
        }
        return nodes;
    }

    /** Points spread evenly over the box but on no grid: the additive recurrence of the generalised golden ratio. */
    public Points scatter(int count) {
        // The real root of x^(d + 1) = x + 1.
        double ratio = dimension() == 2 ? 1.324717957244746 : 1.2207440846057596;
        double[][] axes = new double[dimension()][count];
        double step = 1;
        for (int axis = 0; axis < axes.length; axis++) {
            step /= ratio;
            for (int i = 0; i < count; i++) {
                double share = 0.5 + (i + 1) * step;
                axes[axis][i] = centre[axis] + half[axis] * (2 * (share - Math.floor(share)) - 1);
            }
        }
        return Points.ofAxes(axes);
    }
}
