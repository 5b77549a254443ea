package org.helmfree.internal.steady;

import java.util.Optional;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Field;
import org.helmfree.solver.Task;

/**
 * The part of a steady solution that needs no boundary fit: the particular solution and the incident field. As boundary
 * values, it is what they leave to be fitted.
 *
 * @param source the expansion of the source, if there is a source
 * @param field the sum of the two, if there is either
 */
record ParticularAndIncident(Optional<Expansion> source, Optional<Field> field) implements BoundaryValues {
    static ParticularAndIncident of(Task task, Optional<Expansion> source) {
        Equation.Steady equation = (Equation.Steady) task.equation();
        Optional<Field> field = Optional.empty();
        if (source.isPresent()) {
            field = Optional.of(source.get().solve(((Operator.Helmholtz) equation.operator()).k2()));
        }
        if (!equation.incident().isZero()) {
            field = Optional.of(new ParticularAndIncident(source, field).plus(Incident.field(equation)));
        }
        return new ParticularAndIncident(source, field);
    }

    Field plus(Field rest) {
        return field.isPresent() ? field.get().plus(rest) : rest;
    }

    @Override
    public Vector at(BoundaryNodes nodes) {
        return field.isPresent() ? nodes.values(0).minus(nodes.trace(field.get())) : nodes.values(0);
    }
}
