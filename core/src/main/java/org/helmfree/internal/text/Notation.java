package org.helmfree.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;
import org.helmfree.linalg.Complex;

/** Numbers and points as messages show them. */
public final class Notation {
    private static final MathContext DIGITS = new MathContext(9);

    private Notation() {}

    /** At most nine digits, with no trailing zeros. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
        int exponent = rounded.precision() - rounded.scale() - 1;
        return plain
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A real number, or {@code (a + b*i)}. */
    public static String format(Complex value) {
        if (value.isReal()) {
            return format(value.re());
        }
        return "(" + format(value.re()) + (value.im() < 0 ? " - " : " + ") + format(Math.abs(value.im())) + "*i)";
    }

    /** {@code (x, y)}. */
    public static String format(double[] point) {
        StringJoiner text = new StringJoiner(", ", "(", ")");
        for (double coordinate : point) {
            text.add(format(coordinate));
        }
        return text.toString();
    }
}
