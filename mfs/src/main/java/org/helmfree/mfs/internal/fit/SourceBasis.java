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
import org.helmfree.mfs.internal.kernel.KernelDefaults;
import org.helmfree.numerics.internal.arrays.Loops;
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
    private final @Nullable KeptRows kept;

    SourceBasis(
            Kernel kernel,
            Sources monopoles,
            Sources dipoles,
            @Nullable SpreadSources spread,
            boolean constant,
            boolean exterior,
            Workers workers,
            @Nullable KeptRows kept) {
        this.kernel = kernel;
        this.monopoles = monopoles;
        this.dipoles = dipoles;
        this.spread = spread;
        this.constant = constant;
        this.bounded = exterior && kernel.isLogarithmic();
        this.workers = workers;
        this.kept = kept;
    }

    /** The same functions, evaluated by other threads. */
    SourceBasis on(Workers others) {
        return new SourceBasis(kernel, monopoles, dipoles, spread, constant, bounded, others, kept);
    }

    @Override
    public int size() {
        return pointColumns() + (spread == null ? 0 : spread.size()) + (constant ? 1 : 0);
    }

    private int pointColumns() {
        return monopoles.size() + dipoles.size() * dipoles.points().dimension();
    }

    boolean isComplex() {
        return kernel.isComplex();
    }

    boolean hasSpreadSources() {
        return spread != null;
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
                null,
                constant,
                bounded,
                workers,
                null);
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
        return new Sources(sources.points().select(chosen), Loops.select(sources.clearances(), chosen));
    }

    /** Every function's value at a point or, given a direction, its derivative along that. */
    Vector row(double[] point, double @Nullable [] direction) {
        return row(point, direction, 1);
    }

    private Vector row(double[] point, double @Nullable [] direction, double factor) {
        if (factor != 1 && (direction != null || bounded || spread != null)) {
            return row(point, direction, 1).times(factor);
        }
        Vector row = Vector.of(new double[size()], isComplex() ? new double[size()] : null);
        if (direction == null) {
            kernel.values(point, monopoles, dipoles, factor, row);
        } else {
            KernelDefaults.write(kernel, point, direction, monopoles, dipoles, row);
        }
        for (int j = monopoles.size() - 1; bounded && j >= 0; j--) {
            row.re()[j] -= row.re(0);
        }
        if (spread != null) {
            KernelDefaults.copy(spread.row(kernel, point, direction), row, pointColumns());
        }
        if (constant && direction == null) {
            row.re()[size() - 1] = factor;
        }
        return row;
    }

    /** {@code a·u + b·∂u/∂n} of every function. */
    Vector trace(double[] point, double[] normal, Complex a, Complex b) {
        if (b.abs() == 0) {
            return a.isReal() ? row(point, null, a.re()) : row(point, null).times(a);
        }
        Vector slopes = row(point, normal).times(b);
        return a.abs() == 0 ? slopes : slopes.plus(row(point, null).times(a));
    }

    private RowwiseMatrix rows(Points points, @Nullable Points directions) {
        IntFunction<Vector> row = i -> row(points.get(i), directions == null ? null : directions.get(i));
        return new RowwiseMatrix(points.size(), size(), isComplex(), row, workers);
    }

    @Override
    public Matrix evaluate(Points points, @Nullable Points directions) {
        return rows(points, directions).matrix();
    }

    @Override
    public Field combine(Vector coefficients) {
        return (points, directions) -> kept != null && directions == null && KeptRows.suits(points)
                ? kept.at(points, point -> row(point, null)).times(coefficients)
                : rows(points, directions).times(coefficients);
    }
}
