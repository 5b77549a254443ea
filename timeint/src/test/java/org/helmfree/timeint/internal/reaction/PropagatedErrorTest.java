package org.helmfree.timeint.internal.reaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PropagatedErrorTest {
    /** e′ = 2e + 3 from e(0) = 1 has e(1) = 2.5·e² − 1.5. */
    @Test
    void solvesTheLinearEquationOfAnError() {
        assertThat(PropagatedError.NONE.plus(1).after(2, 3).size()).isCloseTo(2.5 * Math.exp(2) - 1.5, within(1e-13));
    }

    @Test
    void aSmallErrorDecays() {
        assertThat(PropagatedError.NONE.plus(0.01).after(-10, 0).error(1))
                .isCloseTo(0.01 * Math.exp(-10), within(1e-18));
    }

    @Test
    void anErrorAsLargeAsTheSolutionCountsEvenAfterItDecays() {
        assertThat(PropagatedError.NONE.plus(0.5).after(-10, 0).error(1)).isEqualTo(0.5);
    }
}
