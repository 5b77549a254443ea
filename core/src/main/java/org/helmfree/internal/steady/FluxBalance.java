package org.helmfree.internal.steady;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Operator;
import org.helmfree.ProblemException;
import org.helmfree.internal.data.DataField;
import org.helmfree.internal.derived.Estimated;
import org.helmfree.internal.derived.Fluxes;
import org.helmfree.internal.derived.Integrals;
import org.helmfree.internal.derived.Seeds;
import org.helmfree.internal.resolvent.Forcing;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** A Poisson problem with flux data alone: it has solutions only if flux and source balance, and then many. */
final class FluxBalance {
    private static final double DENSITY = 16;
    private static final double ROUNDING = 1e-13;

    /** An imbalance is real once it is this many times the quadrature's error. */
    private static final double CERTAINTY = 100;

    private FluxBalance() {}

    static boolean applies(Task task) {
        return hasFreeConstant(task) && SteadySolver.operator(task) instanceof Operator.Helmholtz;
    }

    static boolean hasFreeConstant(Task task) {
        Operator operator = SteadySolver.operator(task);
        boolean decays = task.domain().isExterior() && (task.domain().dimension() == 3 || operator.rate() > 0);
        return operator.k2().abs() == 0 && task.boundary().isPureNeumann() && !decays;
    }

    /** Refuses data whose imbalance is certain and above the tolerance. */
    static void check(Task task, Forcing forcing, Optional<Expansion> source, Seeds seeds, double tolerance) {
        double missed = source.isPresent() && !task.domain().isExterior()
                ? source.get().residual() * task.domain().measure()
                : 0;
        BoundaryNodes nodes = task.boundary().nodes(DENSITY);
        Vector rest = normalDerivatives(forcing.remainder(nodes), nodes);
        Vector given = normalDerivatives(nodes.values(0), nodes);
        Complex rough = Complex.ZERO;
        double gross = 0;
        for (int i = 0; i < nodes.size(); i++) {
            rough = rough.plus(rest.get(i).times(nodes.weights()[i]));
            gross += nodes.weights()[i] * (rest.abs(i) + given.abs(i));
        }
        double relative = Math.max(tolerance, ROUNDING);
        if (rough.abs() <= relative * gross + 3 * missed) {
            return;
        }
        Estimated net = Fluxes.total(
                task,
                seeds,
                at -> normalDerivatives(forcing.remainder(at), at),
                Math.max(relative / CERTAINTY, ROUNDING));
        double allowed = relative * Math.max(gross, net.scale())
                + 3 * missed
                + CERTAINTY * net.errors().re(0);
        if (net.values().abs(0) > allowed) {
            throw refusal(task, net.values().get(0));
        }
    }

    /** ∂u/∂n = g/b, for the values g of Neumann conditions. */
    private static Vector normalDerivatives(Vector values, BoundaryNodes nodes) {
        double[] re = new double[values.size()];
        double[] im = new double[values.size()];
        for (int i = 0; i < re.length; i++) {
            Complex slope = values.get(i).over(nodes.b().get(i));
            re[i] = slope.re();
            im[i] = slope.im();
        }
        return Vector.of(re, values.isComplex() || nodes.b().isComplex() ? im : null);
    }

    private static ProblemException refusal(Task task, Complex net) {
        Complex excess = net.times(Math.pow(task.frame().unit(), task.domain().dimension() - 2));
        return new ProblemException(
                "boundary[0]",
                "there is no solution: with Neumann data alone, the flux through the boundary must balance the"
                        + " integral of the source, but the two differ by " + Notation.format(excess),
                "correct the flux or the source, or give a Dirichlet or Robin condition somewhere");
    }

    /** The solution with zero mean. In an exterior domain the fit's own constant, none at infinity, stands. */
    static Field centred(Task task, Field field, Seeds seeds, double tolerance) {
        if (task.domain().isExterior()) {
            return field;
        }
        Complex integral = Integrals.over(task, Fields.of(List.of(field)), seeds, Vector.zeros(1), tolerance)
                .values()
                .get(0);
        Complex shift = integral.times(-1 / task.domain().measure());
        return field.plus(new DataField(Data.of(shift), 1));
    }
}
