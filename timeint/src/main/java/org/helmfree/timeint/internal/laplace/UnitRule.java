package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helmfree.linalg.Complex;
import org.helmfree.timeint.InversionScheme.Node;

/**
 * A scheme's nodes and weights for the time 1, with their measured accuracy.
 *
 * @param size what the scheme was asked for
 * @param nodes distinct, none below the real axis, and in ascending modulus
 * @param error the most by which it misses 1 − e<sup>−μ</sup>, the response of a mode to a step, over the rates μ
 */
record UnitRule(int size, List<Node> nodes, double error) {

    /** The rates run from 1e-3 to 1e6, beyond which a mode is as good as still, or as settled. */
    private static final double SLOWEST = 1e-3;

    private static final double FASTEST = 1e6;
    /** The ratio of neighbouring rates. Empirical: the error only guides the choice of a size, so a few a decade do. */
    private static final double RATIO = 1.25;

    /** None if there are no nodes, or if they give no finite sum, as when a large rule's weights overflow. */
    static Optional<UnitRule> of(int size, List<Node> given) {
        Map<Complex, Complex> folded = new LinkedHashMap<>();
        for (Node node : given) {
            // A real function's transform takes conjugate values at conjugate nodes.
            Complex weight = node.s().im() < 0 ? node.weight().conjugate() : node.weight();
            folded.merge(new Complex(node.s().re(), Math.abs(node.s().im())), weight, Complex::plus);
        }
        List<Node> nodes = new ArrayList<>();
        folded.forEach((s, weight) -> nodes.add(new Node(s, weight)));
        nodes.sort(Comparator.comparingDouble(node -> node.s().abs()));
        double error = error(nodes);
        return nodes.isEmpty() || !Double.isFinite(error)
                ? Optional.empty()
                : Optional.of(new UnitRule(size, List.copyOf(nodes), error));
    }

    private static double error(List<Node> nodes) {
        double worst = 0;
        for (double rate = SLOWEST; rate < FASTEST; rate *= RATIO) {
            double sum = 0;
            for (Node node : nodes) {
                Complex s = node.s();
                sum += rate
                        * node.weight().over(s.times(s.plus(Complex.of(rate)))).re();
            }
            worst = Math.max(worst, Math.abs(sum + Math.expm1(-rate)));
        }
        return worst;
    }

    /** The least real part of a node. Data that change in time have a transform only where that is positive. */
    double abscissa() {
        double least = Double.POSITIVE_INFINITY;
        for (Node node : nodes) {
            least = Math.min(least, node.s().re());
        }
        return least;
    }

    /** Whether every node is real. Inversion from the real axis is ill-posed: any good weights are huge and cancel. */
    boolean isReal() {
        for (Node node : nodes) {
            if (!node.s().isReal()) {
                return false;
            }
        }
        return true;
    }
}
