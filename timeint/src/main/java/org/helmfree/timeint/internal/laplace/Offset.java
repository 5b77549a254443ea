package org.helmfree.timeint.internal.laplace;

import java.util.List;
import org.helmfree.Data;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.DataField;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * A constant that is taken out of u before the solve and added afterwards, so that every error goes with the variation
 * of u: a plate at 293 K is solved as the same plate at 0.
 *
 * @param level the constant
 */
record Offset(double level) {
    static final Offset NONE = new Offset(0);

    /** A Robin condition's g/a that is this many times the other values stands for a flux, and not for surroundings. */
    private static final double FLUX = 2;

    /** The value nearest zero between the initial state's and those that the boundary draws u to. */
    static Offset of(Task task, Interval initial, BoundaryNodes nodes) {
        if (task.domain().isExterior()
                || initial.contains(0)
                || task.boundary().coefficients(0).isEmpty()) {
            return NONE;
        }
        Interval range = initial;
        Vector values = nodes.values(task.times().get(0));
        for (int i = 0; i < values.size(); i++) {
            double drawn = values.re(i) / nodes.a().re(i);
            boolean counts = nodes.b().re(i) == 0 || Math.abs(drawn) <= FLUX * initial.magnitude();
            range = counts && Double.isFinite(drawn) ? range.hull(Interval.of(drawn)) : range;
        }
        return new Offset(range.within(Interval.ZERO).low());
    }

    /** The real part of the initial state, for what is left of u. */
    Data initial(Data initial) {
        return Shifted.of(initial, level, Data.of(1));
    }

    /** The real part of a condition's value, for what is left of u. */
    Data value(Task task, int condition, Data value) {
        List<Data> coefficients = task.boundary().coefficients(condition);
        return level == 0 ? value : Shifted.of(value, level, coefficients.get(0));
    }

    /** Fields with the constant put back. */
    Fields restore(Fields fields) {
        return level == 0 ? fields : new Restored(fields, level);
    }

    private record Restored(Fields fields, double level) implements Fields {
        @Override
        public int size() {
            return fields.size();
        }

        @Override
        public Matrix evaluate(Points points, @Nullable Points directions) {
            Matrix values = fields.evaluate(points, directions);
            for (int i = 0; directions == null && i < values.rows(); i++) {
                for (int j = 0; j < values.columns(); j++) {
                    values.re()[i][j] += level;
                }
            }
            return values;
        }

        @Override
        public Field combine(Vector weights) {
            Complex sum = Complex.ZERO;
            for (int j = 0; j < weights.size(); j++) {
                sum = sum.plus(weights.get(j).times(level));
            }
            return fields.combine(weights).plus(new DataField(Data.of(sum), 1));
        }
    }
}
