package org.helmfree.numerics.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.helmfree.linalg.MatrixTest.PARALLEL;
import static org.helmfree.linalg.MatrixTest.random;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DampedQrTest {
    private static final double DAMPING = 0.05;

    private static LeastSquares factor(Matrix a, double damping, Workers workers) {
        return DampedQr.of(a.transpose().transpose(), damping, workers);
    }

    /** EJML's solution of the same damped problem, written as a real one of twice the size. */
    private static Vector reference(Matrix a, Vector b) {
        int m = a.rows();
        int n = a.columns();
        DMatrixRMaj system = new DMatrixRMaj(2 * (m + n), 2 * n);
        DMatrixRMaj right = new DMatrixRMaj(2 * (m + n), 1);
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < n; j++) {
                system.set(i, j, a.row(i).re(j));
                system.set(i, n + j, -a.row(i).im(j));
                system.set(m + i, j, a.row(i).im(j));
                system.set(m + i, n + j, a.row(i).re(j));
            }
            right.set(i, b.re(i));
            right.set(m + i, b.im(i));
        }
        for (int j = 0; j < 2 * n; j++) {
            system.set(2 * m + j, j, DAMPING * a.column(j % n).norm());
        }
        var solver = LinearSolverFactory_DDRM.leastSquares(system.numRows, system.numCols);
        assertThat(solver.setA(system)).isTrue();
        DMatrixRMaj x = new DMatrixRMaj(2 * n, 1);
        solver.solve(right, x);
        return Vector.of(
                IntStream.range(0, n).mapToDouble(x::get).toArray(),
                IntStream.range(n, 2 * n).mapToDouble(x::get).toArray());
    }

    private static void assertClose(Vector actual, Vector expected) {
        assertThat(actual.minus(expected).norm()).isLessThanOrEqualTo(1e-11 * expected.norm());
    }

    @Property(tries = 60, seed = "1")
    void agreesWithEjmlOnAnyShape(
            @ForAll @IntRange(min = 1, max = 130) int rows,
            @ForAll @IntRange(min = 1, max = 90) int columns,
            @ForAll @IntRange(min = 1, max = 40) int sides,
            @ForAll boolean complexMatrix,
            @ForAll boolean complexSides) {
        Matrix a = random(rows, columns, complexMatrix, 1);
        Matrix b = random(rows, sides, complexSides, 2);
        LeastSquares qr = factor(a, DAMPING, Workers.SERIAL);
        Vector expected = reference(a, b.column(sides - 1));

        assertClose(qr.solve(b.column(sides - 1)), expected);
        assertClose(qr.solve(b).column(sides - 1), expected);
        assertThat(qr.solve(b).isComplex()).isEqualTo(complexMatrix || complexSides);
    }

    @Property(tries = 60, seed = "2")
    void solveTransposedIsTheTransposeOfSolve(
            @ForAll @IntRange(min = 1, max = 90) int rows,
            @ForAll @IntRange(min = 1, max = 70) int columns,
            @ForAll @IntRange(min = 1, max = 40) int sides,
            @ForAll boolean complexMatrix,
            @ForAll boolean complexSides) {
        LeastSquares qr = factor(random(rows, columns, complexMatrix, 3), DAMPING, Workers.SERIAL);
        Matrix identity = Matrix.real(rows, rows);
        IntStream.range(0, rows).forEach(i -> identity.re()[i][i] = 1);
        Matrix c = random(columns, sides, complexSides, 4);
        Vector expected = qr.solve(identity).transposeTimes(c.column(sides - 1));

        assertClose(qr.solveTransposed(c.column(sides - 1)), expected);
        assertClose(qr.solveTransposed(c).column(sides - 1), expected);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void largeSystemsAreSolvedAlikeOnAnyNumberOfThreads(boolean complex) {
        Matrix a = random(900, 610, complex, 5);
        Matrix x = random(610, 300, complex, 6);
        Matrix b = a.times(x);
        Matrix serial = factor(a, 0, Workers.SERIAL).solve(b);
        Matrix parallel = factor(a, 0, PARALLEL).solve(b);

        assertClose(serial.column(0), x.column(0));
        assertClose(serial.column(299), x.column(299));
        assertThat(parallel.re()).isDeepEqualTo(serial.re());
    }

    @Test
    void fitsToRoundingWithANumericallySingularMatrix() {
        int rows = 300;
        int columns = 150;
        Matrix a = Matrix.real(rows, columns);
        double[] b = new double[rows];
        for (int i = 0; i < rows; i++) {
            double x = Math.cos(2 * Math.PI * i / rows);
            double y = Math.sin(2 * Math.PI * i / rows);
            b[i] = Math.exp(x) * Math.cos(y);
            for (int j = 0; j < columns; j++) {
                double angle = 2 * Math.PI * j / columns;
                a.re()[i][j] = Math.log(Math.hypot(x - 3 * Math.cos(angle), y - 3 * Math.sin(angle)));
            }
        }
        Vector x = factor(a, 1e-14, Workers.SERIAL).solve(Vector.of(b));

        assertThat(a.times(x).minus(Vector.of(b)).maxAbs()).isLessThan(5e-14);
        assertThat(x.maxAbs()).isLessThan(10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-14})
    void zeroColumnsGetZeroAndTheSizesOfColumnsDoNotMatter(double damping) {
        Matrix a = Matrix.of(new double[][] {{1e200, 0, 0}, {1e200, 0, 1e-200}, {0, 0, 1e-200}});
        Vector x = factor(a, damping, Workers.SERIAL).solve(Vector.of(new double[] {2, 5, 3}));

        assertClose(
                Vector.of(new double[] {x.re(0) * 1e200, x.re(1), x.re(2) * 1e-200}),
                Vector.of(new double[] {2, 0, 3}));
    }

    @Test
    void emptySystemsHaveEmptySolutions() {
        LeastSquares qr = DampedQr.of(Matrix.real(3, 0), 0, Workers.SERIAL);

        assertThat(qr.solve(Vector.zeros(3)).size()).isZero();
        assertThat(qr.solveTransposed(Vector.zeros(0)).re()).containsExactly(0, 0, 0);
    }

    @Test
    void refusesARightHandSideOfTheWrongSize() {
        LeastSquares qr = factor(random(5, 3, false, 7), 0, Workers.SERIAL);

        assertThatThrownBy(() -> qr.solve(Vector.zeros(4))).isInstanceOf(IllegalArgumentException.class);
    }
}
