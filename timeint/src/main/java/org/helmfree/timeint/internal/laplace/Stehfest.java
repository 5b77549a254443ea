package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.helmfree.Equation;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Complex;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.InversionScheme;

/** Gaver and Stehfest's inversion, from real values of s. */
public final class Stehfest extends BuiltInProvider implements InversionScheme {

    private static final Parameter<Integer> TERMS = Parameter.integer("terms", "Helmholtz solves for each time; even")
            .between(2, 40)
            .size();

    public Stehfest() {
        super(
                "stehfest",
                NAMED_ONLY,
                "Laplace transform, inverted from real s. It gives a few digits, and cannot follow an oscillation.",
                TERMS);
    }

    @Override
    public void check(Settings settings) {
        int terms = settings.find(TERMS).orElse(2);
        if (terms % 2 != 0) {
            throw settings.refuse(
                    TERMS,
                    "Stehfest's rule needs an even number of terms, not " + terms,
                    "use " + (terms - 1) + " or " + (terms + 1));
        }
    }

    @Override
    public boolean solves(Equation equation) {
        return equation.timeOrder() == 1 || equation.timeOrder() == 2;
    }

    @Override
    public Parameter<Integer> size() {
        return TERMS;
    }

    @Override
    public List<Node> nodes(int terms, Settings settings) {
        List<Node> nodes = new ArrayList<>();
        for (int k = 1; terms % 2 == 0 && k <= terms; k++) {
            nodes.add(new Node(Complex.of(k * Math.log(2)), Complex.of(Math.log(2) * coefficient(k, terms))));
        }
        return nodes;
    }

    /** The coefficient of the transform at k·ln 2/t, for k from 1. */
    static double coefficient(int k, int terms) {
        int half = terms / 2;
        double sum = 0;
        for (int i = (k + 1) / 2; i <= Math.min(k, half); i++) {
            sum += Math.pow(i, half + 1)
                    * CombinatoricsUtils.binomialCoefficient(half, i)
                    * CombinatoricsUtils.binomialCoefficient(2 * i, i)
                    * CombinatoricsUtils.binomialCoefficient(i, k - i);
        }
        for (int i = 2; i <= half; i++) {
            sum /= i;
        }
        return (half + k) % 2 == 0 ? sum : -sum;
    }
}
