package org.helmfree.internal.steady;

import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.DataField;
import org.helmfree.internal.data.HeldField;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Field;
import org.helmfree.solver.Task;

/** The field that would fill an exterior domain if it had no holes. */
final class IncidentField {
    private static final String KEY = "equation.incident";

    /** The step of a central difference, as a share of the field's length: it leaves an error near 1e-9. */
    private static final double STEP = 1e-4;

    /** The relative residual above which a field does not solve the equation. */
    private static final double MISMATCH = 1e-5;

    private IncidentField() {}

    /** That of a steady problem, if it has one. */
    static Optional<Field> of(Task task) {
        return data(task).isZero()
                ? Optional.empty()
                : Optional.of(HeldField.of(new DataField(data(task), length(task)), task, "the incident field"));
    }

    private static Data data(Task task) {
        return task.equation() instanceof Equation.Steady steady ? steady.incident() : Data.ZERO;
    }

    private static double length(Task task) {
        return 1 / Math.max(1, SteadySolver.operator(task).rate());
    }

    /** Refuses an incident field in a bounded domain, or one for another wavenumber. */
    static void check(Task task) {
        if (data(task).isZero()) {
            return;
        }
        if (!task.domain().isExterior()) {
            throw new ProblemException(
                    KEY, "an incident field needs an exterior domain", "remove it, or use shape = \"exterior\"");
        }
        if (SteadySolver.operator(task) instanceof Operator.Helmholtz operator && !solves(task, operator)) {
            throw new ProblemException(
                    KEY,
                    "the incident field " + data(task) + " does not satisfy the equation",
                    "give it the equation's own wavenumber, as in exp(i*k*x) with k named in [constants]");
        }
    }

    /** Most samples must agree, since some may lie beside the field's own singularity. */
    private static boolean solves(Task task, Operator.Helmholtz operator) {
        Points points = task.interiorSamples();
        Field field = of(task).orElseThrow();
        double length = length(task);
        Vector values = field.values(points);
        Vector residual = values.times(operator.k2());
        for (int axis = 0; axis < points.dimension(); axis++) {
            Points along = Points.along(axis, points.dimension(), points.size());
            for (double step : new double[] {STEP * length, -STEP * length}) {
                residual = residual.plus(0.5 / step, field.evaluate(DataField.moved(points, along, step), along));
            }
        }
        int wrong = 0;
        for (int i = 0; i < points.size(); i++) {
            wrong += residual.abs(i) * length * length > MISMATCH * values.maxAbs() ? 1 : 0;
        }
        return 2 * wrong < points.size();
    }
}
