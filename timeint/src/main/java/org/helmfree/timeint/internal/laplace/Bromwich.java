package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.BudgetException;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.internal.history.OutputTimes;

/**
 * Inversion along Bromwich's vertical line. It takes many solves, and is the last resort for waves. Each window of
 * times has the trapezoid rule on a line of its own, with the high frequencies faded out smoothly. The estimate is the
 * change when they fade sooner.
 */
public final class Bromwich extends LaplaceScheme {
    private static final int MOST_SOLVES = 4000;

    private static final Parameter<Integer> SOLVES = Parameter.integer("solves", "Helmholtz solves on each line")
            .between(4, MOST_SOLVES)
            .size();

    // The constants below are empirical. Each trades solves against aliasing, ringing or rounding.

    /** The data must go on to this multiple of a time, or their end would ring back into it. */
    private static final double HORIZON = 2;

    /** The sum repeats after this many times the line's last time; the line's real part damps the repeats. */
    private static final double PERIODS = 4;

    /** The ratio of the last to the first time on a line. */
    private static final double WINDOW = 2;

    /** Solves over which to fade, for each e-fold of accuracy, so that the jump at time 0 does not ring at the last. */
    private static final double FADE = 2.6;

    /** Beyond ten digits, the damping magnifies rounding by more than it gains. */
    private static final double MOST_FOLDS = 26;

    /** The share of the solves that the check leaves out. */
    private static final double SOONER = 0.15;

    /** The error does not tell how many solves are lacking, so a refinement takes this many times as many, or more. */
    private static final double GROWTH = 1.6;

    public Bromwich() {
        super(
                "bromwich",
                1,
                "Laplace transform, inverted along a vertical line: right for waves and delays, at many solves.",
                SOLVES);
    }

    @Override
    public boolean followsOscillation() {
        return true;
    }

    @Override
    Inversion inversion(Settings settings, double tolerance) {
        double accuracy = LaplaceApproximation.INVERSION_SHARE * tolerance;
        return new Sized(accuracy, 1, settings.find(SOLVES).orElse(0));
    }

    /** The times from {@code first} up to {@code end} share one line, on which the repeats are damped by e^−folds. */
    private record Line(int first, int end, double last, int solves, double fade, double folds) {
        Complex node(int k) {
            return new Complex(folds, 2 * Math.PI * k).times(1 / (PERIODS * last));
        }

        /** What is left of the k-th frequency if all is gone at the solve {@code gone}. */
        double filter(int k, double gone) {
            return Erf.erfc(((k - gone) / fade + 0.5) * 2 * Math.sqrt(folds)) / 2;
        }
    }

    /**
     * A size.
     *
     * @param accuracy relative
     * @param stretch how many times the solves that the data suggest to take
     * @param pinned the solves on each line, or 0
     */
    private record Sized(double accuracy, double stretch, int pinned) implements Inversion {
        @Override
        public double horizon() {
            return HORIZON;
        }

        @Override
        public InversionRule rule(Excitation excitation) {
            double[] times = OutputTimes.of(excitation.task());
            double frequency = SpectralBounds.highestFrequency(excitation);
            List<Line> lines = new ArrayList<>();
            int total = 0;
            for (int end = times.length; end > 0; end = lines.get(0).first) {
                lines.add(0, line(times, end, frequency));
                total += lines.get(0).solves;
            }
            List<Complex> nodes = new ArrayList<>();
            Weights weights = new Weights(excitation, total, times.length);
            Weights changes = new Weights(excitation, total, times.length);
            double aliasing = 0;
            for (Line line : lines) {
                aliasing = Math.max(aliasing, Math.exp(-line.folds));
                for (int k = 0; k < line.solves; k++) {
                    excitation.task().checkpoint();
                    Complex s = line.node(k);
                    List<Complex> factors = excitation.transforms(s);
                    double filter = line.filter(k, line.solves);
                    double change = filter - line.filter(k, (1 - SOONER) * line.solves);
                    for (int n = line.first; n < line.end; n++) {
                        Complex weight = s.times(times[n]).exp().times((k == 0 ? 1 : 2) / (PERIODS * line.last));
                        weights.set(nodes.size(), n, weight, factors, filter);
                        changes.set(nodes.size(), n, weight, factors, change);
                    }
                    nodes.add(s);
                }
            }
            String description = "Laplace transform on Bromwich's line, with " + total + " Helmholtz solves";
            return new QuadratureRule(nodes, weights, changes, aliasing, 1, description);
        }

        /** The line for the window of times that ends before an index. It passes all up to an angular frequency. */
        private Line line(double[] times, int end, double frequency) {
            double last = times[end - 1];
            int first = end - 1;
            while (first > 0 && times[first - 1] * WINDOW >= last) {
                first--;
            }
            double fadePerFold = FADE * last / times[first];
            double folds = Math.min(MOST_FOLDS, 1 - Math.log(accuracy));
            double flat = frequency * PERIODS * last / (2 * Math.PI);
            double wanted = pinned > 0 ? pinned : stretch * (flat + fadePerFold * folds) / (1 - SOONER);
            if (stretch > 1 && wanted > MOST_SOLVES) {
                throw new BudgetException(
                        "Bromwich's line would need more than " + MOST_SOLVES + " solves", "loosen the tolerance");
            }
            int solves = (int) Math.ceil(Math.min(wanted, MOST_SOLVES));
            double room = Math.max((1 - SOONER) * solves - flat, solves / 2.0);
            folds = Math.min(pinned > 0 ? MOST_FOLDS : folds, room / fadePerFold);
            return new Line(first, end, last, solves, Math.max(fadePerFold * folds, room / 2), folds);
        }

        @Override
        public boolean isPinned() {
            return pinned > 0;
        }

        @Override
        public Optional<Inversion> finer(double reduction) {
            return Optional.of(new Sized(accuracy / 2, stretch * (reduction < 1e-2 ? GROWTH * GROWTH : GROWTH), 0));
        }

        @Override
        public String advice() {
            return "the solves on Bromwich's line do not reach the highest frequency in u, as happens just after a"
                    + " jump or a wave front; use more, smooth the data, or loosen the tolerance";
        }
    }
}
