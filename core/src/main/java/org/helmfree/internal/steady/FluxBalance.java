package org.helmfree.internal.steady;

import java.util.Arrays;
import java.util.List;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.ProblemException;
import org.helmfree.internal.Coordinates;
import org.helmfree.internal.derived.Integrals;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** A Poisson problem with flux data alone: it has solutions only if flux and source balance, and then many. */
final class FluxBalance {
    private static final double FIRST_DENSITY = 16;
    private static final int MOST_NODES = 200_000;

    /** An imbalance is real once it is this many times the quadrature's last change. */
    private static final double CERTAINTY = 100;

    private FluxBalance() {}

    static boolean applies(Task task) {
        return leavesConstantFree(task) && ((Equation.Steady) task.equation()).operator() instanceof Operator.Helmholtz;
    }

    static boolean leavesConstantFree(Task task) {
        Operator operator = ((Equation.Steady) task.equation()).operator();
        boolean decays = task.domain().isExterior() && (task.domain().dimension() == 3 || operator.rate() > 0);
        return operator.k2().abs() == 0 && task.boundary().isPureNeumann() && !decays;
    }

    /** Refuses data whose imbalance is certain and above the tolerance. */
    static void check(Task task, Known known, double tolerance) {
        double missed = known.source().isPresent() && !task.domain().isExterior()
                ? known.source().get().residual() * task.domain().measure()
                : 0;
        Complex before = null;
        int settled = 0;
        int size = 0;
        for (double density = FIRST_DENSITY; size < MOST_NODES; density *= 2) {
            BoundaryNodes nodes = task.boundary().nodes(density);
            size = nodes.size();
            Vector rest = known.at(nodes);
            Vector given = nodes.values(0);
            Complex net = Complex.ZERO;
            double gross = 0;
            for (int i = 0; i < size; i++) {
                double weight = nodes.weights()[i];
                net = net.plus(rest.get(i).over(nodes.b().get(i)).times(weight));
                gross += weight * (rest.abs(i) + given.abs(i)) / nodes.b().abs(i);
            }
            if (net.abs() <= Math.max(tolerance, 1e-13) * gross + 3 * missed) {
                return;
            }
            settled =
                    before != null && net.abs() > CERTAINTY * net.minus(before).abs() ? settled + 1 : 0;
            if (settled >= 2 && size > 1000) {
                throw refusal(task, net);
            }
            before = net;
        }
    }

    private static ProblemException refusal(Task task, Complex net) {
        Complex excess = net.times(Math.pow(task.frame().unit(), task.domain().dimension() - 2));
        return new ProblemException(
                "boundary[0]",
                "there is no solution: with Neumann data alone, the flux through the boundary must balance the"
                        + " integral of the source, but the two differ by " + Coordinates.format(excess),
                "correct the flux or the source, or give a Dirichlet or Robin condition somewhere");
    }

    /** The solution with zero mean. In an exterior domain the fit's own constant, none at infinity, stands. */
    static Field centred(Task task, Field field, double tolerance) {
        if (task.domain().isExterior()) {
            return field;
        }
        Complex integral = Integrals.over(task, Fields.of(List.of(field)), Vector.zeros(1), tolerance)
                .values()
                .get(0);
        Complex shift = integral.times(-1 / task.domain().measure());
        return (points, directions) -> {
            Vector values = field.evaluate(points, directions);
            double[] ones = new double[points.size()];
            Arrays.fill(ones, directions == null ? 1 : 0);
            return values.plus(Vector.of(ones).times(shift));
        };
    }
}
