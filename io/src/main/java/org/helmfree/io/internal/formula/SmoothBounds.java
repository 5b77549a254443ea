package org.helmfree.io.internal.formula;

import org.helmfree.internal.search.Interval;
import org.helmfree.internal.search.Jet;

/**
 * Bounds on the elementary functions. Each is mild over a range of its argument that is short beside the distance to
 * its nearest singularity, or beside the length over which it grows by e; a few samples then resolve it. Otherwise it
 * is reported as a detail. Sines are never details: they may need many samples, but any of them sees them.
 *
 * <p>The thresholds of mildness are empirical. Lower ones cost a longer search, and higher ones let a narrower peak
 * pass between samples.
 */
final class SmoothBounds {
    /** An exponent is mild while it changes by less than this: every sample then sees a twentieth of the top. */
    static final double MILD_GROWTH = 3;

    /** The farthest distance from a singularity may be this many times the nearest: series then converge like 3⁻ⁿ. */
    private static final double MILD_RATIO = 4;

    /** The mild range for tanh and atan, whose singularities lie about 1 off the real line. */
    private static final double MILD_FRONT = 2;

    private static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY);
    private static final Interval UNIT = new Interval(-1, 1);
    private static final double TURN = 2 * Math.PI;

    private SmoothBounds() {}

    static Jet of(Call call) {
        Interval a = call.range(0);
        return switch (call.operation()) {
            case DIVIDE -> quotient(call, a, call.range(1));
            case POWER ->
                call.argument(1).isConstant() ? power(call, a, call.range(1).low()) : exponential(call, a);
            case HYPOT -> length(call, a, call.range(1));
            case SIN -> call.result(cosine(a.plus(-Math.PI / 2)).hull(monotone(call, a)), cosine(a));
            case COS -> call.result(cosine(a), cosine(a.plus(Math.PI / 2)));
            case TAN -> tangent(call, a);
            case EXP, SINH, COSH -> growing(call, a);
            case TANH, ERF, ERFC, ATAN, ASINH -> front(call, a);
            case SQRT, NORM, LOG, LOG10 -> branch(call, POSITIVE);
            case CBRT -> branch(call, Interval.ALL);
            case ASIN, ACOS, ATANH -> branch(call, UNIT);
            case ACOSH -> branch(call, POSITIVE.plus(1));
            default -> throw new IllegalArgumentException(call.operation() + " is not elementary");
        };
    }

    private static Interval monotone(Call call, Interval a) {
        return Interval.between(call.at(a.low()), call.at(a.high()));
    }

    /** A result that is singular where a distance is zero. */
    static Jet near(Call call, Jet result, Interval distance, Jet cause) {
        if (distance.contains(0)) {
            return call.pole(result, cause);
        }
        return distance.magnitude() > MILD_RATIO * distance.mignitude() ? call.peak(result, cause) : result;
    }

    private static Jet quotient(Call call, Interval a, Interval b) {
        Interval range = a.over(b);
        return near(call, call.result(range, b.reciprocal(), range.over(b).negated()), b, call.argument(1));
    }

    private static Jet power(Call call, Interval base, double exponent) {
        boolean whole = exponent == Math.rint(exponent);
        if (!whole && base.high() < 0) {
            return call.constant(Double.NaN);
        }
        Interval a = whole ? base : base.within(POSITIVE);
        Jet result = call.result(raised(a, exponent), raised(a, exponent - 1).times(exponent));
        if (Math.abs(exponent) * Math.log(a.magnitude() / a.mignitude()) > MILD_GROWTH && !a.contains(0)) {
            return call.peak(result, call.argument(0));
        }
        if (whole && exponent >= 0) {
            return a.contains(0) && exponent > Term.LARGEST_MILD_POWER ? call.peak(result, call.argument(0)) : result;
        }
        return near(call, result, a, call.argument(0));
    }

    private static Interval raised(Interval a, double exponent) {
        if (exponent < 0) {
            return raised(a, -exponent).reciprocal();
        }
        Interval base = exponent % 2 == 1 ? a : a.abs();
        return new Interval(Math.pow(base.low(), exponent), Math.pow(base.high(), exponent));
    }

    /** A power whose exponent varies. */
    private static Jet exponential(Call call, Interval a) {
        Interval b = call.range(1);
        Interval logarithm = new Interval(Math.log(a.mignitude()), Math.log(a.magnitude()));
        Interval exponent = logarithm.times(b);
        Interval size = exp(exponent);
        Jet result = a.low() < 0
                ? call.result(size.hull(size.negated()), Interval.ALL, Interval.ALL)
                : call.result(size, b.times(exp(logarithm.times(b.plus(-1)))), size.times(logarithm));
        double[] none = new double[result.witnesses()];
        Jet cause = call.result(Interval.ALL, none, b.over(a), logarithm);
        return exponent.width() > MILD_GROWTH && !a.contains(0)
                ? call.peak(result, cause)
                : near(call, result, a, call.argument(0));
    }

    private static Interval exp(Interval a) {
        return new Interval(Math.exp(a.low()), Math.exp(a.high()));
    }

    static Interval hypot(Interval a, Interval b) {
        return new Interval(Math.hypot(a.mignitude(), b.mignitude()), Math.hypot(a.magnitude(), b.magnitude()));
    }

    private static Jet length(Call call, Interval a, Interval b) {
        Interval length = hypot(a, b);
        Jet result =
                call.result(length, a.over(length).within(UNIT), b.over(length).within(UNIT));
        return near(call, result, length, result);
    }

    /** atan2. Unless its cut shows in the formula's value, it is continued across it. */
    static Jet angle(Call call, boolean showsCut) {
        Interval y = call.range(0);
        Interval x = call.range(1);
        Interval length = hypot(x, y);
        boolean cut = x.low() < 0 && y.low() < 0 && y.high() >= 0;
        Interval range = new Interval(y.low() >= 0 ? 0 : -Math.PI, Math.PI);
        double[] witnesses = call.witnesses();
        if (!length.contains(0) && !(cut && showsCut)) {
            range = Interval.of(corner(y.low(), x.low(), cut));
            range = range.hull(Interval.between(corner(y.low(), x.high(), cut), corner(y.high(), x.low(), cut)));
            range = range.hull(Interval.of(corner(y.high(), x.high(), cut)));
            for (int i = 0; cut && i < witnesses.length; i++) {
                witnesses[i] += witnesses[i] < 0 ? TURN : 0;
            }
        } else if (cut && showsCut) {
            Jet result = call.result(range, Interval.ALL, Interval.ALL);
            return length.contains(0) ? call.pole(result, result) : call.switching(result, TURN, call.argument(0));
        }
        Interval square = length.squared();
        Jet result =
                call.result(range, witnesses, x.over(square), y.over(square).negated());
        return near(call, result, length, result);
    }

    private static double corner(double y, double x, boolean continued) {
        double angle = Operation.ATAN2.apply(0, y, x, 0);
        return continued && angle < 0 ? angle + TURN : angle;
    }

    private static Interval cosine(Interval a) {
        if (!(a.width() < TURN)) {
            return UNIT;
        }
        Interval ends = Interval.between(Math.cos(a.low()), Math.cos(a.high()));
        boolean top = Math.floor(a.high() / TURN) >= a.low() / TURN;
        boolean bottom = Math.floor(a.high() / TURN - 0.5) >= a.low() / TURN - 0.5;
        return new Interval(bottom ? -1 : ends.low(), top ? 1 : ends.high());
    }

    private static Jet tangent(Call call, Interval a) {
        Interval cosine = cosine(a);
        Jet result = cosine.contains(0)
                ? call.result(Interval.ALL, Interval.ALL)
                : call.result(monotone(call, a), cosine.squared().reciprocal());
        return near(call, result, cosine, call.argument(0));
    }

    private static Interval cosh(Interval a) {
        return new Interval(Math.cosh(a.mignitude()), Math.cosh(a.magnitude()));
    }

    private static Jet growing(Call call, Interval a) {
        Interval range = call.operation() == Operation.COSH ? cosh(a) : monotone(call, a);
        Jet result = call.result(
                range,
                switch (call.operation()) {
                    case SINH -> cosh(a);
                    case COSH -> new Interval(Math.sinh(a.low()), Math.sinh(a.high()));
                    default -> range;
                });
        return a.width() > MILD_GROWTH ? call.peak(result, call.argument(0)) : result;
    }

    private static Jet front(Call call, Interval a) {
        Operation operation = call.operation();
        Interval derivative = switch (operation) {
            case TANH -> cosh(a).squared().reciprocal();
            case ATAN -> a.squared().plus(1).reciprocal();
            case ASINH -> hypot(a, Interval.ONE).reciprocal();
            default -> exp(a.squared().negated()).times((operation == Operation.ERF ? 2 : -2) / Math.sqrt(Math.PI));
        };
        double mild = switch (operation) {
            case TANH -> MILD_FRONT;
            case ATAN, ASINH -> MILD_FRONT * Math.max(1, a.mignitude());
            default -> MILD_FRONT / Math.max(1, a.mignitude());
        };
        Jet result = call.result(monotone(call, a), derivative);
        return a.width() > mild ? call.peak(result, call.argument(0)) : result;
    }

    /** A monotone function with a branch point at each finite end of its domain, or else at zero. */
    private static Jet branch(Call call, Interval domain) {
        Interval given = call.range(0);
        if (given.high() < domain.low() || given.low() > domain.high()) {
            return call.constant(Double.NaN);
        }
        Operation operation = call.operation();
        Interval a = given.within(domain);
        Interval range = monotone(call, a);
        Interval distance = switch (operation) {
            case ASIN, ACOS, ATANH -> Interval.ONE.minus(a.squared());
            case ACOSH -> a.squared().plus(-1);
            default -> a;
        };
        Interval root = new Interval(Math.sqrt(distance.mignitude()), Math.sqrt(distance.magnitude()));
        Interval inverseSlope = switch (operation) {
            case SQRT, NORM -> root.times(2);
            case CBRT -> range.squared().times(3);
            case LOG, ATANH -> distance;
            case LOG10 -> distance.times(Math.log(10));
            case ACOS -> root.negated();
            default -> root;
        };
        Jet result = call.result(range, inverseSlope.reciprocal());
        // The kink of r at the origin is no detail: it is a cone of slope 1, which samples at any distance see.
        return operation == Operation.NORM ? result : near(call, result, distance, call.argument(0));
    }
}
