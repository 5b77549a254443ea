package org.helmfree.particular.internal.tensor;

import java.util.Arrays;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.solver.Field;
import org.jspecify.annotations.Nullable;

/** A sum of products of one function for each axis, evaluated one axis at a time over blocks of points. */
public final class TensorField implements Field {
    /** Points in a block: long enough for vector instructions, short enough for the tables to stay in the cache. */
    private static final int BLOCK = 256;

    private final AxisBasis[] axes;
    private final Tensor coefficients;

    public TensorField(AxisBasis[] axes, Tensor coefficients) {
        this.axes = axes;
        this.coefficients = coefficients;
    }

    @Override
    public Vector evaluate(Points points, @Nullable Points directions) {
        double[] re = new double[points.size()];
        double[] im = coefficients.isComplex() ? new double[points.size()] : null;
        for (int from = 0; from < re.length; from += BLOCK) {
            int to = Math.min(re.length, from + BLOCK);
            Block block = new Block(points.slice(from, to), directions == null ? null : directions.slice(from, to));
            System.arraycopy(block.sum(0), 0, re, from, to - from);
            if (im != null) {
                System.arraycopy(block.sum(coefficients.count()), 0, im, from, to - from);
            }
        }
        return Vector.of(re, im);
    }

    /** The tables of one block of points, and the partial sums over the later axes. */
    private final class Block {
        private final boolean derivative;
        private final double[][][] values = new double[axes.length][][];
        private final double[][][] slopes = new double[axes.length][][];
        private final double[][] sums;
        private final double[][] slopeSums;
        private final double[] line = new double[coefficients.size(axes.length - 1)];

        Block(Points points, @Nullable Points directions) {
            derivative = directions != null;
            sums = new double[axes.length][points.size()];
            slopeSums = new double[axes.length][derivative ? points.size() : 0];
            for (int axis = 0; axis < axes.length; axis++) {
                values[axis] = axes[axis].values(points.axis(axis));
                if (directions != null) {
                    slopes[axis] = axes[axis].slopes(points.axis(axis));
                    for (double[] row : slopes[axis]) {
                        Loops.multiply(row, directions.axis(axis));
                    }
                }
            }
        }

        double[] sum(int offset) {
            sumFrom(0, offset);
            return derivative ? slopeSums[0] : sums[0];
        }

        /** Sums over this axis and the later ones, and says whether any coefficient was not zero. */
        private boolean sumFrom(int axis, int offset) {
            Arrays.fill(sums[axis], 0);
            Arrays.fill(slopeSums[axis], 0);
            if (axis == axes.length - 1) {
                System.arraycopy(coefficients.data(), offset, line, 0, line.length);
                int terms = line.length;
                while (terms > 0 && line[terms - 1] == 0) {
                    terms--;
                }
                Loops.combine(sums[axis], 1, line, values[axis], terms);
                if (derivative) {
                    Loops.combine(slopeSums[axis], 1, line, slopes[axis], terms);
                }
                return terms > 0;
            }
            boolean any = false;
            int stride = coefficients.stride(axis);
            for (int i = 0; i < values[axis].length; i++) {
                if (sumFrom(axis + 1, offset + i * stride)) {
                    any = true;
                    Loops.addProduct(sums[axis], values[axis][i], sums[axis + 1]);
                    if (derivative) {
                        Loops.addProduct(slopeSums[axis], slopes[axis][i], sums[axis + 1]);
                        Loops.addProduct(slopeSums[axis], values[axis][i], slopeSums[axis + 1]);
                    }
                }
            }
            return any;
        }
    }
}
