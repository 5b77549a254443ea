package org.helmfree.numerics.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmfree.linalg.MatrixTest.random;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.helmfree.linalg.Matrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvdTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 3", "10, 8", "40, 32", "33, 33", "60, 50", "35, 40"})
    void rebuildsTheMatrixFromOrthonormalRightVectors(int rows, int columns) {
        Matrix transpose = random(columns, rows, false, 1);
        Svd svd = Svd.ofColumns(Matrices.copy(transpose).re());
        Matrix right = Matrix.of(svd.right());
        Matrix rebuilt = right.transposeTimes(Matrices.scaledRows(Matrix.of(svd.left()), svd.values()));

        assertThat(PivotedQrTest.distance(rebuilt, transpose)).isLessThan(1e-13);
        assertThat(PivotedQrTest.distance(right.transposeTimes(right), Matrices.identity(columns, columns)))
                .isLessThan(1e-13);
    }

    @ParameterizedTest
    @CsvSource({"12, 12", "30, 14"})
    void jacobiAgreesWithEjmlOnAHilbertMatrix(int rows, int columns) {
        double[][] hilbert = new double[columns][rows];
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                hilbert[j][i] = 1.0 / (1 + i + j);
            }
        }
        double[] expected = SingularOps_DDRM.singularValues(new DMatrixRMaj(hilbert));
        double[] values = OneSidedJacobi.factor(hilbert).values();
        Arrays.sort(expected);
        Arrays.sort(values);

        assertThat(values).containsExactly(expected, within(4e-15));
    }
}
