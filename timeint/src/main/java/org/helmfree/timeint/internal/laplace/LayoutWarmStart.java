package org.helmfree.timeint.internal.laplace;

import org.helmfree.Operator;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * First layouts for a chain of neighbouring nodes, from the fastest to the slowest. A layout is designed from the
 * geometry alone and may be far too fine or too coarse for the data; each solve shows which, and the next profits.
 */
final class LayoutWarmStart {
    // The constants here are empirical. They trade layouts that are too large against second factorisations.

    /** A solve should beat its accuracy by about this factor, since a miss costs a second factorisation. */
    private static final double AIM = 3;

    /** A solve that beats its aim by a factor f loosens the next one's tolerance by f^TRUST, up to MOST_RELIEF. */
    private static final double TRUST = 0.6;

    private static final double MOST_RELIEF = 30;

    /** How much more to ask for after a layout had to be refined. */
    private static final double CAUTION = 10;

    /** A boundary layer is below this times exp(−Re λ·distance), even where a curved wall focuses it. */
    private static final double FOCUS = 1e3;

    /** With more nodes than this, a layer that reaches no target is too costly to resolve for its own sake. */
    private static final int COSTLY = 1500;

    private final Task task;
    private final double targetDistance;

    /** The factor on the tolerance for which layouts are designed. */
    private double bias = 1;

    /** The last layout if it took refinement to find it, and the relative error that it achieved. */
    private @Nullable Resolvent refined;

    private double achieved;

    LayoutWarmStart(Task task) {
        this.task = task;
        this.targetDistance = targetDistance(task);
    }

    /** The distance from the boundary within which no answer is wanted. */
    private static double targetDistance(Task task) {
        Targets targets = task.targets();
        if (targets.everywhere()
                || !targets.fluxes().isEmpty()
                || targets.points().size() == 0) {
            return 0;
        }
        double depth = Double.POSITIVE_INFINITY;
        for (double distance : task.domain().signedDistance(targets.points())) {
            depth = Math.min(depth, Math.max(0, -distance));
        }
        return depth;
    }

    /** A resolvent whose layout should about meet a relative tolerance. */
    Resolvent next(Operator.Helmholtz operator, double tolerance) {
        if (operator.rate() == 0) {
            // A steady state is often a constant, or nearly as smooth.
            return Resolvent.of(task, operator, task.targets(), tolerance).shortcut();
        }
        if (refined != null && achieved <= tolerance && tolerance <= MOST_RELIEF * achieved) {
            return refined.with(operator);
        }
        refined = null;
        bias = Math.min(bias, NodeSolves.LOOSEST / tolerance);
        Resolvent first = Resolvent.of(task, operator, task.targets(), Math.max(NodeSolves.TIGHTEST, bias * tolerance));
        boolean unseen = FOCUS * Math.exp(-operator.lambda().re() * targetDistance) < tolerance;
        if (unseen && !first.layout().isPinned() && first.nodes().size() > COSTLY) {
            return Resolvent.of(task, new Operator.Helmholtz(Complex.ZERO), task.targets(), NodeSolves.LOOSEST)
                    .with(operator);
        }
        return first;
    }

    /**
     * Takes note of how the solve from the last layout went.
     *
     * @param used its error, as a multiple of the tolerance
     */
    void learn(Resolvent start, Transform solved, double tolerance, double used) {
        achieved = tolerance * used;
        if (solved.unknowns() != start.layout().basis().size()) {
            bias /= CAUTION;
            refined = solved.resolvent();
        } else if (refined == null && used < CAUTION) {
            bias *= Math.min(MOST_RELIEF, Math.pow(AIM * used, -TRUST));
        }
    }
}
