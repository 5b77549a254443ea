package org.helmfree.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "1.23456789, 3e-5, 1.23457",
        "1.5, 3e-5, 1.50000",
        "-3.7500017, 0.02, -3.750",
        "15.84, 40, 15.84",
        "0.41234, Infinity, 0.4123",
        "0.41234, NaN, 0.4123",
        "293.0102294, 9.99e-4, 293.010",
        "-0.000004, 3e-5, -4.000e-6",
        "1.23456789e-12, 3e-16, 1.2346e-12",
        "123456, 300, 123456",
        "0.3, 0, 0.300000000000000",
        "0, 1e-6, 0",
        "NaN, 1e-6, -"
    })
    void showsFourDigitsOrAllThatAnErrorLeaves(double value, double error, String expected) {
        assertThat(Digits.result(value, error)).isEqualTo(expected);
    }

    @Property(seed = "7", tries = 300)
    void roundingAddsLessThanTheErrorAndKeepsFourDigits(
            @ForAll @DoubleRange(min = 1, max = 9.99) double digits,
            @ForAll @IntRange(min = -300, max = 300) int exponent,
            @ForAll @IntRange(min = -3, max = 13) int known) {
        double value = digits * Math.PI / 3 * Math.pow(10, exponent);
        double error = 3 * Math.pow(10, exponent - known);
        BigDecimal shown = new BigDecimal(Digits.result(value, error));
        assertThat(shown.precision()).isBetween(4, 15);
        assertThat(shown.doubleValue()).isCloseTo(value, within(Math.min(error / 2, 5e-4 * value)));
    }

    @Property(seed = "7", tries = 300)
    void fullPrecisionReadsBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
        if (Double.isFinite(value)) {
            assertThat(Double.parseDouble(Digits.full(value))).isEqualTo(value);
        } else {
            assertThat(Digits.full(value)).isEmpty();
        }
    }

    @Test
    void columnsAlignOnTheDecimalPoint() {
        TextTable table = new TextTable(List.of("x", "u"), List.of(List.of("-10", "1.25"), List.of("0.5", "-3e-9")), 0);
        assertThat(table.lines()).containsExactly("      x      u", "  -10     1.25", "    0.5  -3e-9");
    }
}
