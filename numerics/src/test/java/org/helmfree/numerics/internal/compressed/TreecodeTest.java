package org.helmfree.numerics.internal.compressed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.helmfree.linalg.MatrixTest.PARALLEL;
import static org.helmfree.linalg.MatrixTest.random;

import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.Indices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreecodeTest {
    @ParameterizedTest
    @CsvSource({
        "7, 20, 300, false, false, 1e-13",
        "5, 20, 200, true, false, 1e-8",
        "0, 0, 1200, false, true, 1e-10",
        "0, 0, 20, true, true, 1e-13"
    })
    void agreesWithThePlainSum(
            int side, int perHole, int onRim, boolean complexMatrix, boolean complexVector, double accuracy) {
        PerforatedDisc disc = new PerforatedDisc(side, perHole, onRim, complexMatrix);
        Vector x = random(disc.columns(), 1, complexVector, 1).column(0);
        Matrix dense = disc.block(Indices.range(0, disc.rows()), Indices.range(0, disc.columns()));
        Vector expected = dense.times(x);

        Vector product = disc.product(accuracy, Workers.SERIAL).apply(x);

        // Each level of the tree adds a few times the accuracy.
        assertThat(product.minus(expected).norm()).isLessThan(30 * accuracy * expected.norm());
    }

    @Test
    void threadsDoNotChangeTheProduct() {
        PerforatedDisc disc = new PerforatedDisc(4, 20, 200, false);
        Vector x = random(disc.columns(), 1, false, 2).column(0);

        assertThat(disc.product(1e-10, PARALLEL).apply(x).re())
                .isEqualTo(disc.product(1e-10, Workers.SERIAL).apply(x).re());
    }

    @Test
    void refusesAVectorOfTheWrongSize() {
        var product = new PerforatedDisc(0, 0, 10, false).product(1e-10, Workers.SERIAL);

        assertThatIllegalArgumentException().isThrownBy(() -> product.apply(Vector.zeros(3)));
    }
}
