package org.helmfree.mfs.internal.kernel;

import java.util.Arrays;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Kernel;
import org.helmfree.mfs.Sources;
import org.helmfree.numerics.internal.arrays.Loops;
import org.jspecify.annotations.Nullable;

/** A kernel's batch methods, from its value and gradient at one offset at a time. */
public final class KernelDefaults {
    /** Central differences of order six. */
    private static final double[] STENCIL = {45.0 / 60, -9.0 / 60, 1.0 / 60};

    /** The difference step, as a share of the length over which the kernel changes: about ε^(1/7), for order six. */
    private static final double STEP = 3e-3;

    private KernelDefaults() {}

    /** See {@link Kernel#monopoles}. */
    public static Vector monopoles(Kernel kernel, Points offsets, double @Nullable [] direction) {
        double[] re = new double[offsets.size()];
        double[] im = new double[offsets.size()];
        double[] oneRe = new double[offsets.dimension() + 1];
        double[] oneIm = new double[offsets.dimension() + 1];
        for (int j = 0; j < re.length; j++) {
            kernel.at(offsets.get(j), oneRe, oneIm);
            re[j] = component(oneRe, direction);
            im[j] = component(oneIm, direction);
        }
        return Vector.of(re, kernel.isComplex() ? im : null);
    }

    private static double component(double[] jet, double @Nullable [] direction) {
        if (direction == null) {
            return jet[0];
        }
        double sum = 0;
        for (int axis = 0; axis < direction.length; axis++) {
            sum += direction[axis] * jet[axis + 1];
        }
        return sum;
    }

    /** See {@link Kernel#dipoles}. */
    public static Vector[] dipoles(Kernel kernel, Points offsets, double @Nullable [] direction) {
        int dimension = offsets.dimension();
        double[][] re = new double[dimension][offsets.size()];
        double[][] im = new double[dimension][offsets.size()];
        for (int j = 0; j < offsets.size(); j++) {
            double[][] jet = new double[2][dimension + 1];
            kernel.at(offsets.get(j), jet[0], jet[1]);
            if (direction != null) {
                jet = derivative(kernel, offsets.get(j), direction, jet);
            }
            for (int axis = 0; axis < dimension; axis++) {
                re[axis][j] = jet[0][axis + 1];
                im[axis][j] = jet[1][axis + 1];
            }
        }
        Vector[] dipoles = new Vector[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            dipoles[axis] = Vector.of(re[axis], kernel.isComplex() ? im[axis] : null);
        }
        return dipoles;
    }

    /** Writes a row as {@link Kernel#values} does, with a factor of 1; given a direction, of derivatives along it. */
    public static void write(
            Kernel kernel,
            double[] point,
            double @Nullable [] direction,
            Sources monopoles,
            Sources dipoles,
            Vector row) {
        copy(kernel.monopoles(offsets(point, monopoles), monopoles.clearances(), direction), row, 0);
        if (dipoles.size() > 0) {
            Vector[] parts = kernel.dipoles(offsets(point, dipoles), dipoles.clearances(), direction);
            for (int axis = 0; axis < parts.length; axis++) {
                copy(parts[axis], row, monopoles.size() + axis * dipoles.size());
            }
        }
    }

    /** Multiplies a row's first entries by a factor. */
    public static void scale(Vector row, double factor, int count) {
        double[] im = row.im();
        if (factor != 1) {
            Loops.scale(row.re(), factor, 0, count);
            if (im != null) {
                Loops.scale(im, factor, 0, count);
            }
        }
    }

    private static Points offsets(double[] point, Sources sources) {
        double[][] axes = new double[point.length][sources.size()];
        for (int axis = 0; axis < axes.length; axis++) {
            Arrays.fill(axes[axis], point[axis]);
            Loops.add(axes[axis], -1, sources.points().axis(axis));
        }
        return Points.ofAxes(axes);
    }

    /** Copies some entries into a row, from a column on. */
    public static void copy(Vector part, Vector row, int column) {
        System.arraycopy(part.re(), 0, row.re(), column, part.size());
        double[] from = part.im();
        double[] to = row.im();
        if (from != null && to != null) {
            System.arraycopy(from, 0, to, column, from.length);
        }
    }

    private static double[][] derivative(Kernel kernel, double[] offset, double[] direction, double[][] centre) {
        double distance = Vector.of(offset).norm();
        Vector jet = Vector.of(centre[0], centre[1]);
        // Near a zero of an oscillating kernel the ratio says nothing, hence the floor.
        double length = Math.max(distance / 100, Math.min(distance, jet.abs(0) / jet.maxAbs()));
        double step = STEP * (Double.isNaN(length) ? distance : length);
        double[][] sum = new double[2][offset.length + 1];
        double[][] one = new double[2][offset.length + 1];
        for (int k = -STENCIL.length; k <= STENCIL.length; k++) {
            if (k != 0) {
                kernel.at(Vector.of(offset).plus(k * step, Vector.of(direction)).re(), one[0], one[1]);
                double weight = Integer.signum(k) * STENCIL[Math.abs(k) - 1] / step;
                for (int c = 0; c <= offset.length; c++) {
                    sum[0][c] += weight * one[0][c];
                    sum[1][c] += weight * one[1][c];
                }
            }
        }
        return sum;
    }
}
