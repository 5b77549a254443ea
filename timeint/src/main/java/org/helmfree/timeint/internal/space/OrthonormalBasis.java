package org.helmfree.timeint.internal.space;

import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.PivotedQr;
import org.helmfree.numerics.internal.dense.Spectrum;
import org.helmfree.numerics.internal.dense.UpperTriangle;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The generators A that a pivoted QR keeps, made orthonormal as A·R⁻¹, with their particular solutions under λ²(λ² −
 * Δ)⁻¹. A pivot is a kept generator, counted in the order in which the factorisation took it.
 */
final class OrthonormalBasis {
    private final Generators generators;
    private final UpperTriangle triangle;
    private final Matrix atNodes;
    private final double shift;

    /** For each pivot, its place among the generators that were kept. */
    private final int[] places;

    OrthonormalBasis(Generators all, PivotedQr factors, double shift) {
        int[] pivots = factors.pivots();
        int[] kept = pivots.clone();
        Arrays.sort(kept);
        this.generators = all.select(kept);
        this.triangle = factors.triangle();
        this.atNodes = factors.basis();
        this.shift = shift;
        this.places = new int[kept.length];
        Arrays.setAll(places, j -> Arrays.binarySearch(kept, pivots[j]));
    }

    int size() {
        return places.length;
    }

    /** Each function's values at the space's nodes, times the roots of their weights, a row each. */
    Matrix atNodes() {
        return atNodes;
    }

    /** The root mean square of what a pivot adds to the span of those before it. */
    double pivotSize(int pivot) {
        return triangle.diagonal(pivot);
    }

    /** The generators that were kept. */
    Fields generators() {
        return generators;
    }

    /** Turns a column for each of those into a column for each orthonormal function. */
    Matrix fromGenerators(Matrix onGenerators) {
        return fromPivots(Matrices.columns(onGenerators, places));
    }

    /** The functions with these coordinates in some modes. */
    Fields fields(Spectrum modes, List<Vector> states) {
        return ComplexFields.apply(
                states, columns -> generators.combine(onGenerators(triangle.solve(modes.fromModes(columns)))));
    }

    /** λ². */
    double shift() {
        return shift;
    }

    /** For each pivot, the ratio of its particular solution to itself. */
    double[] gains() {
        double[] gains = new double[size()];
        Arrays.setAll(gains, j -> generators.gain(places[j], shift));
        return gains;
    }

    /** The particular solution for a source with these coordinates, which are overwritten. */
    Field particular(double[] coordinates) {
        return generators.combine(
                onGenerators(onPivots(Matrices.column(coordinates))).column(0));
    }

    /** The same for each real column. */
    Fields particular(Matrix coordinates) {
        return generators.combine(onGenerators(onPivots(coordinates)));
    }

    /** The coordinates of those particular solutions. */
    Matrix particularCoordinates(Matrix coordinates) {
        return triangle.times(onPivots(coordinates));
    }

    private Matrix onPivots(Matrix coordinates) {
        Matrix pivoted = triangle.solve(coordinates);
        Matrices.scaleRows(pivoted, gains());
        return pivoted;
    }

    private Matrix onGenerators(Matrix onPivots) {
        double[][] pivoted = onPivots.re();
        double[][] coefficients = new double[size()][];
        for (int j = 0; j < size(); j++) {
            coefficients[places[j]] = pivoted[j];
        }
        return Matrix.of(coefficients);
    }

    /** The particular solution of each pivot. */
    Fields pivotSolutions() {
        double[] gains = gains();
        return new Fields() {
            @Override
            public int size() {
                return gains.length;
            }

            @Override
            public Matrix evaluate(Points points, @Nullable Points directions) {
                Matrix values = Matrices.columns(generators.evaluate(points, directions), places);
                Matrices.scaleColumns(values, gains);
                return values;
            }
        };
    }

    /** Turns a column for each pivot into a column for each orthonormal function. */
    Matrix fromPivots(Matrix onPivots) {
        return triangle.solveTransposed(onPivots.transpose()).transpose();
    }
}
