package org.helmfree.numerics.internal.compressed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.helmfree.linalg.MatrixTest.PARALLEL;
import static org.helmfree.linalg.MatrixTest.random;

import org.helmfree.linalg.KernelMatrix;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.numerics.internal.dense.DampedQr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HierarchicalQrTest {
    private static final double ACCURACY = 1e-11;

    private static Matrix dense(KernelMatrix matrix) {
        return matrix.block(Indices.range(0, matrix.rows()), Indices.range(0, matrix.columns()));
    }

    private static LeastSquares factor(KernelMatrix matrix, Workers workers) {
        return matrix.factor(ACCURACY, workers, bytes -> {});
    }

    @ParameterizedTest
    @CsvSource({"6, 32, 400, false", "3, 32, 200, true", "0, 0, 2000, false", "0, 0, 40, false"})
    void fitsSmoothDataToNearItsAccuracy(int side, int perHole, int onRim, boolean complex) {
        PerforatedDisc disc = new PerforatedDisc(side, perHole, onRim, complex);
        Vector data = disc.data().column(0);
        Vector x = factor(disc, Workers.SERIAL).solve(data);

        assertThat(dense(disc).times(x).minus(data).maxAbs()).isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource({"false, false, 1", "false, true, 7", "true, false, 2", "true, true, 7"})
    void agreesWithTheDenseSolverBothWays(boolean complexMatrix, boolean complexSides, int sides) {
        PerforatedDisc disc = new PerforatedDisc(4, 14, 100, complexMatrix);
        LeastSquares structured = factor(disc, Workers.SERIAL);
        LeastSquares reference = DampedQr.of(dense(disc), ACCURACY, Workers.SERIAL);
        Matrix b = random(disc.rows(), sides, complexSides, 1);
        Matrix c = dense(disc).transposeTimes(b);

        assertClose(dense(disc).times(structured.solve(b)), dense(disc).times(reference.solve(b)));
        assertClose(structured.solveTransposed(c), reference.solveTransposed(c));
    }

    @Test
    void aMatrixThatDoesNotCompressIsFinishedAtTheRoot() {
        PerforatedDisc disc = new PerforatedDisc(13, 2, 30, false) {
            /** Scattered, so that no cluster's columns belong together. */
            @Override
            public double[] columnPoint(int column) {
                return super.columnPoint(column * 101 % columns());
            }

            /** So that far clusters are sampled in full. */
            @Override
            public double wavenumber() {
                return 1e4;
            }
        };
        int leaves = new ScaledEntries(disc, ACCURACY, Workers.SERIAL)
                .tree()
                .levels(HierarchicalQr.LEAF)
                .get(0)
                .size();
        Matrix x = random(disc.columns(), 1, false, 2);
        int[] eliminations = {0};

        LeastSquares structured = disc.factor(1e-15, Workers.SERIAL, bytes -> eliminations[0]++);

        assertClose(structured.solve(dense(disc).times(x)), x);
        assertThat(eliminations[0]).isEqualTo(leaves + 1).isGreaterThan(3);
    }

    private static void assertClose(Matrix actual, Matrix expected) {
        for (int j = 0; j < expected.columns(); j++) {
            assertThat(actual.column(j).minus(expected.column(j)).norm())
                    .isLessThan(1e-5 * expected.column(j).norm());
        }
    }

    @Test
    void threadsDoNotChangeTheSolution() {
        PerforatedDisc disc = new PerforatedDisc(4, 20, 200, false);

        assertThat(factor(disc, PARALLEL).solve(disc.data()).re())
                .isDeepEqualTo(factor(disc, Workers.SERIAL).solve(disc.data()).re());
    }

    @Test
    void stopsWhenMemoryIsRefused() {
        PerforatedDisc disc = new PerforatedDisc(2, 20, 100, false);

        assertThatThrownBy(() -> disc.factor(ACCURACY, Workers.SERIAL, bytes -> {
                    throw new IllegalStateException("refused");
                }))
                .hasMessage("refused");
    }
}
