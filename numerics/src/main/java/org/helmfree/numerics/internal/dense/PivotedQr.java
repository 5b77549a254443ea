package org.helmfree.numerics.internal.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.arrays.Masks;

/**
 * A ≈ Q·R by Gram–Schmidt with column pivoting, which stops when no column has more than a tolerance left outside the
 * span of Q. Pivots are chosen a block at a time from the longest columns, and matrix products then take the block out
 * of all the others. The squares of the entries must neither overflow nor underflow.
 */
public final class PivotedQr {
    /**
     * The most pivots in a block, with {@link #greedy} pivoting and otherwise. Both are empirical: larger blocks need
     * fewer passes over the matrix, but more of the slower products with one vector.
     */
    private static final int GREEDY_BLOCK = 24;

    private static final int BLOCK = 64;

    /** Squared lengths that are updated by subtraction keep half their digits until they have fallen by this factor. */
    private static final double TRUSTED_FALL = 1e-8;

    /** An {@link #orthonormal} block's pivots are at least this share of its first. Empirical: it bounds cancellation. */
    private static final double PIVOT_SHARE = 0.15;

    /** One pass leaves columns of about unit length orthogonal to about this, divided by their pivot. */
    private static final double ROUNDING = 1e-14;

    private final boolean greedy;
    private final double tolerance;
    private final Workers workers;
    private final Runnable checkpoint;
    private final int[] pivots;
    private int rank;

    /** The rows of Qᵀ, block by block. */
    private final List<Matrix> basis = new ArrayList<>();

    /** The rows of R, block by block, with the columns in A's order. */
    private final List<Matrix> coefficients = new ArrayList<>();

    private PivotedQr(Matrix a, double tolerance, int mostRank, boolean greedy, Workers workers, Runnable checkpoint) {
        this.greedy = greedy;
        this.tolerance = tolerance;
        this.workers = workers;
        this.checkpoint = checkpoint;
        pivots = new int[Math.min(mostRank, Math.min(a.rows(), a.columns()))];
        basis.add(Matrix.zeros(0, a.rows(), a.isComplex()));
        coefficients.add(Matrix.zeros(0, a.columns(), a.isComplex()));
        factor(a);
    }

    /** Always takes the longest column, which suits interpolation. Q is only roughly orthonormal. Takes over A. */
    public static PivotedQr greedy(Matrix a, double tolerance, Workers workers) {
        return new PivotedQr(a, tolerance, Integer.MAX_VALUE, true, workers, () -> {});
    }

    /**
     * Makes Q orthonormal to within the tolerance, for columns of about unit length, and is faster for a large matrix.
     * Takes over the matrix.
     *
     * @param mostRank it stops at this rank, whatever is left
     * @param checkpoint is called often, here and by the {@link #triangle}, and may throw to cancel
     */
    public static PivotedQr orthonormal(
            Matrix a, double tolerance, int mostRank, Workers workers, Runnable checkpoint) {
        return new PivotedQr(a, tolerance, mostRank, false, workers, checkpoint);
    }

    /** The columns of A that were taken, in order. */
    public int[] pivots() {
        return Arrays.copyOf(pivots, rank);
    }

    /** Qᵀ: a row for each pivot. */
    public Matrix basis() {
        return Matrices.stack(basis);
    }

    /** The columns of R that belong to these columns of A, in new arrays. */
    public Matrix coefficients(int[] columns) {
        return Matrices.columns(Matrices.stack(coefficients), columns);
    }

    /** Those of the pivots, in new arrays: A(:, pivots) = Q·triangle. */
    public UpperTriangle triangle() {
        return new UpperTriangle(coefficients(pivots()), checkpoint);
    }

    private void factor(Matrix a) {
        Matrix rest = a;
        int[] indices = Indices.range(0, a.columns());
        boolean[] taken = new boolean[a.columns()];
        while (rank < pivots.length) {
            checkpoint.run();
            double[] squares = Matrices.columnSquares(rest);
            boolean[] live = new boolean[squares.length];
            boolean done = true;
            for (int j = 0; j < live.length; j++) {
                boolean unresolved = !taken[indices[j]] && squares[j] > tolerance * tolerance;
                // Later pivots still improve the interpolation of a column that is already within the tolerance.
                live[j] = greedy ? !taken[indices[j]] : unresolved;
                done &= !unresolved;
            }
            if (done) {
                return;
            }
            int[] kept = Masks.indices(live);
            if (kept.length < live.length) {
                rest = Matrices.keepColumns(rest, kept);
                indices = Indices.pick(indices, kept);
            }
            int start = rank;
            Matrix block = eliminateBlock(rest, Loops.select(squares, kept), indices);
            Matrix spread = Matrix.zeros(block.rows(), a.columns(), a.isComplex());
            Matrices.setColumns(spread, indices, block);
            coefficients.add(spread);
            for (int k = start; k < rank; k++) {
                taken[pivots[k]] = true;
            }
        }
    }

    /** Takes a block of pivots out of the columns that are left, and returns its rows of R for those columns. */
    private Matrix eliminateBlock(Matrix rest, double[] squares, int[] indices) {
        double longest = squares[largest(squares)];
        double least = Math.max(tolerance * tolerance, (greedy ? TRUSTED_FALL : PIVOT_SHARE * PIVOT_SHARE) * longest);
        Block block = greedy ? choose(rest, squares, least, indices) : chooseOrthonormal(rest, squares, least, indices);
        rest.addProduct(-1, block.basis.transpose(), block.coefficients, workers);
        basis.add(block.basis);
        return block.coefficients;
    }

    /** Chooses among the longest columns only, and restores the orthogonality that cancellation takes from them. */
    private Block chooseOrthonormal(Matrix rest, double[] squares, double least, int[] indices) {
        int[] candidates = candidates(squares, least);
        Matrix columns = Matrices.columns(rest, candidates);
        if (rank > 0 && Math.sqrt(squares[largest(squares)]) * tolerance < ROUNDING) {
            Matrix known = basis();
            Matrix overlaps = conjugate(known).times(columns, workers);
            Matrix across = columns.transpose();
            across.addProduct(-1, overlaps.transpose(), known, workers);
            columns = across.transpose();
        }
        Matrix units = choose(columns, Matrices.columnSquares(columns), least, Indices.pick(indices, candidates)).basis;
        if (tolerance * tolerance < ROUNDING) {
            units = reorthonormalise(units);
        }
        return new Block(units, conjugate(units).times(rest, workers));
    }

    /** The longest columns, of those whose squares reach a size. */
    private static int[] candidates(double[] squares, double least) {
        double[] sorted = squares.clone();
        Arrays.sort(sorted);
        double cut = Math.max(least, sorted[Math.max(0, sorted.length - BLOCK)]);
        boolean[] competing = new boolean[squares.length];
        for (int j = 0; j < squares.length; j++) {
            competing[j] = squares[j] >= cut;
        }
        return Masks.indices(competing);
    }

    /** Some rows of Qᵀ, and the same rows of R. */
    private record Block(Matrix basis, Matrix coefficients) {}

    /** Takes the longest column again and again, while its square exceeds a size. Only the squares are updated. */
    private Block choose(Matrix columns, double[] squares, double least, int[] indices) {
        int most = Math.min(greedy ? GREEDY_BLOCK : BLOCK, pivots.length - rank);
        Matrix units = Matrix.zeros(most, 0, columns.isComplex());
        Matrix rows = Matrix.zeros(most, 0, columns.isComplex());
        int count = 0;
        for (int pivot = largest(squares); count < most; pivot = largest(squares)) {
            Vector column = columns.column(pivot);
            if (count > 0) {
                if (!(squares[pivot] > least)) {
                    break;
                }
                Vector known = Matrices.rows(rows, 0, count).column(pivot);
                column = column.minus(Matrices.rows(units, 0, count).transposeTimes(known));
            }
            Vector unit = column.times(1 / column.norm());
            Vector row = columns.transposeTimes(unit.conjugate());
            setRow(units, count, unit);
            setRow(rows, count++, row);
            for (int j = 0; j < squares.length; j++) {
                squares[j] -= row.re(j) * row.re(j) + row.im(j) * row.im(j);
            }
            squares[pivot] = 0;
            pivots[rank++] = indices[pivot];
        }
        return new Block(Matrices.rows(units, 0, count), Matrices.rows(rows, 0, count));
    }

    /** Removes, to first order, what rounding left of the overlaps between nearly orthonormal rows. */
    private Matrix reorthonormalise(Matrix rows) {
        Matrix gram = conjugate(rows).times(rows.transpose());
        for (int i = 0; i < gram.rows(); i++) {
            gram.re()[i][i] = Math.sqrt(gram.re()[i][i]);
        }
        return new UpperTriangle(gram, checkpoint).solveTransposed(rows);
    }

    private static Matrix conjugate(Matrix matrix) {
        double[][] im = matrix.im();
        if (im == null) {
            return matrix;
        }
        Matrix negated = Matrix.real(matrix.rows(), matrix.columns());
        Matrices.add(negated, -1, Matrix.of(im));
        return Matrix.of(matrix.re(), negated.re());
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
}
