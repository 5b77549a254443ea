package org.helmfree.numerics.internal.roots;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BracketTest {
    @Test
    void eachHalvingGivesOneBitOfTheRoot() {
        Bracket bracket = new Bracket(1, 2).bisect(30, x -> x * x < 2);

        assertThat(bracket.high() - bracket.low()).isEqualTo(0x1p-30);
        assertThat(Math.sqrt(2)).isBetween(bracket.low(), bracket.high());
    }
}
