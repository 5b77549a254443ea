package org.helmfree.internal.plugins;

import java.util.Optional;
import java.util.StringJoiner;
import org.helmfree.geometry.Points;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.jspecify.annotations.Nullable;

/** Looks into the values that pass between the framework and a plugin. */
final class NanCheck {
    /** What to look for. */
    enum Flaw {
        NAN,
        NOT_FINITE;

        boolean in(double value) {
            return this == NAN ? Double.isNaN(value) : !Double.isFinite(value);
        }
    }

    private NanCheck() {}

    /** Whether a number, or any in an array, vector, matrix or batch of points, has the flaw. */
    static boolean any(@Nullable Object value, Flaw flaw) {
        if (value instanceof Double number) {
            return flaw.in(number);
        }
        if (value instanceof double[] numbers) {
            for (double number : numbers) {
                if (flaw.in(number)) {
                    return true;
                }
            }
        } else if (value instanceof Object[] parts) {
            for (Object part : parts) {
                if (any(part, flaw)) {
                    return true;
                }
            }
        } else if (value instanceof Optional<?> optional) {
            return any(optional.orElse(null), flaw);
        } else if (value instanceof Complex complex) {
            return flaw.in(complex.re()) || flaw.in(complex.im());
        } else if (value instanceof Vector vector) {
            return any(vector.re(), flaw) || any(vector.im(), flaw);
        } else if (value instanceof Matrix matrix) {
            return any(matrix.re(), flaw) || any(matrix.im(), flaw);
        } else if (value instanceof Points points) {
            return any(points.axis(0), flaw)
                    || any(points.axis(1), flaw)
                    || any(points.axis(points.dimension() - 1), flaw);
        }
        return false;
    }

    /** A call's arguments: numbers as they are, the rest as dots. */
    static String describe(Object[] arguments) {
        StringJoiner text = new StringJoiner(", ");
        for (Object argument : arguments) {
            text.add(argument instanceof Number number ? Notation.format(number.doubleValue()) : "…");
        }
        return text.toString();
    }
}
