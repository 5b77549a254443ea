package org.helmfree.internal.resolvent;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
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
        Matrix more = other.evaluate(points, directions);
        add(sum.re(), more.re());
        double[][] sumIm = sum.im();
        double[][] moreIm = more.im();
        if (sumIm != null && moreIm != null) {
            add(sumIm, moreIm);
        }
        return sum;
    }

    private static void add(double[][] sum, double[][] more) {
        for (int i = 0; i < more.length; i++) {
            Loops.add(sum[i], 1, more[i], 0, more[i].length);
        }
    }

    @Override
    public Field combine(Vector coefficients) {
        return one.combine(coefficients).plus(other.combine(coefficients));
    }
}
