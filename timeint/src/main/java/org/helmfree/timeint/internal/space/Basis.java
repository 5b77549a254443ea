package org.helmfree.timeint.internal.space;

import java.util.Arrays;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.jspecify.annotations.Nullable;

/** Orthonormal functions as sums of generators, with their particular solutions of u − Δu/λ² = f. */
final class Basis {
    private final Generators generators;
    private final Triangle triangle;
    private final double shift;

    /** For each pivot, its place among the generators that were kept. */
    private final int[] places;

    Basis(Generators all, Orthonormal.Factors factors, double shift) {
        int[] kept = factors.pivots().clone();
        Arrays.sort(kept);
        this.generators = all.select(kept);
        this.triangle = factors.triangle();
        this.shift = shift;
        this.places = new int[kept.length];
        Arrays.setAll(places, j -> Arrays.binarySearch(kept, factors.pivots()[j]));
    }

    int size() {
        return places.length;
    }

    /** The generators that were kept. */
    Fields generators() {
        return generators;
    }

    /** Turns a column for each of those into a column for each pivot. */
    Matrix inPivotOrder(Matrix onGenerators) {
        return Rows.columns(onGenerators, places);
    }

    /** The functions with these real columns of coordinates, which are overwritten. */
    Fields fields(Matrix coordinates) {
        return generators.combine(onGenerators(triangle.solve(coordinates)));
    }

    /** λ². */
    double shift() {
        return shift;
    }

    /** The ratio of one pivot's particular solution to itself. */
    double gain(int pivot) {
        return generators.gain(places[pivot], shift);
    }

    /** The particular solution for a source with these coordinates, which are overwritten. */
    Field particular(double[] coordinates) {
        return generators.combine(
                onGenerators(onPivots(Rows.column(coordinates))).column(0));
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
        for (int j = 0; j < size(); j++) {
            Rows.scale(pivoted.re()[j], gain(j));
        }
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
        double[] gains = new double[size()];
        Arrays.setAll(gains, this::gain);
        return new Fields() {
            @Override
            public int size() {
                return gains.length;
            }

            @Override
            public Matrix evaluate(Points points, @Nullable Points directions) {
                Matrix values = inPivotOrder(generators.evaluate(points, directions));
                for (double[] row : values.re()) {
                    for (int j = 0; j < gains.length; j++) {
                        row[j] *= gains[j];
                    }
                }
                return values;
            }
        };
    }

    /** Turns a column for each pivot into a column for each orthonormal function. */
    Matrix onOrthonormal(Matrix onPivots) {
        return triangle.solveTransposed(onPivots.transpose()).transpose();
    }
}
