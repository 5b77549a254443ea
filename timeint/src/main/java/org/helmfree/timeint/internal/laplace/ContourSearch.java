package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.OutputTimes;

/** Finds the fewest nodes on a {@link Hyperbola} that invert the transform of given data to a given accuracy. */
final class ContourSearch {
    private static final String NAME = "Laplace transform on a fitted contour";

    // The constants here are empirical. They trade the time of the search against nodes; every result is measured.

    /** The search looks at this many of the times, and at any other that proves harder. */
    private static final int TRIAL_TIMES = 12;

    private static final int MOST_ROUNDS = 6;
    private static final double SPAN_FACTOR = 3;
    private static final double WIDEST_SPAN = 1e10;

    /** While the span is sought, nodes are this much denser than they should need to be. */
    private static final double GENEROUS = 1.1;

    /** Unless the slowest mode fades by this many e-folds, knowing so saves less than the steady state costs. */
    private static final double LEAST_DECAY = 1;

    private final Excitation excitation;
    private final double accuracy;
    private final double digits;
    private final double[] times;

    /** The last time at which u may still change. */
    private final double last;

    /** A rate at which all modes decay. If it is not 0, the contour moves left by it, and the steady state is a node. */
    private final double shift;

    private double[] trialTimes;
    private double[] rates = {};
    private double[][][] responses = {};
    private double tabulatedHeight;

    ContourSearch(Excitation excitation, double accuracy) {
        Task task = excitation.task();
        this.excitation = excitation;
        this.accuracy = accuracy;
        this.times = OutputTimes.of(task);
        double end = times[times.length - 1];
        double folds = Math.max(1, -Math.log(accuracy));
        double slowest = excitation.varies() ? 0 : SpectralBounds.slowestRate(task);
        this.shift = slowest * end < LEAST_DECAY ? 0 : Math.min(slowest, folds / times[0]);
        this.last = shift > 0 ? Math.min(end, folds / shift) : end;
        this.digits = (folds - shift * times[0]) / Math.log(10);
        trialTimes = new double[Math.min(times.length, TRIAL_TIMES)];
        for (int n = 0; n < trialTimes.length; n++) {
            trialTimes[n] = times[(int) ((long) n * (times.length - 1) / Math.max(1, trialTimes.length - 1))];
        }
    }

    /** Nodes, and how well they do at the trial times. */
    private record Trial(Hyperbola contour, ModeFit modes, double misfit) {}

    FittedRule find() {
        for (int round = 1; ; round++) {
            Trial best = fewest(widest());
            FittedRule rule = new FittedRule(NAME, best.modes, times);
            if (rule.misfit() <= 1.5 * Math.max(accuracy, best.misfit) || round == MOST_ROUNDS) {
                return rule;
            }
            trialTimes = Arrays.copyOf(trialTimes, trialTimes.length + 1);
            trialTimes[trialTimes.length - 1] = rule.worstTime();
            Arrays.sort(trialTimes);
            tabulatedHeight = 0;
        }
    }

    /** A contour with a wide enough span. It must reach down to the time since a switch, or to a share of a period. */
    private Trial widest() {
        if (!excitation.varies()) {
            return trial(Hyperbola.of(last, Math.max(1, Math.min(last / times[0], WIDEST_SPAN)), digits));
        }
        Trial best = generous(1);
        for (double span = SPAN_FACTOR; span <= WIDEST_SPAN && best.misfit > accuracy; span *= SPAN_FACTOR) {
            Trial next = generous(span);
            best = next.misfit <= Math.max(accuracy, best.misfit / 2) ? next : best;
        }
        return best;
    }

    private Trial generous(double span) {
        return trial(Hyperbola.of(last, span, GENEROUS * digits).plus(1));
    }

    /** Drops nodes while the accuracy holds, or adds them until it does or three in a row gain less than a fifth. */
    private Trial fewest(Trial start) {
        Trial best = start;
        while (best.misfit <= accuracy && best.contour.count() > 1) {
            Trial fewer = trial(best.contour.plus(-1));
            if (fewer.misfit > accuracy) {
                return best;
            }
            best = fewer;
        }
        Trial latest = best;
        for (int idle = 0; best.misfit > accuracy && idle < 3; idle++) {
            latest = trial(latest.contour.plus(1));
            if (latest.misfit <= Math.max(accuracy, 0.8 * best.misfit)) {
                best = latest;
                idle = -1;
            }
        }
        return best;
    }

    private Trial trial(Hyperbola contour) {
        excitation.task().checkpoint();
        if (contour.height() > tabulatedHeight) {
            tabulatedHeight = contour.height() * (excitation.varies() ? 100 : 1.5);
            rates = ModeFit.rates(last, tabulatedHeight);
            for (int i = 0; i < rates.length; i++) {
                rates[i] += shift;
            }
            responses = excitation.responses(rates, trialTimes);
        }
        List<Complex> nodes = new ArrayList<>(shift > 0 ? List.of(Complex.ZERO) : List.of());
        for (Complex node : contour.nodes()) {
            nodes.add(node.minus(Complex.of(shift)));
        }
        ModeFit modes = new ModeFit(excitation, nodes, rates, accuracy);
        Weights weights = new Weights(excitation, nodes.size(), trialTimes.length);
        double misfit = 0;
        for (double error : modes.fit(responses, weights, 0, new double[responses.length][rates.length])) {
            misfit = Math.max(misfit, error);
        }
        return new Trial(contour, modes, misfit);
    }
}
