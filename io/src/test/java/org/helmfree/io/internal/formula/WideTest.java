package org.helmfree.io.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas whose parts leave the range of doubles. The Bessel and erfc values are mpmath's. */
class WideTest {
    /** The value with A standing for 1: folded as a constant, at one point, and in a batch. */
    private static double[] values(String text) {
        Constants constants = new Constants(Map.of());
        CompiledFormula folded = constants.compile(text.replace("A", "1"), Scope.space(2), "");
        CompiledFormula varying = constants.compile(text.replace("A", "x"), Scope.space(2), "");
        Sample sample = Sample.of(Points.of(new double[] {0.5, 0}, new double[] {1, 0}));
        return new double[] {
            folded.evaluate(sample).re(1),
            varying.at(1, 0),
            varying.evaluate(sample).re(1)
        };
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "exp(1000*A)*besselk(0, 1000*A); 0.03962832160075422",
                "besseli(0, 999*A)/besseli(0, 1000); 0.3680635650620275",
                "re(besselk(1, 900*A + 2*i))*exp(900); -0.01743489424839619",
                "im(besseli(1, 900*A + 2*i))/exp(900); 0.012092985036075476",
                "exp(900*A)*erfc(30*A); 0.01879588886141675",
                "exp(709*A)/exp(710); 0.36787944117144233",
                "sinh(799*A)/cosh(800); 0.36787944117144233",
                "exp(-800*A)/exp(-801*A); 2.718281828459045",
                "exp(-750*A)*exp(700)*exp(50); 1",
                "exp(-800*A)*exp(199*A)*exp(201*A)*exp(198*A)*exp(202*A); 1",
                "log(exp(-2000*A)); -2000",
                "log(1 + exp(2000*A)); 2000",
                "exp(-2000*A)^0.001; 0.1353352832366127",
                "(10*A)^400/10^399; 10",
                "(-2*A)^1101/2^1100; -2",
                "1e-400*(10*A)^401; 10",
                "sqrt(exp(1500*A))/exp(750); 1",
                "cbrt(-exp(-1500*A))*exp(500); -1",
                "sin(exp(-900*A))*exp(900); 1",
                "max(exp(900*A), exp(901))/hypot(exp(901*A), 0); 1",
                "if(exp(900*A) < exp(901), 1, 2); 1",
                "1/(1 + exp(5000*A)); 0",
                "1 + besselj(500, A); 1",
                "atan(1/(A - 1)); 1.5707963267948966"
            })
    void isRight(String text, double expected) {
        for (double value : values(text)) {
            assertThat(value).isCloseTo(expected, within(1e-12 * Math.abs(expected)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(1000*A)",
                "besselj(500, A)*exp(3000)",
                "besselj(500, A)/besselj(500, 2)",
                "exp(700)/bessely(200, A)",
                "(1/(A - 1))*(A - 1)"
            })
    void isNotFiniteWhereItCannotBeFollowed(String text) {
        for (double value : values(text)) {
            assertThat(Double.isFinite(value)).as("%s", value).isFalse();
        }
    }
}
