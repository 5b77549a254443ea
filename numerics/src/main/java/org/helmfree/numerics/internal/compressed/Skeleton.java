package org.helmfree.numerics.internal.compressed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;

/**
 * An interpolative decomposition: a few of a matrix's columns, of which the others are combinations.
 *
 * @param kept those few, in ascending order
 * @param redundant the others, in ascending order
 * @param weights A(:, redundant) ≈ A(:, kept)·weights
 */
@SuppressWarnings("ArrayRecordComponent")
record Skeleton(int[] kept, int[] redundant, Matrix weights) {
    /** Pivots chosen between two updates of the matrix. */
    private static final int BLOCK = 24;

    /** Squared norms kept by subtraction are trusted until they have fallen by this factor. */
    private static final double TRUSTED_FALL = 1e-8;

    /** The skeleton of columns that nothing sees. */
    static Skeleton none(int columns, boolean complex) {
        return new Skeleton(new int[0], Blocks.range(0, columns), Matrix.zeros(0, columns, complex));
    }

    /** By Gram–Schmidt with pivoting, until no column has more than the tolerance left. Overwrites the matrix. */
    static Skeleton of(Matrix a, double tolerance, Workers workers) {
        int[] pivots = new int[Math.min(a.rows(), a.columns())];
        Matrix triangle = Matrix.zeros(pivots.length, a.columns(), a.isComplex());
        int rank = 0;
        while (true) {
            int end = eliminate(a, tolerance, pivots, triangle, rank, workers);
            if (end == rank) {
                return interpolate(Arrays.copyOf(pivots, rank), triangle);
            }
            rank = end;
        }
    }

    /** Chooses a block of pivots, takes them out of the matrix, and returns the new rank. */
    private static int eliminate(
            Matrix a, double tolerance, int[] pivots, Matrix triangle, int start, Workers workers) {
        double[] squares = new double[a.columns()];
        Blocks.addSquares(squares, a);
        for (int k = 0; k < start; k++) {
            squares[pivots[k]] = 0;
        }
        Matrix basis = Matrix.zeros(BLOCK, a.rows(), a.isComplex());
        double floor = Math.max(
                tolerance * tolerance, TRUSTED_FALL * Vector.of(squares).maxAbs());
        int rank = start;
        for (; rank < Math.min(pivots.length, start + BLOCK); rank++) {
            int pivot = largest(squares);
            if (!(squares[pivot] > floor)) {
                break;
            }
            Vector known = Blocks.rows(triangle, start, rank).column(pivot);
            Vector column =
                    a.column(pivot).minus(Blocks.rows(basis, 0, rank - start).transposeTimes(known));
            Vector unit = column.times(1 / column.norm());
            Vector row = a.transposeTimes(unit.conjugate());
            setRow(basis, rank - start, unit);
            setRow(triangle, rank, row);
            for (int j = 0; j < squares.length; j++) {
                squares[j] -= row.re(j) * row.re(j) + row.im(j) * row.im(j);
            }
            squares[pivot] = 0;
            pivots[rank] = pivot;
        }
        a.addProduct(-1, Blocks.rows(basis, 0, rank - start).transpose(), Blocks.rows(triangle, start, rank), workers);
        return rank;
    }

    private static int largest(double[] values) {
        int best = 0;
        for (int j = 1; j < values.length; j++) {
            if (values[j] > values[best]) {
                best = j;
            }
        }
        return best;
    }

    private static void setRow(Matrix matrix, int index, Vector values) {
        double[][] im = matrix.im();
        double[] valuesIm = values.im();
        matrix.re()[index] = values.re();
        if (im != null && valuesIm != null) {
            im[index] = valuesIm;
        }
    }

    private static Skeleton interpolate(int[] pivots, Matrix triangle) {
        int rank = pivots.length;
        int[] step = new int[triangle.columns()];
        Arrays.fill(step, -1);
        for (int k = 0; k < rank; k++) {
            step[pivots[k]] = k;
        }
        int[] kept = IntStream.range(0, step.length).filter(j -> step[j] >= 0).toArray();
        int[] redundant =
                IntStream.range(0, step.length).filter(j -> step[j] < 0).toArray();
        Matrix weights = Blocks.columns(Blocks.rows(triangle, 0, rank), redundant);
        for (int k = rank - 1; k >= 0; k--) {
            Matrix later = Blocks.columns(Blocks.rows(triangle, k, k + 1), Arrays.copyOfRange(pivots, k + 1, rank));
            Matrix row = Blocks.rows(weights, k, k + 1);
            row.addProduct(-1, later, Blocks.rows(weights, k + 1, rank), Workers.SERIAL);
            Blocks.scaleRows(row, new double[] {1 / triangle.re()[k][pivots[k]]});
        }
        return new Skeleton(kept, redundant, Blocks.rows(weights, Blocks.pick(step, kept)));
    }

    /** The matrix P with A ≈ A(:, kept)·P. */
    Matrix interpolation() {
        Matrix all = Matrix.zeros(kept.length, kept.length + redundant.length, weights.isComplex());
        Blocks.setColumns(all, redundant, weights);
        for (int k = 0; k < kept.length; k++) {
            all.re()[k][kept[k]] = 1;
        }
        return all;
    }
}
