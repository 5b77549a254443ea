package org.helmfree.io.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.StringJoiner;

/** Numbers as text, the same in every locale. */
public final class Digits {
    /** Stands for a value that there is not. */
    public static final String NONE = "-";

    /** Stands between a result and its error estimate. */
    public static final String PLUS_MINUS = "±";

    /** A result keeps so many digits however large its error, so that one poor answer can be told from another. */
    public static final int FEWEST = 4;

    /** More digits than this show the noise of binary arithmetic. */
    private static final int MOST = 15;

    /** Enough for any coordinate or time that is typed, and too few for the rounding errors of a range. */
    private static final int BRIEF = 12;

    private static final double LEAST_PLAIN = 1e-4;
    private static final double MOST_PLAIN = 1e9;

    private Digits() {}

    /** The shortest text that reads back as the same number; empty if it is not finite. */
    public static String full(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        String text = Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** A number that the user gave, with no trailing zeros. */
    public static String brief(double value) {
        return significant(value, BRIEF);
    }

    /** {@code (x, y)}. */
    public static String point(double[] point) {
        StringJoiner text = new StringJoiner(", ", "(", ")");
        for (double coordinate : point) {
            text.add(brief(coordinate));
        }
        return text.toString();
    }

    /** At most this many digits, with no trailing zeros. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? NONE : "infinite";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return isPlain(value) ? rounded.toPlainString() : scientific(rounded);
    }

    /** An error, to two digits. */
    public static String error(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return significant(value, 2);
        }
        return scientific(new BigDecimal(value, new MathContext(2)));
    }

    /** {@code ± 2.1e-6}; empty if the error is NaN, for a value that has no estimate. */
    public static String margin(double error) {
        return Double.isNaN(error) ? "" : PLUS_MINUS + " " + error(error);
    }

    /** A result, down to the place of its error's first digit, and with at least four significant digits. */
    public static String result(double value, double error) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : NONE;
        }
        int leading = exponent(new BigDecimal(value));
        int place = leading + 1 - FEWEST;
        if (Double.isFinite(error)) {
            int doubted = error > 0 ? exponent(new BigDecimal(error, new MathContext(2))) : Integer.MIN_VALUE;
            place = Math.min(place, Math.max(doubted, leading + 1 - MOST));
        }
        if (isPlain(value)) {
            return new BigDecimal(value)
                    .setScale(Math.max(0, -place), RoundingMode.HALF_EVEN)
                    .toPlainString();
        }
        return scientific(new BigDecimal(value).setScale(-place, RoundingMode.HALF_EVEN));
    }

    /** The power of ten of the first digit. */
    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    private static boolean isPlain(double value) {
        return value == 0 || (Math.abs(value) >= LEAST_PLAIN && Math.abs(value) < MOST_PLAIN);
    }

    private static String scientific(BigDecimal value) {
        int exponent = exponent(value);
        String mantissa = value.scaleByPowerOfTen(-exponent).toPlainString();
        return exponent == 0 ? mantissa : mantissa + "e" + exponent;
    }
}
