package org.helmfree.internal.resolvent;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.jspecify.annotations.Nullable;

/** Two lists of fields, both real or both complex, added one by one. */
public record FieldSum(Fields one, Fields other) implements Fields {
    @Override
    public int size() {
        return one.size();
    }

    @Override
    public Matrix evaluate(Points points, @Nullable Points directions) {
        Matrix sum = one.evaluate(points, directions);
        Matrices.add(sum, 1, other.evaluate(points, directions));
        return sum;
    }

    @Override
    public Field combine(Vector coefficients) {
        return one.combine(coefficients).plus(other.combine(coefficients));
    }
}
