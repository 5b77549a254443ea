package org.helmfree.numerics.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.MatrixTest;
import org.helmfree.numerics.internal.arrays.Loops;
import org.junit.jupiter.api.Test;

class SymmetricEigenbasisTest {
    @Test
    void findsTheSpectrumOfSecondDifferences() {
        int size = 40;
        double[][] matrix = new double[size][size];
        for (int i = 1; i < size; i++) {
            matrix[i][i - 1] = 1;
            matrix[i - 1][i] = 1;
        }
        double[] values = new SymmetricEigenbasis(matrix, () -> {}).values();
        for (int i = 0; i < size; i++) {
            assertThat(values[i]).isCloseTo(2 * Math.cos(Math.PI * (i + 1) / (size + 1)), within(1e-14));
        }
    }

    @Test
    void agreesWithEjml() {
        Matrix symmetric = MatrixTest.random(80, 80, false, 1);
        Matrices.add(symmetric, 1, symmetric.transpose());
        var ejml = DecompositionFactory_DDRM.eig(80, false, true);
        assertThat(ejml.decompose(new DMatrixRMaj(symmetric.re()))).isTrue();
        double[] descending = IntStream.range(0, 80)
                .mapToDouble(i -> -ejml.getEigenvalue(i).real)
                .sorted()
                .map(value -> -value)
                .toArray();

        assertThat(new SymmetricEigenbasis(symmetric.re(), () -> {}).values())
                .containsExactly(descending, within(1e-12));
    }

    /** Sums of few outer products have many equal eigenvalues. */
    @Property(tries = 60, seed = "5")
    void rebuildsTheMatrix(
            @ForAll @IntRange(min = 1, max = 30) int size, @ForAll @IntRange(min = 1, max = 40) int rank) {
        Random random = new Random(100L * size + rank);
        Matrix factor = Matrix.real(rank, size);
        Matrix identity = Matrix.real(size, size);
        for (int i = 0; i < size; i++) {
            identity.re()[i][i] = 1;
            for (double[] row : factor.re()) {
                row[i] = random.nextGaussian();
            }
        }
        SymmetricEigenbasis basis =
                new SymmetricEigenbasis(factor.transposeTimes(factor).re(), () -> {});
        Matrix scaled = basis.toModes(identity);
        for (int i = 0; i < size; i++) {
            Loops.scale(scaled.re()[i], basis.values()[i]);
        }
        Matrix rebuilt = basis.fromModes(scaled);
        for (int i = 0; i < size; i++) {
            assertThat(rebuilt.re()[i])
                    .containsExactly(factor.transposeTimes(factor).re()[i], within(1e-12));
        }
    }
}
