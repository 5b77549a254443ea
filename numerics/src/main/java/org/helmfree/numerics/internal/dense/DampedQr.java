package org.helmfree.numerics.internal.dense;

import java.util.function.IntConsumer;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.MatrixProducts;

/** Solves with {@link QrFactors}, by whichever loops suit the number of right-hand sides. */
public final class DampedQr implements LeastSquares {
    // Both limits are empirical, and affect only the speed.

    /** Below this many real right-hand sides, rows are too short for vector loops to pay. */
    private static final int FEW = 14;

    /** Narrow tiles are slow, so another thread joins only for each so many columns. */
    private static final int SHARED_WIDTH = 48;

    private final QrFactors factors;
    private final Stage stage;
    private final Workers workers;
    private final int rows;
    private final int columns;

    DampedQr(QrFactors factors, Stage stage, Workers workers) {
        this.factors = factors;
        this.stage = stage;
        this.workers = workers;
        columns = factors.pivots().length;
        rows = stage == Stage.SUBSTITUTION ? columns : factors.height();
    }

    /** Factors a matrix, which is overwritten. */
    public static LeastSquares of(Matrix a, double damping, Workers workers) {
        return new DampedQr(new QrFactors(a, true, damping, workers), Stage.WHOLE, workers);
    }

    @Override
    public Vector solve(Vector b) {
        return solve(b, false);
    }

    @Override
    public Vector solveTransposed(Vector c) {
        return solve(c, true);
    }

    @Override
    public Matrix solve(Matrix b) {
        return solve(b, false);
    }

    @Override
    public Matrix solveTransposed(Matrix c) {
        return solve(c, true);
    }

    private Vector solve(Vector b, boolean transposed) {
        checkSize(b.size(), transposed ? columns : rows);
        double[] im = b.im();
        if (im != null && factors.parts() == 1) {
            return Vector.of(
                    solve(Vector.of(b.re()), transposed).re(),
                    solve(Vector.of(im), transposed).re());
        }
        VectorSolve solve = new VectorSolve(factors, stage);
        return transposed ? solve.solveTransposed(b) : solve.solve(b);
    }

    private Matrix solve(Matrix b, boolean transposed) {
        checkSize(b.rows(), transposed ? columns : rows);
        int size = transposed ? rows : columns;
        int sides = b.columns();
        Matrix x = Matrix.zeros(size, sides, b.isComplex() || factors.parts() == 2);
        int width = x.isComplex() ? 2 * sides : sides;
        if (width < FEW) {
            for (int j = 0; j < sides; j++) {
                x.setColumn(j, solve(b.column(j), transposed));
            }
            return x;
        }
        boolean large = 4.0 * rows * columns * factors.parts() * width > MatrixProducts.PARALLEL_WORK;
        int tiles = MatrixProducts.tiles(width, large ? Math.min(workers.count(), 1 + width / SHARED_WIDTH) : 1);
        (large ? workers : Workers.SERIAL).forEach(tiles, new Tiles(b, x, tiles, transposed));
        return x;
    }

    /** Refuses a right-hand side with the wrong number of rows. */
    public static void checkSize(int size, int expected) {
        if (size != expected) {
            throw new IllegalArgumentException("the right-hand side has " + size + " rows, not " + expected);
        }
    }

    private final class Tiles implements IntConsumer {
        private final Matrix b;
        private final Matrix x;
        private final int count;
        private final boolean transposed;

        Tiles(Matrix b, Matrix x, int count, boolean transposed) {
            this.b = b;
            this.x = x;
            this.count = count;
            this.transposed = transposed;
        }

        @Override
        public void accept(int tile) {
            long sides = b.columns();
            TileSolve solve =
                    new TileSolve(factors, stage, x, (int) (sides * tile / count), (int) (sides * (tile + 1) / count));
            if (transposed) {
                solve.solveTransposed(b);
            } else {
                solve.solve(b);
            }
        }
    }
}
