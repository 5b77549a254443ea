package org.helmfree.timeint.internal.laplace;

import java.util.Arrays;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.internal.data.DataField;
import org.helmfree.internal.resolvent.FieldSum;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/**
 * A constant that is taken out of u before the solve and added afterwards, so that every error goes with the variation
 * of u: a plate at 293 K is solved as the same plate at 0.
 *
 * @param value the constant
 */
record ConstantOffset(double value) {
    static final ConstantOffset NONE = new ConstantOffset(0);

    /** A Robin condition's g/a that is this many times the other values stands for a flux, and not for surroundings. */
    private static final double FLUX = 2;

    /** The value nearest zero between the initial state's and those that the boundary draws u to. */
    static ConstantOffset of(Task task, Interval initial, BoundaryNodes nodes) {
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
        return new ConstantOffset(range.within(Interval.ZERO).low());
    }

    /** The real part of a condition's value g, for what is left of u: g − a·constant. */
    Data boundaryValue(Task task, int condition, Data given) {
        return value == 0
                ? given
                : OffsetData.of(
                        given, value, task.boundary().coefficients(condition).get(0));
    }

    /** Fields with the constant put back. */
    Fields restore(Fields fields) {
        if (value == 0) {
            return fields;
        }
        double[][] constants = new double[1][fields.size()];
        Arrays.fill(constants[0], value);
        return new FieldSum(
                fields, Fields.of(List.of(new DataField(Data.of(1), 1))).combine(Matrix.of(constants)));
    }
}
