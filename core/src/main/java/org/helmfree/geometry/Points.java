package org.helmfree.geometry;

import java.util.Arrays;
import java.util.List;
import org.helmfree.internal.text.Notation;
import org.helmfree.numerics.internal.arrays.Abridged;
import org.helmfree.numerics.internal.arrays.Loops;

/** A batch of points or directions in 2D or 3D, one array for each axis. The arrays are shared: never write to them. */
public final class Points {
    private final double[][] axes;

    private Points(double[][] axes) {
        if (axes.length < 2 || axes.length > 3) {
            throw new IllegalArgumentException("points have 2 or 3 coordinates, not " + axes.length);
        }
        for (double[] axis : axes) {
            if (axis.length != axes[0].length) {
                throw new IllegalArgumentException("every axis needs the same number of coordinates");
            }
        }
        this.axes = axes;
    }

    /** Wraps the arrays of x, y and perhaps z, without copying them. */
    public static Points ofAxes(double[]... axes) {
        return new Points(axes);
    }

    /** Copies points given one by one, as {@code {x, y}} or {@code {x, y, z}}. There must be at least one. */
    public static Points of(double[]... points) {
        if (points.length == 0) {
            throw new IllegalArgumentException("give at least one point");
        }
        double[][] axes = new double[points[0].length][points.length];
        for (int i = 0; i < points.length; i++) {
            if (points[i].length != axes.length) {
                throw new IllegalArgumentException("every point needs the same number of coordinates");
            }
            for (int axis = 0; axis < axes.length; axis++) {
                axes[axis][i] = points[i][axis];
            }
        }
        return new Points(axes);
    }

    /** No points. */
    public static Points none(int dimension) {
        return new Points(new double[dimension][0]);
    }

    /** The unit vector along an axis, {@code count} times. */
    public static Points along(int axis, int dimension, int count) {
        double[][] axes = new double[dimension][count];
        Arrays.fill(axes[axis], 1);
        return new Points(axes);
    }

    /** The batches one after another. There must be at least one. */
    public static Points join(List<Points> batches) {
        int total = 0;
        for (Points batch : batches) {
            total += batch.size();
        }
        double[][] axes = new double[batches.get(0).dimension()][total];
        int at = 0;
        for (Points batch : batches) {
            for (int axis = 0; axis < axes.length; axis++) {
                System.arraycopy(batch.axes[axis], 0, axes[axis], at, batch.size());
            }
            at += batch.size();
        }
        return new Points(axes);
    }

    /** 2 or 3. */
    public int dimension() {
        return axes.length;
    }

    /** The number of points. */
    public int size() {
        return axes[0].length;
    }

    /** Every point's coordinate along an axis: 0 is x. */
    public double[] axis(int axis) {
        return axes[axis];
    }

    /** A copy of one point's coordinates. */
    public double[] get(int index) {
        double[] point = new double[axes.length];
        for (int axis = 0; axis < axes.length; axis++) {
            point[axis] = axes[axis][index];
        }
        return point;
    }

    /** The points from {@code from} up to, and without, {@code to}. */
    public Points slice(int from, int to) {
        if (from == 0 && to == size()) {
            return this;
        }
        double[][] part = new double[axes.length][];
        for (int axis = 0; axis < axes.length; axis++) {
            part[axis] = Arrays.copyOfRange(axes[axis], from, to);
        }
        return new Points(part);
    }

    /** The points with these indices, in their order. */
    public Points select(int[] indices) {
        double[][] part = new double[axes.length][];
        for (int axis = 0; axis < axes.length; axis++) {
            part[axis] = Loops.select(axes[axis], indices);
        }
        return new Points(part);
    }

    @Override
    public String toString() {
        return size() + (size() == 1 ? " point " : " points ") + Abridged.list(size(), i -> Notation.format(get(i)));
    }
}
