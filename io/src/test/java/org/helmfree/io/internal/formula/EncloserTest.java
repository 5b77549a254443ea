package org.helmfree.io.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.helmfree.Data;
import org.helmfree.internal.search.Cell;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.ComplexJet;
import org.helmfree.internal.search.Extremes;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Vector;
import org.junit.jupiter.api.Test;

/** Holds the bounds of formulas against their values. */
class EncloserTest {
    private static final List<String> FORMS = List.of(("A+B;A-B;A*B;A/B;A^B;A^2;A^3;A^-2;A^2.5;A^-0.3;A^25;-A;sqrt(A);"
                    + "cbrt(A);hypot(A,B);exp(A);log(A);log10(A);sin(5*A);cos(5*A);tan(A);asin(A);acos(A);atan(A);"
                    + "atan2(A,B);cos(3*atan2(A,B));sinh(A);cosh(A);tanh(A);asinh(A);acosh(A);atanh(A);erf(A);erfc(A);"
                    + "abs(A);sign(A);step(A);floor(3*A);ceil(A);mod(A,B);min(A,B);max(A,B);A<B;A>=B;A==B;A and B<0;"
                    + "A>0 or B>0;not A>B;if(A>0,A,B);besselj(0,9*A);besselj(3,A);besselj(-0.5,A);besselj(1.5,A);"
                    + "bessely(1,4*A);besseli(2,A);besseli(1,A);besseli(-1.5,A);besselk(0.5,A);re(besselh(0,A+i*B));"
                    + "im(besselj(2,A+i*B));re(besselk(1,A+i*B));im(sqrt(A+i*B));re(tanh(A+i*B));im(log(A+i*B))")
            .split(";", -1));

    private static CompiledFormula compile(String text) {
        return new Constants(Map.of()).compile(text, Scope.space(2).withTime().withUnknown(), "");
    }

    private static String draw(Random random, int depth) {
        if (depth == 0) {
            return List.of("x", "y", "r", "0.7", "x-0.3", "2*y").get(random.nextInt(6));
        }
        return FORMS.get(random.nextInt(FORMS.size()))
                .replace("A", "(" + draw(random, depth - 1) + ")")
                .replace("B", "(" + draw(random, random.nextInt(depth)) + ")");
    }

    @Property(tries = 3000, seed = "11")
    void boundsHoldEveryValueAndEveryDifference(@ForAll Random random) {
        String text = draw(random, 1 + random.nextInt(3));
        CompiledFormula formula;
        try {
            formula = compile(text);
        } catch (FormulaException complexWhereRealIsNeeded) {
            return;
        }
        double half = Math.pow(10, random.nextDouble(-3, 0.5));
        double x = random.nextDouble(-2, 2);
        double y = random.nextDouble(-2, 2);
        Chart chart = Chart.box(new double[] {x - half, y - half}, new double[] {x + half, y + half});
        ComplexJet jet = formula.enclose(chart.over(Cell.whole(2)));
        double[][] parameters = {
            random.doubles(40).toArray(), random.doubles(40).toArray()
        };
        Vector values = formula.evaluate(chart.sample(parameters));
        for (int i = 0; i < values.size(); i++) {
            if (Double.isFinite(values.re(i))) {
                double rounding = 1e-11 * (1 + Math.abs(values.re(i)));
                Interval range = jet.re().range().plus(Interval.around(0, rounding));
                assertThat(values.re(i)).as(text).isBetween(range.low(), range.high());
                Interval line = Interval.around(jet.re().witness(0), rounding)
                        .plus(jet.re().slope(0).times(2 * parameters[0][i] - 1))
                        .plus(jet.re().slope(1).times(2 * parameters[1][i] - 1));
                assertThat(values.re(i)).as("slopes of " + text).isBetween(line.low(), line.high());
            }
        }
    }

    @Test
    void theLargestValueOfANarrowSpotIsFound() {
        Chart square = Chart.box(new double[] {0, 0}, new double[] {1, 1});
        Extremes.Extreme top = new Extremes(compile("x - 3*exp(-((x-0.3)^2+(y-0.7)^2)/1e-12)"), square, 1e-4).modulus();
        assertThat(top.seen()).isCloseTo(2.7, within(3e-4));
        assertThat(top.bound()).isBetween(2.7, 2.7003);
    }

    @Test
    void aReactionIsBoundedOverPlaceAndU() {
        Chart box = Chart.box(new double[] {0, 0}, new double[] {1, 1});
        Data reaction = compile("if(abs(x-0.4)<1e-5 and abs(y-0.3)<1e-5, u*(1-u), 0)");
        assertThat(new Extremes(reaction, box.withSolution(0, 2), 1e-3)
                        .modulus()
                        .seen())
                .isCloseTo(2, within(3e-3));
        assertThat(new Extremes(reaction, box.withSolution(0, 1), 1e-3)
                        .modulus()
                        .seen())
                .isCloseTo(0.25, within(1e-3));
    }
}
