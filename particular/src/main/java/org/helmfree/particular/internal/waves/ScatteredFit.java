package org.helmfree.particular.internal.waves;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.solver.Task;

/**
 * Plane waves with wavenumbers in a ball, fitted by damped least squares to values at any points of a box. The
 * constants are empirical: they trade the number of waves against their growth outside the points.
 */
final class ScatteredFit {
    /** The waves' period over the box's side. */
    private static final double PERIOD = 2;

    /** The waves along an axis of no length: a thin box still needs a few across it. */
    private static final int LEAST_ACROSS = 8;

    /** The damping, relative to the tolerance. It keeps the waves from growing large outside the points. */
    private static final double DAMPING = 0.01;

    private final WaveAxis[] axes;
    private final Tensor shape;

    /** The places in the tensor of the waves that are used. */
    private final int[] used;

    /** With so many waves along the box's longest side. */
    ScatteredFit(AxisBox box, int across) {
        axes = new WaveAxis[box.dimension()];
        int[] sizes = new int[axes.length];
        for (int axis = 0; axis < axes.length; axis++) {
            double share = Math.sqrt(box.half(axis) / box.longestHalf());
            int count = (int) Math.ceil((LEAST_ACROSS + (across - LEAST_ACROSS) * share) / 2);
            axes[axis] = new WaveAxis(
                    box.centre(axis), box.half(axis), Math.PI / (PERIOD * box.half(axis)), count, true, true);
            sizes[axis] = axes[axis].size();
        }
        shape = new Tensor(false, sizes);
        used = IntStream.range(0, shape.count()).filter(this::isInBall).toArray();
    }

    private boolean isInBall(int at) {
        double square = 0;
        for (int axis = 0; axis < axes.length; axis++) {
            double share = axes[axis].wavenumber(shape.index(at, axis)) / (axes[axis].step() * axes[axis].count());
            square += share * share;
        }
        return square <= 1;
    }

    /** The number of waves. */
    int size() {
        return used.length;
    }

    /** Fits values at points with quadrature weights. */
    PlaneWaveSum fit(Task task, Points points, double[] weights, Vector values, double tolerance) {
        task.reserve(Double.BYTES * (double) size() * (points.size() + size()));
        Matrix matrix = Matrix.real(points.size(), size());
        double[] roots = new double[points.size()];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = Math.sqrt(weights[i]);
            Arrays.fill(matrix.re()[i], roots[i]);
        }
        for (int axis = 0; axis < axes.length; axis++) {
            double[][] table =
                    Matrix.of(axes[axis].values(points.axis(axis))).transpose().re();
            int along = axis;
            int[] indices =
                    Arrays.stream(used).map(at -> shape.index(at, along)).toArray();
            for (int i = 0; i < roots.length; i++) {
                double[] row = matrix.re()[i];
                for (int j = 0; j < row.length; j++) {
                    row[j] *= table[i][indices[j]];
                }
            }
        }
        Vector weighted = values.times(1);
        Matrices.scaleColumns(Matrices.row(weighted), roots);
        Vector solution = task.factor(matrix, Math.max(1e-14, DAMPING * Math.min(1e-3, tolerance)))
                .solve(weighted);
        Tensor coefficients = new Tensor(solution.isComplex(), shape.sizes());
        for (int j = 0; j < used.length; j++) {
            coefficients.data()[used[j]] = solution.re(j);
            if (solution.isComplex()) {
                coefficients.data()[shape.count() + used[j]] = solution.im(j);
            }
        }
        return new PlaneWaveSum("fitted inside the domain", axes, coefficients);
    }
}
