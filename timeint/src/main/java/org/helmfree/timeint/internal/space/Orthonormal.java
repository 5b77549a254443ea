package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.linalg.Matrix;
import org.helmfree.solver.Task;

/**
 * A·P = Q·R for the columns of A that are independent beyond a cut, by Gram–Schmidt with pivoting, a panel at a time.
 * Each column of Q takes larger coefficients than those before it, and is rougher.
 */
final class Orthonormal {
    private static final int PANEL = 64;

    /** A panel's pivots are at least this share of the largest, which keeps its Gram matrix well conditioned. */
    private static final double PIVOT_SHARE = 0.15;

    /** One pass leaves columns orthogonal to about this, divided by their pivot. */
    private static final double ROUNDING = 1e-14;

    private final Task task;
    private final double cut;
    private final int columns;
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> factorRows = new ArrayList<>();
    private final int[] pivots;
    private Matrix rest;
    private int[] restIndices;
    private double[] squares;

    /**
     * The factors.
     *
     * @param pivots the columns of A that were taken, in order
     * @param basis Qᵀ
     * @param triangle R
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Factors(int[] pivots, Matrix basis, Triangle triangle) {}

    private Orthonormal(Task task, Matrix matrix, double cut) {
        this.task = task;
        this.cut = cut;
        this.columns = matrix.columns();
        this.pivots = new int[columns];
        this.rest = matrix;
        this.restIndices = new int[columns];
        Arrays.setAll(restIndices, j -> j);
        this.squares = new double[columns];
    }

    /** Factors a real matrix, which is overwritten. */
    static Factors of(Task task, Matrix matrix, double cut) {
        Orthonormal work = new Orthonormal(task, matrix, cut);
        while (work.dropSpent()) {
            task.checkpoint();
            work.takePanel();
        }
        int[] pivots = Arrays.copyOf(work.pivots, work.basis.size());
        double[][] triangle = new double[pivots.length][];
        for (int i = 0; i < triangle.length; i++) {
            triangle[i] = Rows.select(work.factorRows.get(i), pivots);
        }
        return new Factors(
                pivots, Matrix.of(work.basis.toArray(new double[0][])), new Triangle(triangle, task::checkpoint));
    }

    /** Measures what is left of each column and forgets those below the cut. Returns whether any remain. */
    private boolean dropSpent() {
        double[] sums = new double[restIndices.length];
        for (double[] row : rest.re()) {
            for (int j = 0; j < sums.length; j++) {
                sums[j] += row[j] * row[j];
            }
        }
        int[] kept = new int[sums.length];
        int count = 0;
        for (int j = 0; j < sums.length; j++) {
            if (restIndices[j] >= 0 && sums[j] > cut * cut) {
                restIndices[count] = restIndices[j];
                kept[count++] = j;
            }
        }
        kept = Arrays.copyOf(kept, count);
        restIndices = Arrays.copyOf(restIndices, count);
        squares = Rows.select(sums, kept);
        double[][] rows = rest.re();
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Rows.select(rows[i], kept);
        }
        rest = Matrix.of(rows);
        return count > 0;
    }

    private void takePanel() {
        double[] sorted = squares.clone();
        Arrays.sort(sorted);
        double largest = sorted[sorted.length - 1];
        double least = Math.max(cut * cut, PIVOT_SHARE * PIVOT_SHARE * largest);
        int[] candidates = indicesFrom(Math.max(least, sorted[Math.max(0, sorted.length - PANEL)]));
        Matrix panel = Rows.columns(rest, candidates).transpose();
        if (Math.sqrt(largest) * cut < ROUNDING && !basis.isEmpty()) {
            Matrix known = Matrix.of(basis.toArray(new double[0][]));
            panel.addProduct(-1, known.times(panel.transpose()).transpose(), known, task.workers());
        }
        List<Integer> taken = new ArrayList<>();
        Matrix fresh = orthonormalise(panel, least, taken);
        if (cut * cut < ROUNDING) {
            fresh = repeat(fresh);
        }
        Matrix shares = Matrix.real(fresh.rows(), rest.columns());
        shares.addProduct(1, fresh, rest, task.workers());
        rest.addProduct(-1, fresh.transpose(), shares, task.workers());
        for (int i = 0; i < fresh.rows(); i++) {
            double[] row = new double[columns];
            for (int j = 0; j < restIndices.length; j++) {
                if (restIndices[j] >= 0) {
                    row[restIndices[j]] = shares.re()[i][j];
                }
            }
            int column = candidates[taken.get(i)];
            pivots[basis.size()] = restIndices[column];
            restIndices[column] = -1;
            factorRows.add(row);
            basis.add(fresh.re()[i]);
        }
    }

    private int[] indicesFrom(double least) {
        int[] indices = new int[squares.length];
        int count = 0;
        for (int j = 0; j < squares.length; j++) {
            if (squares[j] >= least) {
                indices[count++] = j;
            }
        }
        return Arrays.copyOf(indices, count);
    }

    /** Orthonormal rows from a panel's, by Cholesky with pivoting, for as long as the pivots' squares reach a size. */
    private static Matrix orthonormalise(Matrix panel, double least, List<Integer> taken) {
        int size = panel.rows();
        double[][] gram = panel.times(panel.transpose()).re();
        double[][] factor = new double[size][size];
        double[][] fresh = new double[size][];
        for (int i = 0; i < size; i++) {
            int best = 0;
            for (int j = 1; j < size; j++) {
                best = gram[j][j] > gram[best][best] ? j : best;
            }
            if (i > 0 && gram[best][best] < least) {
                break;
            }
            double pivot = Math.sqrt(gram[best][best]);
            double[] column = gram[best].clone();
            Rows.scale(column, 1 / pivot);
            for (int j = 0; j < size; j++) {
                factor[j][i] = column[j];
                Rows.add(gram[j], size, -column[j], column);
            }
            fresh[i] = panel.re()[best];
            Rows.add(fresh[i], fresh[i].length, -1, factor[best], fresh, 0, i);
            Rows.scale(fresh[i], 1 / pivot);
            taken.add(best);
        }
        return Matrix.of(Arrays.copyOf(fresh, taken.size()));
    }

    /** Removes, to first order, what rounding left of the overlaps between nearly orthonormal rows. */
    private static Matrix repeat(Matrix nearly) {
        double[][] rows = nearly.re();
        double[][] gram = nearly.times(nearly.transpose()).re();
        for (int i = 0; i < rows.length; i++) {
            Rows.add(rows[i], rows[i].length, -1, gram[i], rows, 0, i);
            Rows.scale(rows[i], 1 / Math.sqrt(gram[i][i]));
        }
        return nearly;
    }
}
