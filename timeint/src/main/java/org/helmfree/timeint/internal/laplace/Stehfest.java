package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.helmfree.linalg.Complex;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/** Gaver and Stehfest's inversion, from real values of s. */
public final class Stehfest extends LaplaceScheme {
    /** Beyond this many terms, the weights magnify rounding by more than the terms gain. */
    private static final int MOST_USEFUL = 18;

    /** Empirical: the rate of convergence on a heated disc, which LaplaceSchemesTest measures. */
    private static final double DIGITS_PER_TERM = 0.33;

    /** The slowest kernel of the rule for time t is 2^(−τ/t), so data after this multiple of t count by 2^−24. */
    private static final double HORIZON = 24;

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
    Inversion inversion(Settings settings, double tolerance) {
        Optional<Integer> pinned = settings.find(TERMS);
        int terms = pinned.orElse(Math.min(MOST_USEFUL, Math.max(4, termsFor(tolerance))));
        return new Sized(terms, pinned.isPresent());
    }

    private static int termsFor(double reduction) {
        return 2 * (int) Math.ceil(-Math.log10(reduction) / (2 * DIGITS_PER_TERM));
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

    private record Sized(int terms, boolean isPinned) implements Inversion {
        @Override
        public double horizon() {
            return HORIZON;
        }

        @Override
        public InversionRule rule(Excitation excitation) {
            List<Double> times = excitation.task().times();
            Weights weights = new Weights(excitation, terms * times.size(), times.size());
            List<Complex> nodes = new ArrayList<>();
            for (int n = 0; n < times.size(); n++) {
                double rate = Math.log(2) / times.get(n);
                for (int k = 1; k <= terms; k++) {
                    Complex s = Complex.of(k * rate);
                    weights.set(nodes.size(), n, Complex.of(rate * coefficient(k, terms)), excitation.transforms(s), 1);
                    nodes.add(s);
                }
            }
            String description = "Laplace transform, inverted by Stehfest's rule with " + terms + " terms";
            return new QuadratureRule(nodes, weights, null, Math.pow(10, -DIGITS_PER_TERM * terms), terms, description);
        }

        @Override
        public Optional<Inversion> finer(double reduction) {
            int more = Math.min(MOST_USEFUL, terms + termsFor(reduction));
            return more > terms ? Optional.of(new Sized(more, false)) : Optional.empty();
        }

        @Override
        public String advice() {
            return "Stehfest's rule gives five digits at best, and misses oscillations and late switches; leave the"
                    + " scheme out";
        }
    }
}
