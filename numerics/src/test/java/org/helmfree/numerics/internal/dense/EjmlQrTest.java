package org.helmfree.numerics.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.helmfree.linalg.MatrixTest.random;
import static org.helmfree.numerics.internal.dense.PivotedQrTest.distance;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.junit.jupiter.api.Test;

class EjmlQrTest {
    @Property(tries = 40, seed = "1")
    void agreesWithOurQrOnAnyShape(
            @ForAll @IntRange(min = 1, max = 50) int rows,
            @ForAll @IntRange(min = 1, max = 40) int columns,
            @ForAll @IntRange(min = 1, max = 20) int sides,
            @ForAll boolean complexMatrix,
            @ForAll boolean complexSides) {
        LeastSquares ejml = new EjmlQr(random(rows, columns, complexMatrix, 1), 0.05);
        LeastSquares ours = DampedQr.of(random(rows, columns, complexMatrix, 1), 0.05, Workers.SERIAL);
        Matrix b = random(rows, sides, complexSides, 2);
        Matrix c = random(columns, sides, complexSides, 3);

        assertThat(distance(ejml.solve(b), ours.solve(b))).isLessThan(1e-10);
        assertThat(distance(ejml.solveTransposed(c), ours.solveTransposed(c))).isLessThan(1e-10);
        assertThat(ejml.solve(b).isComplex()).isEqualTo(complexMatrix || complexSides);
    }

    @Test
    void zeroColumnsGetZeroAndTheSizesOfColumnsDoNotMatter() {
        Matrix a = Matrix.of(new double[][] {{1e200, 0, 0}, {1e200, 0, 1e-200}, {0, 0, 1e-200}});
        Vector x = new EjmlQr(a, 0).solve(Vector.of(new double[] {2, 5, 3}));

        assertThat(new double[] {x.re(0) * 1e200, x.re(1), x.re(2) * 1e-200})
                .containsExactly(new double[] {2, 0, 3}, within(1e-14));
    }

    @Test
    void aMatrixThatIsNotFiniteHasNoFiniteSolution() {
        Matrix a = Matrix.of(new double[][] {{1, 2}, {Double.NaN, 1}, {0, 1}});

        assertThat(new EjmlQr(a, 0).solve(Vector.of(new double[] {2, 5, 3})).maxAbs())
                .isNaN();
    }

    @Test
    void emptySystemsHaveEmptySolutionsAndWrongSizesAreRefused() {
        LeastSquares qr = new EjmlQr(Matrix.complex(3, 0), 0);

        assertThat(qr.solve(Vector.zeros(3)).size()).isZero();
        assertThat(qr.solveTransposed(Vector.zeros(0)).re()).containsExactly(0, 0, 0);
        assertThat(new EjmlQr(Matrix.real(0, 2), 0).solve(Matrix.real(0, 1)).rows())
                .isEqualTo(2);
        assertThatThrownBy(() -> qr.solve(Vector.zeros(4))).isInstanceOf(IllegalArgumentException.class);
    }
}
