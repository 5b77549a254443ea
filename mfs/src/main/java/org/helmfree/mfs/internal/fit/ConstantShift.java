package org.helmfree.mfs.internal.fit;

import org.helmfree.Data;
import org.helmfree.internal.data.DataField;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Field;

/**
 * A constant that is taken out of boundary values before they are fitted, and added to the answer. The fit's errors
 * then go with the variation of u and not with its level, so a part at 293 K is solved like the same part at 0.
 */
record ConstantShift(Complex value) {
    static final ConstantShift NONE = new ConstantShift(Complex.ZERO);

    /** Data come rounded: a Bessel function by up to this share, and 1.1^20 by half as much. */
    private static final double DATA_ROUNDING = 16 * Math.ulp(1.0);

    /** The least-squares constant c for the scaled conditions a·c = g; none unless max |a·c| > max |g − a·c|. */
    static ConstantShift of(Vector a, Vector g) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < a.size(); i++) {
            re += a.re(i) * g.re(i) + a.im(i) * g.im(i);
            im += a.re(i) * g.im(i) - a.im(i) * g.re(i);
        }
        double norm = a.norm();
        Complex value = new Complex(re, im).times(1 / (norm * norm));
        Vector constant = a.times(value);
        return constant.maxAbs() > g.minus(constant).maxAbs() ? new ConstantShift(value) : NONE;
    }

    boolean isZero() {
        return value.abs() == 0;
    }

    Vector takenFrom(Vector values, BoundaryNodes nodes) {
        return isZero() ? values : values.minus(nodes.a().times(value));
    }

    Field addedTo(Field field) {
        return isZero() ? field : field.plus(new DataField(Data.of(value), 1));
    }

    /** The rounding error of the constant in the data, which no residual shows. */
    double rounding() {
        return isZero() ? 0 : DATA_ROUNDING * value.abs();
    }
}
