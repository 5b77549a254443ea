package org.helmfree.timeint.internal.space;

import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.internal.resolvent.Response;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;

/**
 * Bounds on the lowest eigenvalue −k² under a Robin condition with a/b &lt; 0. A sharp corner or a thin fin traps a
 * mode whose k is many times −a/b, and a resolvent whose λ is below that k would take it for noise.
 *
 * <p>They come from a barrier function: the solution of Δw = λ²w with a positive inflow on every wall is positive if,
 * and only if, λ is above k. It does not depend on a modal space's basis.
 *
 * @param below a rate that k is known to exceed, or 0
 * @param above a rate that k is below, or 0 if a/b is nowhere negative
 * @param verified false if no fit was good enough to show that
 */
public record TrappedModeBound(double below, double above, boolean verified) {
    /** Only the barrier's sign matters, so its fit may miss by this share of its size. */
    private static final double ACCURACY = 1e-2;

    /** Each try doubles the rate. A corner of angle θ has k = gain/sin(θ/2), so a tenth of a degree needs eleven. */
    private static final int MOST_TRIES = 14;

    /** Doubles a rate until its barrier is positive. */
    static TrappedModeBound of(Task task) {
        double gain = WallConditions.robinGain(task);
        if (gain == 0 || WallConditions.haveEdges(task)) {
            // The weak form needs no resolvent: a trapped mode lowers its energy like any other. A box's k is √3 times
            // the gain.
            return new TrappedModeBound(0, 2 * gain, true);
        }
        double below = 0;
        double rate = 2 * gain;
        for (int n = 1; ; n++, rate *= 2) {
            Response barrier = solve(task, rate);
            double least = leastOnGainingWalls(barrier);
            if (least > barrier.error()) {
                return new TrappedModeBound(below, rate, true);
            }
            below = least < -barrier.error() ? rate : below;
            if (n == MOST_TRIES || task.isOutOfTime()) {
                return new TrappedModeBound(below, rate, false);
            }
        }
    }

    private static Response solve(Task task, double rate) {
        Resolvent resolvent =
                Resolvent.shifted(task, rate * rate, Targets.at(task.samples()).andEverywhere(), ACCURACY);
        return resolvent.apply(resolvent.forcing(nodes -> inflow(nodes, rate)), ACCURACY, 0);
    }

    /** Values that make the barrier about 1 on a flat wall. */
    private static Vector inflow(BoundaryNodes nodes, double rate) {
        double[] values = new double[nodes.size()];
        for (int i = 0; i < values.length; i++) {
            double a = nodes.a().re(i);
            double b = nodes.b().re(i);
            values[i] = b == 0 ? a : Math.copySign(Math.abs(a) + rate * Math.abs(b), b);
        }
        return Vector.of(values);
    }

    /** By the maximum principle, a barrier that is negative anywhere is so on a wall with a/b &lt; 0. */
    private static double leastOnGainingWalls(Response barrier) {
        BoundaryNodes nodes = barrier.resolvent().nodes();
        Vector values = barrier.field().values(nodes.points());
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.a().re(i) * nodes.b().re(i) < 0) {
                least = Math.min(least, values.re(i));
            }
        }
        return least;
    }

    /** By how much a lowest eigenvalue is above what the barrier allows: the sign of a mode that was skipped. */
    public double excess(double lowest) {
        return below > 0 && lowest > -below * below ? lowest + above * above : 0;
    }
}
