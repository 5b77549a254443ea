package org.helmfree.internal.geometry;

import java.util.Arrays;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;

/** Collects the nodes of a quadrature rule. */
public final class Nodes {
    private record Rule(
            Points points,
            @SuppressWarnings("ArrayRecordComponent") double[] weights) implements Quadrature {}

    private final double[][] axes;
    private double[] weights = new double[256];
    private int size;

    public Nodes(int dimension) {
        axes = new double[dimension][weights.length];
    }

    /** The Gauss nodes for a line that is so many spacings long; the cube root is an empirical margin for short ones. */
    public static int count(double spacings) {
        return Math.max(2, (int) Math.ceil(spacings + 1.5 * Math.cbrt(spacings)));
    }

    /** Adds a node; in the plane, z is ignored. */
    public void add(double x, double y, double z, double weight) {
        if (size == weights.length) {
            weights = Arrays.copyOf(weights, 2 * size);
            for (int axis = 0; axis < axes.length; axis++) {
                axes[axis] = Arrays.copyOf(axes[axis], 2 * size);
            }
        }
        axes[0][size] = x;
        axes[1][size] = y;
        if (axes.length == 3) {
            axes[2][size] = z;
        }
        weights[size++] = weight;
    }

    /** Scales the weights so that they sum to a known measure. */
    public void normalise(double measure) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i];
        }
        for (int i = 0; i < size; i++) {
            weights[i] *= measure / sum;
        }
    }

    public Quadrature rule() {
        return new Rule(Points.ofAxes(axes).slice(0, size), Arrays.copyOf(weights, size));
    }
}
