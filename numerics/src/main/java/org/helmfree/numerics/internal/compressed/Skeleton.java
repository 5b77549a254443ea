package org.helmfree.numerics.internal.compressed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.PivotedQr;

/**
 * An interpolative decomposition: a few of a matrix's columns, of which the others are combinations.
 *
 * @param kept those few, in ascending order
 * @param redundant the others, in ascending order
 * @param weights A(:, redundant) ≈ A(:, kept)·weights
 */
@SuppressWarnings("ArrayRecordComponent")
record Skeleton(int[] kept, int[] redundant, Matrix weights) {
    /** The skeleton of columns that nothing sees. */
    static Skeleton none(int columns, boolean complex) {
        return new Skeleton(new int[0], Indices.range(0, columns), Matrix.zeros(0, columns, complex));
    }

    /** Keeps columns until no other has more than the tolerance left. Takes over the matrix. */
    static Skeleton of(Matrix a, double tolerance, Workers workers) {
        PivotedQr qr = PivotedQr.greedy(a, tolerance, workers);
        int[] pivots = qr.pivots();
        int[] step = new int[a.columns()];
        Arrays.fill(step, -1);
        for (int k = 0; k < pivots.length; k++) {
            step[pivots[k]] = k;
        }
        int[] kept = IntStream.range(0, step.length).filter(j -> step[j] >= 0).toArray();
        int[] redundant =
                IntStream.range(0, step.length).filter(j -> step[j] < 0).toArray();
        Matrix weights = qr.triangle().solve(qr.coefficients(redundant));
        return new Skeleton(kept, redundant, Matrices.rows(weights, Indices.pick(step, kept)));
    }

    /** The matrix P with A ≈ A(:, kept)·P. */
    Matrix interpolation() {
        Matrix all = Matrix.zeros(kept.length, kept.length + redundant.length, weights.isComplex());
        Matrices.setColumns(all, redundant, weights);
        for (int k = 0; k < kept.length; k++) {
            all.re()[k][kept[k]] = 1;
        }
        return all;
    }
}
