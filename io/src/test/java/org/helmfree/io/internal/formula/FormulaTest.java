package org.helmfree.io.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.text.Limits;
import org.helmfree.linalg.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Scope PLANE = Scope.space(2).withTime();
    private static final Sample PLACE = at(3, 4).withTime(0.5);

    private static Sample at(double... point) {
        return Sample.of(Points.of(point));
    }

    private static CompiledFormula compile(String text) {
        return new Constants(Map.of("T", "2*R", "R", "1.5", "bump", "x*y")).compile(text, PLANE, "key");
    }

    private static List<Double> valuesOf(List<Data> parts) {
        return parts.stream().map(part -> part.evaluate(PLACE).re(0)).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        -x^2;                               -9
        2^3^2;                              512
        2**-1;                              0.5
        −x² + y³ × 2 · 0.5;                 55
        10⁻² + Sin(π/2) + ln(E);            2.01
        np.exp(0) + math.fabs(-x);          4
        x.^2 .* y ./ 2;                     18
        1d2 + .5 + 5. + 1E-1;               105.6
        |x - y| + √y;                       3
        cos(60°);                           0.5
        r + theta - atan2(y, x);            5
        T + t + bump;                       15.5
        0 < x < y;                          1
        4 < x < 9;                          0
        not x > 1 or y == 4 and x != 3;     0
        (x > 1) & (y ~= 2);                 1
        if(x < 0, sqrt(-x), 7);             7
        1 if x > y else 2;                  2
        mod(-1, x) + floor(-0.5) + 7 % y;   4
        step(0) + sign(-x) + min(x, y, 1);  1
        erf(t);                             0.5204998778130465
        erfc(x);                            2.209049699858544e-5
        J0(x) + J_0(x) - J₀(x);             -0.2600519549019334
        scipy.special.k1(1);                0.6019072301972346
        besselj(0, x);                      -0.2600519549019334
        bessely(1, x);                      0.3246744247918
        besseli(0.5, x)/sinh(x);            0.4606588659617807
        besselk(0.5, x)*exp(x);             0.7236012545582677
        re(exp(i*pi)) + im((x + 2j)^2);     11
        im(sqrt(-4)) + abs(x + i*y);        7
        re(besselj(0, i*t)) - besseli(0, t); 0
        """)
    void hasTheValueThatItHasOnPaper(String text, double value) {
        Vector found = compile(text).evaluate(PLACE);

        assertThat(found.isComplex()).isFalse();
        assertThat(found.re(0)).isCloseTo(value, within(1e-13 * (1 + Math.abs(value))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
        2x;            2x;    write 2*x
        1 + 1,5*x;     1,5;   write 1.5
        sin(0,5);      0,5;   write 0.5
        max(0,5*x, 1); 0,5;   space after the comma
        sin(x + 1;     (;     add the ')'
        x + 1);        );     remove it
        sinn(x);       sinn;  did you mean sin?
        sin x;         sin;   write sin(x)
        sin²(x);       sin;   sin(x)^2
        xy;            xy;    did you mean x*y?
        T0*x;          T0;    [constants]
        X;             X;     did you mean x?
        z;             z;     x, y, r, theta, t
        x = 1;         =;     ==
        \\sin(x);      \\;    LaTeX
        atan2(x);      atan2; atan2(a, b)
        max(i, x);     max;   re, im or abs
        """)
    void pointsAtASlipAndShowsTheFix(String text, String offending, String fix) {
        FormulaException fault = catchThrowableOfType(FormulaException.class, () -> compile(text));

        assertThat(text.substring(fault.start(), fault.end())).isEqualTo(offending);
        assertThat(fault.fix()).contains(fix);
    }

    @Test
    void saysWhatItDependsOn() {
        assertThat(compile("T*pi").constant()).isPresent();
        assertThat(compile("0*x").isZero()).isTrue();
        assertThat(compile("sin(t)").dependsOnSpace()).isFalse();
        assertThat(compile("bump").dependsOnTime()).isFalse();
        assertThat(compile("exp(i*x)").isComplex()).isTrue();
        assertThat(compile(" 2*x ")).hasToString("2*x");
    }

    @Test
    void isUndefinedRatherThanComplexOutsideItsDomain() {
        assertThat(compile("sqrt(1 - r^2)").evaluate(PLACE).re(0)).isNaN();
        assertThat(compile("step(log(-x))").evaluate(PLACE).re(0)).isNaN();
        assertThatThrownBy(() -> compile("1/(x - 3)").evaluateFinite(PLACE))
                .isInstanceOfSatisfying(
                        ProblemException.class, fault -> assertThat(fault.key()).isEqualTo("key"));
    }

    @Test
    void keepsTheAngleInItsRange() {
        assertThat(compile("theta").evaluate(at(-1, -0.0)).re(0)).isEqualTo(Math.PI);
        Data polar = new Constants(Map.of()).compile("theta + 10*phi", Scope.space(3), "");
        assertThat(polar.evaluate(at(0, 1, -1)).re(0)).isCloseTo(5.75 * Math.PI, within(1e-14));
    }

    @Test
    void namesWhereItJumpsOrKinks() {
        assertThat(valuesOf(compile("step(t - 2) + abs(x) + if(y < 1, 1, 2) + max(x, 2*y)")
                        .switches()))
                .containsExactly(-1.5, 3.0, 3.0, -5.0);
        assertThat(compile("cos(3*theta) + r^2").switches()).isEmpty();
        assertThat(valuesOf(compile("cos(theta/2)").switches())).containsExactly(4.0);
    }

    @Test
    void namesItsSummandsAndExponents() {
        CompiledFormula spots = compile("2*(exp(-x) - y/4) + tanh(5*t)");

        assertThat(valuesOf(spots.terms())).containsExactly(2 * Math.exp(-3), -2.0, Math.tanh(2.5));
        assertThat(valuesOf(spots.exponents().orElseThrow())).containsExactly(-3.0, 2.5);
        assertThat(compile("x*exp(i*y)").terms()).isEmpty();
        assertThat(compile("(1 - x)^40").exponents().orElseThrow()).hasSize(1);
    }

    @Test
    void namesTheCircleOfConstants() {
        Constants circular = new Constants(Map.of("a", "b", "b", "2*a"));

        assertThatThrownBy(() -> circular.check("a")).hasMessageContaining("a needs b needs a");
    }

    @Test
    void letsAConstantShadowEButNoVariable() {
        assertThat(new Constants(Map.of("e", "2", "i", "3"))
                        .compile("e*i", Scope.NONE, "")
                        .at())
                .isEqualTo(6);
        assertThat(Constants.objectionTo("r")).isPresent();
        assertThatThrownBy(() -> new Constants(Map.of("s", "1")).compile("cos(s)", Scope.of(List.of("s")), ""))
                .hasMessageContaining("also a constant");
    }

    @Test
    void takesLongSumsAndRefusesDeepNesting() {
        assertThat(compile("x" + "+x".repeat(20_000)).evaluate(PLACE).re(0)).isEqualTo(60_003);
        for (String level : List.of("(", "-", "2^", "sin(", "not ", "1 if 1 else ")) {
            assertThatThrownBy(() -> compile(level.repeat(5_000) + "1")).hasMessageContaining("limit");
        }
        assertThatThrownBy(() -> compile("1+".repeat(Limits.FORMULA_LENGTH))).hasMessageContaining("limit");
    }
}
