package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.InversionScheme;
import org.helmfree.timeint.internal.history.OutputTimes;

/**
 * An {@link InversionScheme} at one size, applied to a task. Its own weights serve one time each, and miss data that
 * switch late or oscillate. So for diffusion there may instead be a copy of its nodes for each window of age, as
 * Duhamel's principle has it, with fitted weights.
 */
public final class SchemeInversion implements Inversion {

    /** The first rule is this much better than its share of the tolerance. Empirical: it saves a second rule. */
    private static final double MARGIN = 0.25;
    /** With more times than this, windows take fewer solves than a rule for each. */
    private static final int FEW_TIMES = 4;
    /** The ratio of the oldest to the youngest age in a window. Empirical: wider ones are fewer, and less accurate. */
    private static final double WINDOW = 4;

    private static final int MOST_WINDOWS = 16;
    /** Rounding in the fit of the weights allows no less. */
    private static final double FINEST_FIT = 1e-13;
    /** Data are read until the slowest node's kernel e^(−sτ) has fallen to 2^−24. */
    private static final double FADED = 24 * Math.log(2);
    /** Data go on to at least this multiple of a time, or their end would ring back into it; and at most to this. */
    private static final double LEAST_HORIZON = 2;

    private static final double MOST_HORIZON = 100;

    private final Task task;
    private final RuleSizes sizes;
    private final UnitRule unit;
    private final boolean pinned;

    private SchemeInversion(Task task, RuleSizes sizes, UnitRule unit, boolean pinned) {
        this.task = task;
        this.sizes = sizes;
        this.unit = unit;
        this.pinned = pinned;
    }

    /** See {@link InversionScheme#objection}. */
    public static Optional<String> objection(Task task) {
        return SpectralBounds.objection(task);
    }

    /** Refuses a pinned size that the scheme lacks. */
    public static void check(InversionScheme scheme, Settings settings) {
        new RuleSizes(scheme, settings).pinned();
    }

    /** A first answer, aimed at a relative tolerance. */
    public static Approximation start(Task task, InversionScheme scheme, Settings settings, double tolerance) {
        return LaplaceApproximation.start(task, of(task, scheme, settings, tolerance), tolerance);
    }

    /** At the size that the settings pin, or else at one that suits a relative tolerance. */
    static SchemeInversion of(Task task, InversionScheme scheme, Settings settings, double tolerance) {
        RuleSizes sizes = new RuleSizes(scheme, settings);
        Optional<UnitRule> pinned = sizes.pinned();
        if (pinned.isPresent()) {
            return new SchemeInversion(task, sizes, pinned.get(), true);
        }
        UnitRule rule = sizes.within(tolerance);
        // Each further real node magnifies the errors of the solves, so such a rule takes no margin.
        double aim = MARGIN * LaplaceApproximation.INVERSION_SHARE * tolerance;
        return new SchemeInversion(task, sizes, rule.isReal() ? rule : sizes.within(aim), false);
    }

    private boolean isWave() {
        return task.equation().timeOrder() == 2;
    }

    /** A pinned rule is being studied, so it keeps its own weights wherever they are defined and affordable. */
    private boolean fitsWeights(boolean dataVary) {
        if (isWave() || unit.isReal()) {
            return false;
        }
        return task.times().size() > FEW_TIMES || (dataVary && !(pinned && unit.abscissa() > 0));
    }

    @Override
    public double horizon() {
        return fitsWeights(true) || unit.abscissa() <= 0
                ? 1
                : Math.min(MOST_HORIZON, Math.max(LEAST_HORIZON, FADED / unit.abscissa()));
    }

    @Override
    public InversionRule rule(Excitation excitation) {
        double[] times = OutputTimes.of(task);
        if (fitsWeights(excitation.varies())) {
            return windows(excitation, times);
        }
        if (excitation.varies() && unit.abscissa() <= 0) {
            throw sizes.settings()
                    .refuse(
                            "the scheme " + name() + " cannot be used here, because it has a node whose real part is"
                                    + " not positive, where data that change in time have no transform",
                            "leave the scheme out");
        }
        int count = unit.nodes().size();
        Weights weights = new Weights(excitation, count * times.length, times.length);
        List<Complex> nodes = new ArrayList<>();
        for (int n = 0; n < times.length; n++) {
            task.checkpoint();
            for (InversionScheme.Node node : unit.nodes()) {
                Complex s = node.s().times(1 / times[n]);
                weights.set(nodes.size(), n, node.weight(), excitation.transforms(s), 1 / times[n]);
                nodes.add(s);
            }
        }
        String description = "Laplace transform, inverted by " + name() + " with "
                + sizes.scheme().size().name() + " = " + unit.size() + " for each time";
        return new QuadratureRule(nodes, weights, null, unit.error(), unit.isReal() ? count : 1, description);
    }

    private InversionRule windows(Excitation excitation, double[] times) {
        // Weights that are fitted afresh do not share the rounding of an oversized rule's own.
        double accuracy =
                Math.max(FINEST_FIT, sizes.within(FINEST_FIT, unit.size()).error());
        double last = times[times.length - 1];
        List<Complex> nodes = new ArrayList<>();
        FittedRule best = null;
        double largest = 0;
        for (int window = 0; ; window++) {
            for (InversionScheme.Node node : unit.nodes()) {
                Complex s = node.s().times(Math.pow(WINDOW, window) / last);
                nodes.add(s);
                largest = Math.max(largest, s.abs());
            }
            ModeFit modes = new ModeFit(excitation, List.copyOf(nodes), ModeFit.rates(last, largest), accuracy);
            String name = "Laplace transform, by fitted weights on the nodes of " + name() + " at " + (window + 1)
                    + (window == 0 ? " scale" : " scales");
            FittedRule rule = new FittedRule(name, modes, times);
            best = best == null || rule.misfit() < best.misfit() / 2 ? rule : best;
            if (best.misfit() <= 10 * accuracy || window == MOST_WINDOWS) {
                return best;
            }
        }
    }

    private String name() {
        return sizes.scheme().name();
    }

    @Override
    public boolean isPinned() {
        return pinned;
    }

    @Override
    public Optional<Inversion> finer(double reduction) {
        UnitRule next = sizes.within(reduction * unit.error());
        if (next.size() <= unit.size() && isWave()) {
            // A larger rule that is no better on decay may yet reach higher frequencies.
            next = sizes.nearest(2 * unit.size(), 1)
                    .filter(larger -> larger.error() <= 2 * unit.error())
                    .orElse(unit);
        }
        return next.size() > unit.size()
                ? Optional.of(new SchemeInversion(task, sizes, next, false))
                : Optional.empty();
    }

    @Override
    public String advice() {
        UnitRule best = sizes.within(0);
        long digits = Math.max(0, (long) -Math.log10(Math.max(best.error(), Math.ulp(1.0))));
        return "the scheme " + name() + " gives " + digits + " digits at best, with "
                + sizes.scheme().size().name() + " = " + best.size()
                + (fitsWeights(true) ? "" : ", and misses oscillations and late switches")
                + (pinned && best.size() != unit.size() ? "; use that size, or" : ";") + " leave the scheme out";
    }
}
