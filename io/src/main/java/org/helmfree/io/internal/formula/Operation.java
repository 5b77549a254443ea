package org.helmfree.io.internal.formula;

import org.apache.commons.math3.special.Erf;

/** The real operations that every formula, complex ones included, is reduced to. */
enum Operation {
    CONSTANT,
    VARIABLE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    POWER,
    SQRT,
    /** The root of a sum of squares: unlike {@link #SQRT}, squaring it gives its argument back everywhere. */
    NORM,
    CBRT,
    HYPOT,
    EXP,
    LOG,
    LOG10,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    ATAN2,
    SINH,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH,
    ERF,
    ERFC,
    ABS,
    SIGN,
    STEP,
    FLOOR,
    MOD,
    MIN,
    MAX,
    /** The comparisons take a third argument: the absolute difference that still counts as equal. */
    LESS,
    EQUAL,
    AND,
    OR,
    NOT,
    IF,
    /** The Bessel operations take the order and the parts of the argument; the node's number names the kind. */
    BESSEL,
    BESSEL_RE,
    BESSEL_IM;

    /** Points on a circle of radius 1 must satisfy {@code r == 1} and {@code r <= 1} in spite of rounding. */
    static final double RELATIVE_SLACK = 2e-15;

    boolean isBessel() {
        return this == BESSEL || this == BESSEL_RE || this == BESSEL_IM;
    }

    /** Applies the operation; {@code number} is a constant's value or the kind of a Bessel function. */
    double apply(double number, double a, double b, double c) {
        return switch (this) {
            case CONSTANT, VARIABLE -> number;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case POWER -> Math.pow(a, b);
            case SQRT, NORM -> Math.sqrt(a);
            case CBRT -> Math.cbrt(a);
            case HYPOT -> Math.hypot(a, b);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            // Adding zero turns -0.0 into 0.0, which keeps angles in (-pi, pi].
            case ATAN2 -> Math.atan2(a + 0.0, b + 0.0);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ASINH -> Math.copySign(Math.log1p(Math.abs(a) + a / (1 + Math.hypot(1, a)) * a), a);
            case ACOSH -> Math.log1p(a - 1 + Math.sqrt(a - 1) * Math.sqrt(a + 1));
            case ATANH -> (Math.log1p(a) - Math.log1p(-a)) / 2;
            case ERF -> Erf.erf(a);
            case ERFC -> Erf.erfc(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case STEP -> truth(a >= 0, a, a);
            case FLOOR -> Math.floor(a);
            case MOD -> a - b * Math.floor(a / b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case LESS -> truth(a < b && !close(a, b, c), a, b);
            case EQUAL -> truth(close(a, b, c), a, b);
            case AND -> a == 0 || b == 0 ? 0 : truth(true, a, b);
            case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : truth(false, a, b);
            case NOT -> truth(a == 0, a, a);
            case IF -> choose(a, b, c);
            case BESSEL -> BesselKind.of(number).real(a, b);
            case BESSEL_RE -> BesselKind.of(number).complex(a, b, c).re();
            case BESSEL_IM -> BesselKind.of(number).complex(a, b, c).im();
        };
    }

    private static double choose(double condition, double yes, double no) {
        if (Double.isNaN(condition)) {
            return condition;
        }
        return condition != 0 ? yes : no;
    }

    private static boolean close(double a, double b, double slack) {
        return a == b || Math.abs(a - b) <= slack + RELATIVE_SLACK * Math.min(Math.abs(a), Math.abs(b));
    }

    /** A question about an undefined value has no answer: saying "false" would hide the fault. */
    private static double truth(boolean holds, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }
}
