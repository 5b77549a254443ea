package org.helmfree.timeint.internal.space;

import java.util.List;
import java.util.function.UnaryOperator;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.Spectrum;
import org.helmfree.numerics.internal.dense.SymmetricEigenbasis;
import org.helmfree.solver.Task;

/**
 * The leading modes of a resolvent's matrix as it is, found from those of its symmetric form by perturbation.
 *
 * <p>The matrix is only as symmetric as the quadrature is exact, which at a re-entrant corner is to five digits. Its
 * own eigenvalues owe nothing to the quadrature. They are kept real, so that no wave grows or fades.
 *
 * <p>In the symmetric form's modes, the leading modes span the columns of [I; down], and the rest those of [−up; I].
 */
final class PerturbedEigenbasis implements Spectrum {
    // Both are empirical. They trade matrix products, and the mixing of close modes, against accuracy.

    /** Each round cuts the error by the ratio of a rough mode's eigenvalue to a leading one's. */
    private static final int ROUNDS = 4;

    /** Modes whose coupling is above this fraction of their gap are unresolved or equal, and are left mixed. */
    private static final double WEAK = 0.1;

    private final Spectrum symmetric;
    private final int leading;
    private final double[] values;
    private final Matrix down;
    private final Matrix up;
    private final Matrix vectors;
    private final LeastSquares inverse;

    /** Takes the true matrix as a map of columns, and the number of leading modes, which is below the size. */
    PerturbedEigenbasis(Task task, Spectrum symmetric, UnaryOperator<Matrix> matrix, int leading) {
        this.symmetric = symmetric;
        this.leading = leading;
        values = symmetric.values();
        Matrix modes = symmetric.fromModes(Matrices.identity(values.length, values.length));
        Matrix nearlyDiagonal = modes.transpose().times(matrix.apply(modes), task.workers());
        down = invariant(task, nearlyDiagonal);
        up = invariant(task, nearlyDiagonal.transpose()).transpose();
        Matrix block = top(nearlyDiagonal).times(stack(Matrices.identity(leading, leading), down), task.workers());
        vectors = diagonalise(task, block);
        Matrix seen = Matrices.copy(vectors);
        seen.addProduct(1, up, down.times(vectors), task.workers());
        inverse = task.factor(seen, 0);
    }

    /** The P for which the matrix maps the columns of [I; P] into their own span. */
    private Matrix invariant(Task task, Matrix matrix) {
        Matrix tilt = Matrix.real(values.length - leading, leading);
        for (int round = 0; round < ROUNDS; round++) {
            task.checkpoint();
            Matrix image = matrix.times(stack(Matrices.identity(leading, leading), tilt), task.workers());
            Matrix residual = bottom(image);
            residual.addProduct(-1, tilt, top(image), task.workers());
            for (int j = 0; j < tilt.rows(); j++) {
                for (int i = 0; i < leading; i++) {
                    tilt.re()[j][i] += mixing(residual.re()[j][i], values[i] - values[leading + j]);
                }
            }
        }
        return tilt;
    }

    /**
     * The leading block's eigenvectors; its eigenvalues replace the leading values. Its symmetric part has them to
     * second order, even where they nearly coincide.
     */
    private Matrix diagonalise(Task task, Matrix block) {
        double[][] even = new double[leading][leading];
        for (int i = 0; i < leading; i++) {
            for (int j = 0; j < leading; j++) {
                even[i][j] = (block.re()[i][j] + block.re()[j][i]) / 2;
            }
        }
        Spectrum inner = new SymmetricEigenbasis(even, task::checkpoint);
        System.arraycopy(inner.values(), 0, values, 0, leading);
        Matrix turn = inner.fromModes(Matrices.identity(leading, leading));
        double[][] odd = turn.transposeTimes(block.times(turn)).re();
        Matrix mixed = Matrices.identity(leading, leading);
        for (int i = 0; i < leading; i++) {
            double shift = 0;
            for (int j = 0; j < leading; j++) {
                if (j != i) {
                    mixed.re()[j][i] = mixing(odd[j][i], values[i] - values[j]);
                    shift += odd[i][j] * mixed.re()[j][i];
                }
            }
            odd[i][i] = shift;
        }
        for (int i = 0; i < leading; i++) {
            values[i] += odd[i][i];
        }
        return turn.times(mixed);
    }

    /** The coupling over the gap, which fades to nothing as the gap closes. */
    private static double mixing(double coupling, double gap) {
        return coupling == 0 ? 0 : coupling * gap / (gap * gap + coupling * coupling / (WEAK * WEAK));
    }

    @Override
    public double[] values() {
        return values.clone();
    }

    @Override
    public Matrix toModes(Matrix b) {
        Matrix plain = symmetric.toModes(b);
        Matrix first = top(plain);
        Matrix rest = bottom(plain);
        Matrices.add(first, 1, up.times(rest));
        Matrix coordinates = inverse.solve(first);
        Matrices.add(rest, -1, down.times(vectors.times(coordinates)));
        return stack(coordinates, rest);
    }

    @Override
    public Matrix fromModes(Matrix b) {
        Matrix first = vectors.times(top(b));
        Matrix rest = Matrices.copy(bottom(b));
        Matrices.add(rest, 1, down.times(first));
        Matrices.add(first, -1, up.times(bottom(b)));
        return symmetric.fromModes(stack(first, rest));
    }

    private Matrix top(Matrix matrix) {
        return Matrices.rows(matrix, 0, leading);
    }

    private Matrix bottom(Matrix matrix) {
        return Matrices.rows(matrix, leading, matrix.rows());
    }

    private static Matrix stack(Matrix above, Matrix below) {
        return Matrices.stack(List.of(above, below));
    }
}
