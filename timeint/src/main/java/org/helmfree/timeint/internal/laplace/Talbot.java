package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Equation;
import org.helmfree.linalg.Complex;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.internal.history.OutputTimes;

/**
 * Talbot's inversion, on the contour that Trefethen, Weideman and Schmelzer optimised. The textbook weights hold only
 * for data that do not change, and for one time each. Otherwise there is a contour for each window of age, as
 * Duhamel's principle has it, and the weights are fitted.
 */
public final class Talbot extends LaplaceScheme {
    /** The error on N points falls as 3.89^−N, and each solve gives a point and its conjugate: 2·log₁₀ 3.89. */
    private static final double DIGITS_PER_SOLVE = 1.18;

    /** Beyond this many solves, rounding undoes the gain. */
    private static final int MOST_USEFUL = 14;

    /** With more times than this, windows take fewer solves than a contour for each. */
    private static final int FEW_TIMES = 4;

    /** The ratio of the oldest to the youngest age in a window. Empirical: wider ones are fewer, and less accurate. */
    private static final double WINDOW = 4;

    private static final int MOST_WINDOWS = 16;

    private static final Parameter<Integer> SOLVES = Parameter.integer("solves", "Helmholtz solves on each contour")
            .between(1, 64)
            .size();

    public Talbot() {
        super(
                "talbot",
                NAMED_ONLY,
                "Laplace transform for diffusion, inverted on Talbot's contour: about a digit for each solve.",
                SOLVES);
    }

    @Override
    public boolean solves(Equation equation) {
        return equation.timeOrder() == 1;
    }

    @Override
    Inversion inversion(Settings settings, double tolerance) {
        Optional<Integer> pinned = settings.find(SOLVES);
        int solves =
                pinned.orElse(Math.min(MOST_USEFUL, solvesFor(LaplaceApproximation.INVERSION_SHARE * tolerance) + 1));
        return new Sized(solves, pinned.isPresent());
    }

    private static int solvesFor(double reduction) {
        return (int) Math.ceil(-Math.log10(reduction) / DIGITS_PER_SOLVE);
    }

    private record Sized(int solves, boolean isPinned) implements Inversion {
        /** The contour is s·t = N·(SCALE·θ·cot(PITCH·θ) − SHIFT + i·RISE·θ), for θ from −π to π and N = 2·solves. */
        private static final double SCALE = 0.5017;

        private static final double PITCH = 0.6407;
        private static final double SHIFT = 0.6122;
        private static final double RISE = 0.2645;

        private double angle(int k) {
            return (k + 0.5) * Math.PI / solves;
        }

        private Complex node(int k, double time) {
            double angle = angle(k);
            return new Complex(SCALE * angle / Math.tan(PITCH * angle) - SHIFT, RISE * angle).times(2 * solves / time);
        }

        /** The trapezoid rule's weight for a node and its mirror image, times the transform of a step. */
        private Complex weight(int k) {
            double turn = PITCH * angle(k);
            Complex slope = new Complex(SCALE * (1 / Math.tan(turn) - turn / Math.pow(Math.sin(turn), 2)), RISE);
            return node(k, 1).exp().times(slope).times(new Complex(0, -2)).over(node(k, 1));
        }

        private double typicalError() {
            return Math.pow(10, -DIGITS_PER_SOLVE * Math.min(solves, MOST_USEFUL - 3));
        }

        @Override
        public InversionRule rule(Excitation excitation) {
            double[] times = OutputTimes.of(excitation.task());
            if (excitation.varies() || times.length > FEW_TIMES) {
                return windows(excitation, times);
            }
            Weights weights = new Weights(excitation, solves * times.length, times.length);
            List<Complex> nodes = new ArrayList<>();
            for (int n = 0; n < times.length; n++) {
                for (int k = 0; k < solves; k++) {
                    for (int m = 0; m < excitation.loads().size(); m++) {
                        weights.set(nodes.size(), m, n, weight(k));
                    }
                    nodes.add(node(k, times[n]));
                }
            }
            String description = "Laplace transform on Talbot's contour, with " + solves + " solves for each time";
            return new QuadratureRule(nodes, weights, null, typicalError(), 1, description);
        }

        private InversionRule windows(Excitation excitation, double[] times) {
            double last = times[times.length - 1];
            List<Complex> nodes = new ArrayList<>();
            FittedRule best = null;
            double largest = 0;
            for (int window = 0; ; window++) {
                for (int k = 0; k < solves; k++) {
                    Complex node = node(k, last / Math.pow(WINDOW, window));
                    nodes.add(node);
                    largest = Math.max(largest, node.abs());
                }
                ModeFit modes =
                        new ModeFit(excitation, List.copyOf(nodes), ModeFit.rates(last, largest), typicalError());
                String name = "Laplace transform on " + (window + 1) + " of Talbot's contours";
                FittedRule rule = new FittedRule(name, modes, times);
                best = best == null || rule.misfit() < best.misfit() / 2 ? rule : best;
                if (best.misfit() <= 10 * typicalError() || window == MOST_WINDOWS) {
                    return best;
                }
            }
        }

        @Override
        public Optional<Inversion> finer(double reduction) {
            int more = Math.min(MOST_USEFUL, solves + solvesFor(reduction));
            return more > solves ? Optional.of(new Sized(more, false)) : Optional.empty();
        }

        @Override
        public String advice() {
            return "each solve on Talbot's contour gives about a digit, up to twelve; use more, or leave the scheme"
                    + " out";
        }
    }
}
