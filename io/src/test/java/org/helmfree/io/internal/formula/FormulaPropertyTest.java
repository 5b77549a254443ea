package org.helmfree.io.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.complex.Complex;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;

/** Holds formulas against Commons Math's complex arithmetic, which shares no code with them. */
class FormulaPropertyTest {
    /** A formula's text, how tightly it binds, and its value as a function of x. */
    private record Expression(String text, int binding, UnaryOperator<Complex> value) {
        String binding(int least) {
            return binding >= least ? text : "(" + text + ")";
        }
    }

    private record Infix(String sign, int binding, BinaryOperator<Complex> value) {}

    private record Call(String name, UnaryOperator<Complex> value) {}

    private static final List<Infix> OPERATORS = List.of(
            new Infix(" + ", 1, Complex::add),
            new Infix("-", 1, Complex::subtract),
            new Infix(" − ", 1, Complex::subtract),
            new Infix("*", 2, Complex::multiply),
            new Infix("·", 2, Complex::multiply));

    private static final List<Call> BOUNDED = List.of(
            new Call("sin", Complex::sin),
            new Call("COS", Complex::cos),
            new Call("np.exp", Complex::exp),
            new Call("sinh", Complex::sinh),
            new Call("cosh", Complex::cosh),
            new Call("tan", Complex::tan),
            new Call("tanh", Complex::tanh),
            new Call("asin", Complex::asin),
            new Call("arccos", Complex::acos),
            new Call("atan", Complex::atan));

    private static Expression draw(Random random, int depth, boolean complex) {
        if (depth == 0) {
            double number = random.nextInt(1, 200) / 100.0;
            return switch (random.nextInt(complex ? 4 : 3)) {
                case 0 -> new Expression(Double.toString(number), 5, x -> new Complex(number));
                case 3 -> new Expression("i", 5, x -> Complex.I);
                default -> new Expression("x", 5, x -> x);
            };
        }
        Expression a = draw(random, depth - 1, complex);
        Expression b = draw(random, random.nextInt(depth), complex);
        Infix infix = OPERATORS.get(random.nextInt(OPERATORS.size()));
        Call call = BOUNDED.get(random.nextInt(BOUNDED.size()));
        // Arguments are kept away from poles and branch cuts, where rounding decides the value.
        UnaryOperator<Complex> small =
                x -> a.value.apply(x).divide(2 + 2 * a.value.apply(x).abs());
        String tamed = a.binding(2) + "/(2 + 2*abs(" + a.text + "))";
        return switch (random.nextInt(8)) {
            case 0 ->
                new Expression("-" + a.binding(3), 3, x -> a.value.apply(x).negate());
            case 1 ->
                new Expression(a.binding(5) + "**2", 4, x -> a.value.apply(x).multiply(a.value.apply(x)));
            case 2, 3 -> new Expression(call.name + "(" + tamed + ")", 5, x -> call.value.apply(small.apply(x)));
            case 4 ->
                new Expression(
                        "sqrt(1 + " + tamed + ")/log(2 + " + tamed + ")^0.3",
                        2,
                        x -> small.apply(x)
                                .add(1)
                                .sqrt()
                                .divide(small.apply(x).add(2).log().pow(0.3)));
            default ->
                new Expression(
                        a.binding(infix.binding) + infix.sign + b.binding(infix.binding + 1),
                        infix.binding,
                        x -> infix.value.apply(a.value.apply(x), b.value.apply(x)));
        };
    }

    @Property(tries = 300, seed = "1")
    void agreesWithAnIndependentEvaluation(@ForAll long seed, @ForAll boolean complex) {
        Random random = new Random(seed);
        Expression expression = draw(random, 3, complex);
        // More points than one block of the evaluator holds.
        double[] x = random.doubles(300, -2, 2).toArray();
        Constants constants = new Constants(Map.of());

        Vector batch = constants.compile(expression.text, Scope.space(2), "").evaluate(Sample.of(Points.ofAxes(x, x)));
        CompiledFormula scalar = constants.compile(expression.text, Scope.of(List.of("x")), "");

        assertThat(complex || !batch.isComplex()).isTrue();
        for (int k = 0; k < x.length; k += 23) {
            Complex expected = expression.value.apply(new Complex(x[k]));
            double error =
                    expected.subtract(new Complex(batch.re(k), batch.im(k))).abs();
            assertThat(error).as(expression.text).isLessThan(1e-11 * (1 + expected.abs()));
            assertThat(scalar.at(x[k])).isCloseTo(batch.re(k), within(1e-14 * (1 + expected.abs())));
        }
    }

    @Provide
    Arbitrary<String> texts() {
        String words = "x y t i e pi a 0 1 2.5 1e999 2j ( ( ) ) [ ] | , , + - * / ^ ** % < == and or not if else"
                + " sin sqrt log max besselj atan2 step ² ⁻ √ ° . = np. _ 😀";
        Arbitrary<String> soup = Arbitraries.of(words.split(" "))
                .list()
                .ofMaxSize(9)
                .flatMap(list -> Arbitraries.of("", " ").map(glue -> String.join(glue, list)));
        return Arbitraries.oneOf(soup, soup, soup, Arbitraries.strings().all().ofMaxLength(12));
    }

    @Property(tries = 4000, seed = "2")
    void anyTextGivesAValueOrACleanFault(@ForAll("texts") String text) {
        try {
            CompiledFormula formula =
                    new Constants(Map.of("a", "2")).compile(text, Scope.space(2).withTime(), "");
            assertThat(formula.evaluate(Sample.of(Points.of(new double[] {0.3, -2})))
                            .size())
                    .isEqualTo(1);
            assertThat(formula.switches()).allMatch(part -> !part.isComplex());
        } catch (FormulaException fault) {
            assertThat(fault.start()).isBetween(0, fault.end());
            assertThat(fault.end()).isLessThanOrEqualTo(text.length());
            assertThat(fault.fix()).isNotBlank();
        }
    }
}
