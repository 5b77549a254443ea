package org.helmfree.mfs.internal.fit;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.mfs.Kernel;
import org.helmfree.mfs.Sources;
import org.helmfree.mfs.SpreadSources;
import org.helmfree.mfs.internal.kernel.RadialKernel;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The fundamental solutions of a layout: its monopoles, then its dipoles along each axis, then a constant if the kernel
 * is logarithmic. In an exterior domain each logarithm has the first taken from it, so that every sum stays bounded.
 */
final class SourceBasis implements Fields {
    private final Kernel kernel;
    private final Sources monopoles;
    private final Sources dipoles;
    private final @Nullable SpreadSources spread;
    private final boolean constant;
    private final boolean bounded;
    private final Workers workers;

    SourceBasis(
            Kernel kernel, Sources monopoles, Sources dipoles, boolean constant, boolean exterior, Workers workers) {
        this(kernel, monopoles, dipoles, null, constant, exterior, workers);
    }

    SourceBasis(
            Kernel kernel,
            Sources monopoles,
            Sources dipoles,
            @Nullable SpreadSources spread,
            boolean constant,
            boolean exterior,
            Workers workers) {
        this.kernel = kernel;
        this.monopoles = monopoles;
        this.dipoles = dipoles;
        this.spread = spread;
        this.constant = constant;
        this.bounded = exterior && kernel.isLogarithmic();
        this.workers = workers;
    }

    @Override
    public int size() {
        int points = monopoles.size() + dipoles.size() * dipoles.points().dimension();
        return points + (spread == null ? 0 : spread.size()) + (constant ? 1 : 0);
    }

    boolean isComplex() {
        return kernel.isComplex();
    }

    /** Where a function is singular; nowhere for the constant. */
    double[] place(int column) {
        int dipole = column - monopoles.size();
        if (constant && column == size() - 1) {
            return new double[0];
        }
        return dipole < 0 ? monopoles.points().get(column) : dipoles.points().get(dipole % dipoles.size());
    }

    /** A smaller basis that has some of another's functions, at these columns of its own. */
    @SuppressWarnings("ArrayRecordComponent")
    record Part(SourceBasis basis, int[] columns) {}

    /** The first monopole always comes along, since the others may be taken relative to it. */
    Part part(int[] columns) {
        int singular = constant ? size() - 1 : size();
        int[] poles = new int[columns.length + 1];
        int[] pairs = new int[columns.length];
        int poleCount = Math.min(1, monopoles.size());
        int pairCount = 0;
        int[] places = new int[columns.length];
        for (int j = 0; j < columns.length; j++) {
            if (columns[j] < monopoles.size()) {
                places[j] = poleCount;
                poles[poleCount++] = columns[j];
            } else if (columns[j] < singular) {
                int dipole = (columns[j] - monopoles.size()) % dipoles.size();
                if (pairCount == 0 || pairs[pairCount - 1] != dipole) {
                    pairs[pairCount++] = dipole;
                }
                places[j] = pairCount - 1;
            }
        }
        SourceBasis part = new SourceBasis(
                kernel,
                select(monopoles, poles, poleCount),
                select(dipoles, pairs, pairCount),
                constant,
                bounded,
                workers);
        for (int j = 0; j < columns.length; j++) {
            if (columns[j] == singular) {
                places[j] = part.size() - 1;
            } else if (columns[j] >= monopoles.size()) {
                places[j] += poleCount + (columns[j] - monopoles.size()) / dipoles.size() * pairCount;
            }
        }
        return new Part(part, places);
    }

    private static Sources select(Sources sources, int[] indices, int count) {
        int[] chosen = Arrays.copyOf(indices, count);
        return new Sources(
                sources.points().select(chosen),
                Vector.of(sources.clearances()).select(chosen).re());
    }

    /** Every function's value at a point or, given a direction, its derivative along that. */
    Vector row(double[] point, double @Nullable [] direction) {
        return direction == null ? values(point, 1) : joined(point, direction);
    }

    private Vector values(double[] point, double factor) {
        if (!(kernel instanceof RadialKernel radial) || spread != null || bounded) {
            return factor == 1 ? joined(point, null) : joined(point, null).times(factor);
        }
        Vector row = zeros();
        radial.write(point, monopoles, dipoles, factor, row);
        if (constant) {
            row.re()[size() - 1] = factor;
        }
        return row;
    }

    private Vector zeros() {
        return Vector.of(new double[size()], isComplex() ? new double[size()] : null);
    }

    private Vector joined(double[] point, double @Nullable [] direction) {
        Vector first = kernel.monopoles(offsets(point, monopoles), monopoles.clearances(), direction);
        if (dipoles.size() == 0 && spread == null && !kernel.isLogarithmic()) {
            return first;
        }
        Vector row = zeros();
        int column = copy(first, row, 0);
        if (bounded) {
            for (int j = 0; j < column; j++) {
                row.re()[j] -= first.re(0);
            }
        }
        if (dipoles.size() > 0) {
            for (Vector part : kernel.dipoles(offsets(point, dipoles), dipoles.clearances(), direction)) {
                column = copy(part, row, column);
            }
        }
        if (spread != null) {
            column = copy(spread.row(kernel, point, direction), row, column);
        }
        if (constant && direction == null) {
            row.re()[column] = 1;
        }
        return row;
    }

    /** {@code a·u + b·∂u/∂n} of every function. */
    Vector trace(double[] point, double[] normal, Complex a, Complex b) {
        if (b.abs() == 0) {
            return a.isReal() ? values(point, a.re()) : row(point, null).times(a);
        }
        Vector slopes = row(point, normal).times(b);
        return a.abs() == 0 ? slopes : slopes.plus(row(point, null).times(a));
    }

    private static Points offsets(double[] point, Sources sources) {
        double[][] axes = new double[point.length][];
        for (int axis = 0; axis < axes.length; axis++) {
            double[] from = sources.points().axis(axis);
            double[] offsets = new double[from.length];
            double coordinate = point[axis];
            for (int j = 0; j < offsets.length; j++) {
                offsets[j] = coordinate - from[j];
            }
            axes[axis] = offsets;
        }
        return Points.ofAxes(axes);
    }

    private static int copy(Vector part, Vector row, int column) {
        System.arraycopy(part.re(), 0, row.re(), column, part.size());
        double[] from = part.im();
        double[] to = row.im();
        if (from != null && to != null) {
            System.arraycopy(from, 0, to, column, from.length);
        }
        return column + part.size();
    }

    private IntFunction<Vector> rows(Points points, @Nullable Points directions) {
        return i -> row(points.get(i), directions == null ? null : directions.get(i));
    }

    @Override
    public Matrix evaluate(Points points, @Nullable Points directions) {
        return new RowwiseMatrix(points.size(), size(), isComplex(), rows(points, directions), workers).matrix();
    }

    @Override
    public Field combine(Vector coefficients) {
        return (points, directions) -> new RowwiseMatrix(
                        points.size(), size(), isComplex(), rows(points, directions), workers)
                .times(coefficients);
    }
}
