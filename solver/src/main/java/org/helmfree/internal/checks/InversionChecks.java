package org.helmfree.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.helmfree.linalg.Complex;
import org.helmfree.spi.Checks;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.InversionScheme;

/** An inversion's nodes and weights recover functions from their transforms, with no Helmholtz solve. */
final class InversionChecks {

    /** The worst error that the best size may have: a third of the tolerance at which whole problems are solved. */
    private static final double LIMIT = 1e-3;

    private static final int LARGEST = 1000;
    private static final double CONVERGING = 0.1;
    private static final double ERFC_OF_HALF = 0.4795001221869535;

    /** A transform, and its function's value at the time 1. */
    private record Pair(String function, UnaryOperator<Complex> transform, double value) {

        double error(List<InversionScheme.Node> nodes) {
            double sum = 0;
            for (InversionScheme.Node node : nodes) {
                sum += node.weight().times(transform.apply(node.s())).re();
            }
            return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : Math.abs(sum - value);
        }
    }

    private static final List<Pair> DECAYING = List.of(
            new Pair("1", Complex.ONE::over, 1),
            new Pair("t", s -> Complex.ONE.over(s.times(s)), 1),
            new Pair("exp(−t)", s -> Complex.ONE.over(s.plus(Complex.ONE)), Math.exp(-1)),
            new Pair("exp(−20t)", s -> Complex.ONE.over(s.plus(Complex.of(20))), Math.exp(-20)),
            new Pair("2√(t/π)", s -> Complex.ONE.over(s.times(s.sqrt())), 2 / Math.sqrt(Math.PI)),
            new Pair("erfc(1/(2√t))", s -> s.sqrt().times(-1).exp().over(s), ERFC_OF_HALF));

    private static final Pair OSCILLATING =
            new Pair("sin(t)", s -> Complex.ONE.over(s.times(s).plus(Complex.ONE)), Math.sin(1));

    private InversionChecks() {}

    /** Returns whether the rule is sound enough to be tried on a whole problem. */
    static boolean run(InversionScheme scheme, boolean solvesWaves, Trial trial) {
        Parameter<Integer> key = scheme.size();
        boolean declared = key.isSize()
                && scheme.parameters().stream().anyMatch(other -> other.name().equals(key.name()));
        trial.require("its size is among its parameters, and is declared by size()", declared, key.name());
        List<Pair> pairs = new ArrayList<>(DECAYING);
        if (solvesWaves) {
            pairs.add(OSCILLATING);
        }
        Settings settings = trial.settings(2);
        double least = Double.POSITIVE_INFINITY;
        String best = "no size has nodes and weights that give a finite sum";
        int last = LARGEST;
        for (int size = 1; size <= last; size++) {
            List<InversionScheme.Node> nodes = key.range().contains(size) ? scheme.nodes(size, settings) : List.of();
            Pair worst = pairs.get(0);
            for (Pair pair : pairs) {
                worst = pair.error(nodes) > worst.error(nodes) ? pair : worst;
            }
            if (!nodes.isEmpty() && worst.error(nodes) < least) {
                least = worst.error(nodes);
                // Well past its best size a rule has nothing but rounding to add.
                last = least < CONVERGING ? Math.min(LARGEST, 2 * size + 8) : LARGEST;
                best = String.format(
                        Locale.ROOT,
                        "error %.0e at best, with %s = %d, for %s",
                        least,
                        key.name(),
                        size,
                        worst.function);
            }
        }
        boolean holds = least <= LIMIT;
        String detail = holds ? best : best + "; f(1) must be Re Σ weight·F(s), to within " + LIMIT;
        trial.note(holds ? 0 : 2, new Checks.Finding("it inverts known transforms", holds, detail));
        return holds;
    }
}
