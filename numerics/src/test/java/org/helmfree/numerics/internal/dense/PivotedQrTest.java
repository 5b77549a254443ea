package org.helmfree.numerics.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmfree.linalg.MatrixTest.random;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.Indices;
import org.junit.jupiter.api.Test;

class PivotedQrTest {
    /** The length of the longest column of the difference. */
    static double distance(Matrix a, Matrix b) {
        Matrix difference = Matrices.copy(a);
        Matrices.add(difference, -1, b);
        return Math.sqrt(Vector.of(Matrices.columnSquares(difference)).maxAbs());
    }

    /** Columns of length below 1, with singular values that fall by about a fifth each. */
    private static Matrix graded(int rows, int columns, boolean complex) {
        double[] sizes = new double[Math.min(rows, columns)];
        Arrays.setAll(sizes, k -> Math.pow(0.8, k) / (10 * Math.sqrt(rows)));
        return random(rows, sizes.length, complex, 1)
                .times(Matrices.scaledRows(random(sizes.length, columns, complex, 2), sizes));
    }

    private static PivotedQr orthonormal(Matrix a, double tolerance, int mostRank) {
        return PivotedQr.orthonormal(Matrices.copy(a), tolerance, mostRank, Workers.SERIAL, () -> {});
    }

    @Property(tries = 40, seed = "1")
    void leavesNoColumnMoreThanTheTolerance(
            @ForAll @IntRange(min = 1, max = 150) int rows,
            @ForAll @IntRange(min = 1, max = 150) int columns,
            @ForAll @IntRange(min = 3, max = 13) int digits,
            @ForAll boolean complex,
            @ForAll boolean greedy) {
        Matrix a = graded(rows, columns, complex);
        double tolerance = Math.pow(10, -digits);
        PivotedQr qr = greedy
                ? PivotedQr.greedy(Matrices.copy(a), tolerance, Workers.SERIAL)
                : orthonormal(a, tolerance, Integer.MAX_VALUE);
        Matrix r = qr.coefficients(Indices.range(0, columns));

        assertThat(distance(qr.basis().transposeTimes(r), a)).isLessThan(1.01 * tolerance);
        assertThat(distance(Matrices.columns(a, qr.pivots()).times(qr.triangle().solve(r)), a))
                .isLessThan(1.1 * tolerance);
    }

    @Property(tries = 20, seed = "2")
    void makesTheBasisOrthonormalWithinTheTolerance(
            @ForAll @IntRange(min = 3, max = 13) int digits, @ForAll boolean complex) {
        double tolerance = Math.pow(10, -digits);
        Matrix q = orthonormal(graded(160, 140, complex), tolerance, Integer.MAX_VALUE)
                .basis();
        for (int i = 0; i < q.rows(); i++) {
            Vector products = q.times(q.row(i).conjugate());
            products.re()[i] -= 1;
            assertThat(products.maxAbs()).isLessThan(tolerance);
        }
    }

    @Test
    void greedyPivotsAndTheirSizesAreThoseOfEjml() {
        Matrix a = graded(90, 70, false);
        var ejml = DecompositionFactory_DDRM.qrp(90, 70);
        assertThat(ejml.decompose(new DMatrixRMaj(a.re()))).isTrue();
        DMatrixRMaj r = ejml.getR(null, true);
        PivotedQr qr = PivotedQr.greedy(a, 1e-6, Workers.SERIAL);
        int rank = qr.pivots().length;

        assertThat(qr.pivots()).containsExactly(Arrays.copyOf(ejml.getColPivots(), rank));
        assertThat(Math.abs(r.get(rank, rank))).isLessThan(1e-6);
        for (int k = 0; k < rank; k++) {
            assertThat(qr.triangle().diagonal(k)).isCloseTo(Math.abs(r.get(k, k)), within(1e-12));
        }
    }

    @Test
    void greedyPivotsAlsoInterpolateColumnsThatWereAlreadyWithinTheTolerance() {
        Matrix a = Matrix.of(new double[][] {{1, 0, 0}, {0, 1e-6, 1e-9}});
        PivotedQr qr = PivotedQr.greedy(a, 1e-8, Workers.SERIAL);

        assertThat(qr.triangle().solve(qr.coefficients(new int[] {2})).column(0).re())
                .containsExactly(new double[] {0, 1e-3}, within(1e-18));
    }

    @Test
    void stopsAtTheRankAllowedAndFindsNoneInZeros() {
        assertThat(orthonormal(graded(30, 200, false), 1e-12, 5).pivots()).hasSize(5);
        assertThat(orthonormal(Matrix.real(4, 3), 0, 5).pivots()).isEmpty();
    }

    @Property(tries = 4, seed = "3")
    void theTriangleMultipliesAndSolves(@ForAll boolean complex) {
        PivotedQr qr = orthonormal(random(40, 20, complex, 3), 1e-10, 20);
        Matrix r = qr.coefficients(qr.pivots());
        Matrix b = random(20, 7, true, 4);

        assertThat(distance(qr.triangle().times(Matrices.copy(b)), r.times(b))).isLessThan(1e-12);
        assertThat(distance(qr.triangle().solve(r.times(b)), b)).isLessThan(1e-12);
        assertThat(distance(qr.triangle().solveTransposed(r.transposeTimes(b)), b))
                .isLessThan(1e-12);
    }
}
