package org.helmfree.io.internal.formula;

import org.helmfree.specialfunctions.Bessel;
import org.helmfree.specialfunctions.ComplexBessel;
import org.helmfree.specialfunctions.ComplexValue;

/**
 * A double with an exponent of its own, so that {@code exp(1000)*besselk(0, 1000)} neither overflows nor underflows on
 * its way to 0.04. What is out of range and cannot be followed becomes NaN, and is refused where it is used.
 *
 * @param mantissa from 1 to 2 in modulus, or zero, or truly infinite as 1/0 is, or NaN
 * @param exponent the power of two, a whole number
 */
record Wide(double mantissa, double exponent) {
    static final Wide ZERO = of(0);
    private static final Wide LOST = of(Double.NaN);

    /** Beside a factor this large, or a divisor as small, an underflow could show. */
    private static final double HUGE = 1e100;

    private static final double LN_2 = Math.log(2);

    /** What the double nearest to ln 2 leaves of it. */
    private static final double LN_2_REST = 2.3190468138462996e-17;

    /** Beyond this, sinh and cosh are half of exp: the relative difference, e⁻⁸⁰, is far below rounding. */
    private static final double ONE_SIDED = 40;
    /** Beyond this, erfc is taken from its asymptotic series, before it underflows at 26.5. */
    private static final double FAR_TAIL = 25;
    /** There the first term left out is 19!!/(2·25²)¹⁰ = 7e-23. */
    private static final int TAIL_TERMS = 9;
    /** Below this in modulus, exp is a normal double: its range ends at −708.4 and 709.8. */
    private static final double PLAIN_EXPONENT = 700;

    /** More than the exponents of all doubles span. */
    private static final int SPAN = 4000;

    static Wide of(double value) {
        return scaled(value, 0);
    }

    private static Wide scaled(double value, double exponent) {
        if (value == 0 || !Double.isFinite(value)) {
            return new Wide(value, 0);
        }
        if (Math.abs(value) < Double.MIN_NORMAL) {
            return scaled(value * 0x1p64, exponent - 64);
        }
        int own = Math.getExponent(value);
        return new Wide(Math.scalb(value, -own), exponent + own);
    }

    /** A number as it is typed, such as 1e-400. */
    static Wide parse(String text) {
        double value = Double.parseDouble(text);
        int e = Math.max(text.indexOf('e'), text.indexOf('E'));
        if (e < 0 || (Double.isFinite(value) && value >= Double.MIN_NORMAL)) {
            return of(value);
        }
        return of(Double.parseDouble(text.substring(0, e)))
                .times(of(10).power(Double.parseDouble(text.substring(e + 1))));
    }

    /** Whether an operation on doubles may have lost its value to overflow or underflow, or may show such a loss. */
    static boolean isNeeded(Operation operation, double a, double b, double result) {
        return switch (operation) {
            case DIVIDE -> Math.abs(b) > HUGE || Math.abs(b) < 1 / HUGE;
            case LOG, LOG10 -> a >= 0 && (a < Double.MIN_NORMAL || a > HUGE);
            case POWER -> Math.abs(result) > HUGE || (Math.abs(a) < Double.MIN_NORMAL && b < 1);
            default -> Math.abs(result) > HUGE;
        };
    }

    /** The size above which so many factors make a huge product. */
    static double largeFactor(long factors) {
        return Math.pow(HUGE, 1.0 / Math.max(1, factors));
    }

    /** Whether {@link #isNeeded} is worth asking of an operation. */
    static boolean watches(Operation operation) {
        return switch (operation) {
            case CONSTANT, DIVIDE, LOG, LOG10, POWER, EXP, SINH, COSH, BESSEL, BESSEL_RE, BESSEL_IM -> true;
            default -> false;
        };
    }

    double toDouble() {
        return Math.scalb(mantissa, (int) Math.max(-SPAN, Math.min(SPAN, exponent)));
    }

    /** Whether a double holds it in full. */
    boolean isInRange() {
        return exponent >= Double.MIN_EXPONENT && exponent <= Double.MAX_EXPONENT;
    }

    /** As {@link Operation#apply}. */
    static Wide apply(Operation operation, double number, Wide a, Wide b, Wide c) {
        double x = a.toDouble();
        return switch (operation) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.plus(b.times(of(-1)));
            case MULTIPLY -> a.times(b);
            case DIVIDE -> scaled(a.mantissa / b.mantissa, a.exponent - b.exponent);
            case NEGATE, ABS -> new Wide(operation.apply(0, a.mantissa, 0, 0), a.exponent);
            case POWER -> a.power(b.toDouble());
            case SQRT, NORM -> a.power(0.5);
            case CBRT ->
                scaled(Math.cbrt(Math.scalb(a.mantissa, (int) (a.exponent % 3))), (a.exponent - a.exponent % 3) / 3);
            case EXP -> exp(x);
            case LOG, LOG10 ->
                a.isInRange()
                        ? of(operation.apply(0, x, 0, 0))
                        : of(a.log() / (operation == Operation.LOG ? 1 : Math.log(10)));
            case SIGN, STEP, NOT, AND, OR -> of(operation.apply(0, a.mantissa, b.mantissa, 0));
            case IF -> Double.isNaN(x) ? a : a.mantissa != 0 ? b : c;
            case HYPOT, MIN, MAX, ATAN2, LESS, EQUAL -> together(operation, a, b, c);
            case BESSEL, BESSEL_RE, BESSEL_IM -> bessel(operation, number, x, b, c);
            default -> elementary(operation, a, b);
        };
    }

    private Wide times(Wide other) {
        return scaled(mantissa * other.mantissa, exponent + other.exponent);
    }

    private Wide plus(Wide other) {
        double common = common(this, other);
        return scaled(in(common) + other.in(common), common);
    }

    private static double common(Wide a, Wide b) {
        return a.mantissa == 0 ? b.exponent : b.mantissa == 0 ? a.exponent : Math.max(a.exponent, b.exponent);
    }

    /** The value in units of a power of two. */
    private double in(double unit) {
        return new Wide(mantissa, exponent - unit).toDouble();
    }

    /** An operation that does not mind the unit of its two arguments. */
    private static Wide together(Operation operation, Wide a, Wide b, Wide slack) {
        double common = common(a, b);
        double value = operation.apply(0, a.in(common), b.in(common), slack.in(common));
        return switch (operation) {
            case HYPOT -> scaled(value, common);
            case MIN, MAX -> Double.isNaN(value) ? LOST : value == a.in(common) ? a : b;
            default -> of(value);
        };
    }

    private double log() {
        return Math.log(mantissa) + exponent * LN_2;
    }

    private static Wide exp(double x) {
        if (!Double.isFinite(x) || Math.abs(x) < PLAIN_EXPONENT) {
            return of(Math.exp(x));
        }
        double twos = Math.rint(x / LN_2);
        double rest = Math.fma(-twos, LN_2, x) - twos * LN_2_REST;
        return scaled(Math.abs(rest) < 1 ? Math.exp(rest) : 1, twos);
    }

    private Wide power(double p) {
        Wide plain = of(Math.pow(toDouble(), p));
        boolean special = mantissa == 0 || !Double.isFinite(mantissa) || !Double.isFinite(p);
        if (special
                || (isInRange() && plain.isInRange() && plain.mantissa != 0 && !Double.isInfinite(plain.mantissa))) {
            return plain;
        }
        double twos = Math.floor(exponent * p);
        double fraction = Math.fma(exponent, p, -twos);
        return exp(p * Math.log(Math.abs(mantissa)) + fraction * LN_2)
                .times(scaled(Math.pow(Math.signum(mantissa), p), twos));
    }

    private static Wide elementary(Operation operation, Wide a, Wide b) {
        double x = a.toDouble();
        if ((operation == Operation.SINH || operation == Operation.COSH) && Math.abs(x) > ONE_SIDED) {
            return exp(Math.abs(x)).times(of(operation == Operation.SINH ? Math.signum(x) / 2 : 0.5));
        }
        if (operation == Operation.ERFC && x > FAR_TAIL && Double.isFinite(x)) {
            double sum = 1;
            for (int n = TAIL_TERMS; n > 0; n--) {
                sum = 1 - (2 * n - 1) / (2 * x * x) * sum;
            }
            return exp(-x * x).times(of(sum / x / Math.sqrt(Math.PI)));
        }
        if (a.isInRange() && b.isInRange()) {
            return of(operation.apply(0, x, b.toDouble(), 0));
        }
        boolean tiny = a.exponent < 0;
        return switch (operation) {
            case SIN, TAN, ASIN, ATAN, SINH, TANH, ATANH -> tiny ? a : of(operation.apply(0, x, 0, 0));
            case ERF -> tiny ? a.times(of(2 / Math.sqrt(Math.PI))) : of(Math.signum(x));
            case ASINH -> tiny ? a : of(Math.signum(x) * (new Wide(Math.abs(a.mantissa), a.exponent).log() + LN_2));
            case ACOSH -> tiny ? LOST : of(a.log() + LN_2);
            case FLOOR -> tiny ? of(a.mantissa < 0 ? -1 : 0) : a;
            case MOD -> LOST;
            default -> of(operation.apply(0, x, 0, 0));
        };
    }

    /** The modified functions have scaled forms. What leaves the range because its order is high is lost. */
    private static Wide bessel(Operation operation, double number, double order, Wide re, Wide im) {
        BesselKind kind = BesselKind.of(number);
        double x = re.toDouble();
        double y = im.toDouble();
        double value = operation.apply(number, order, x, y);
        if (!re.isInRange() || !im.isInRange()) {
            return Math.abs(value) >= Double.MIN_NORMAL && Double.isFinite(value) ? of(value) : LOST;
        }
        if ((Math.abs(value) >= Double.MIN_NORMAL && Double.isFinite(value)) || (x == 0 && y == 0)) {
            return of(value);
        }
        boolean growing = kind == BesselKind.I;
        if (!growing && kind != BesselKind.K) {
            return value == 0 && kind.complex(order, x, y).abs() >= Double.MIN_NORMAL ? ZERO : LOST;
        }
        ComplexValue scaled = operation == Operation.BESSEL
                ? new ComplexValue(growing ? Bessel.iScaled(order, x) : Bessel.kScaled(order, x), 0)
                : growing ? ComplexBessel.iScaled(order, x, y) : ComplexBessel.kScaled(order, x, y);
        // K is scaled by the exponential of the whole argument, and I by that of its real part.
        double turn = growing ? 0 : -y;
        double part = operation == Operation.BESSEL_IM
                ? scaled.re() * Math.sin(turn) + scaled.im() * Math.cos(turn)
                : scaled.re() * Math.cos(turn) - scaled.im() * Math.sin(turn);
        boolean held = scaled.abs() >= Double.MIN_NORMAL && Double.isFinite(scaled.abs());
        return held ? of(part).times(exp(growing ? Math.abs(x) : -x)) : LOST;
    }
}
