package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Equation;
import org.helmfree.FitReport;
import org.helmfree.Operator;
import org.helmfree.internal.resolvent.Forcing;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.internal.resolvent.Response;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Field;
import org.jspecify.annotations.Nullable;

/**
 * The Helmholtz solves at one node s: for each load, K(s), which is s times the transform of the u that the load causes
 * if it never changes. With p(s) the {@link #symbol} and a the factor of Δu, it solves
 * {@code ΔK − (p/a)·K = −(p·initial + s·velocity + source)/a}, with the load's boundary values.
 *
 * @param fields each K
 * @param errors the error of each boundary fit
 * @param slack the least factor by which a fit beat its accuracy
 * @param resolvent on the last layout; not factored, so that many can be kept
 * @param unknowns the layout's size
 * @param report the last fit, for pictures
 */
record Transform(List<Field> fields, Vector errors, double slack, Resolvent resolvent, int unknowns, FitReport report) {
    /** What the time derivatives become under the transform: s for diffusion, and s² + damping·s for waves. */
    static Complex symbol(Equation equation, Complex s) {
        return equation.timeOrder() == 1 ? s : s.times(s.plus(Complex.of(equation.dampingRate())));
    }

    /** The operator of the transformed equation. */
    static Operator.Helmholtz operator(Equation equation, Complex s) {
        return new Operator.Helmholtz(symbol(equation, s).times(-1 / equation.laplacianFactor()));
    }

    /**
     * Solves for each load in turn, on the layout that the one before ended with.
     *
     * @param start the resolvent of the {@link #operator} at s
     * @param accuracy what each fit may miss, or null to keep the layout as it is
     */
    static Transform solve(Excitation excitation, Complex s, Resolvent start, @Nullable Accuracy accuracy) {
        List<Load> loads = excitation.loads();
        List<Field> fields = new ArrayList<>();
        double[] errors = new double[loads.size()];
        double slack = Double.POSITIVE_INFINITY;
        Resolvent resolvent = start;
        for (int m = 0; ; m++) {
            Forcing forcing = resolvent.forcing(loads.get(m));
            for (InteriorData data : loads.get(m).inside()) {
                forcing = data.addTo(forcing, excitation.task().equation(), s);
            }
            Response response = accuracy == null
                    ? resolvent.apply(forcing)
                    : resolvent.apply(
                            forcing,
                            accuracy.absolute().re(m),
                            accuracy.relative().re(m));
            resolvent = response.resolvent();
            fields.add(response.field());
            errors[m] = response.error();
            if (accuracy != null && errors[m] > 0) {
                slack = Math.min(slack, accuracy.allowed(m, response.fitted().magnitude()) / errors[m]);
            }
            if (m == loads.size() - 1) {
                Resolvent unfactored = resolvent.with(resolvent.operator());
                int unknowns = resolvent.layout().basis().size();
                return new Transform(
                        fields,
                        Vector.of(errors),
                        slack,
                        unfactored,
                        unknowns,
                        response.fitted().report());
            }
        }
    }
}
