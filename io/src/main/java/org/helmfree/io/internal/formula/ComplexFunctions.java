package org.helmfree.io.internal.formula;

/** Functions of terms: real where the argument is, and otherwise the principal branch, written in real operations. */
final class ComplexFunctions {
    private static final Term HALF = Term.of(0.5);

    private ComplexFunctions() {}

    /**
     * Whether a real function was given a number outside its domain, as in sqrt(-1). Only then does a real argument
     * give a complex value: one that varies gives NaN there, so that a real problem stays real.
     */
    static boolean leftTheReals(Expr value) {
        return value.isConstant() && Double.isNaN(value.number);
    }

    static Term apply(Operation function, Term z) {
        if (z.isReal()) {
            Expr value = z.re.then(function);
            if (!leftTheReals(value) || !Double.isFinite(z.re.number)) {
                return Term.real(value);
            }
        }
        return switch (function) {
            case SQRT -> sqrt(z);
            case EXP -> new Term(z.im.then(Operation.COS), z.im.then(Operation.SIN)).times(part(Operation.EXP, z.re));
            case LOG -> new Term(z.modulus().re.then(Operation.LOG), z.argument().re);
            case LOG10 -> log(z).over(Term.of(Math.log(10)));
            case SINH -> hyperbolic(Operation.SINH, Operation.COSH, z);
            case COSH -> hyperbolic(Operation.COSH, Operation.SINH, z);
            case TANH -> tanh(z);
            case SIN -> turned(Operation.SINH, z);
            case COS -> apply(Operation.COSH, z.times(Term.I));
            case TAN -> turned(Operation.TANH, z);
            case ASIN -> turned(Operation.ASINH, z);
            case ACOS -> Term.of(Math.PI / 2).minus(apply(Operation.ASIN, z));
            case ATAN -> turned(Operation.ATANH, z);
            case ASINH -> log(z.plus(apply(Operation.SQRT, z.times(z).plus(Term.ONE))));
            case ACOSH -> log(z.plus(sqrt(z.plus(Term.ONE)).times(sqrt(z.minus(Term.ONE)))));
            case ATANH -> log(Term.ONE.plus(z)).minus(log(Term.ONE.minus(z))).times(HALF);
            default -> throw new IllegalArgumentException(function + " has no complex form");
        };
    }

    static Term bessel(BesselKind kind, Expr order, Term z) {
        if (z.isReal()) {
            Expr value = Expr.numbered(Operation.BESSEL, kind.number(), order, z.re);
            if (!leftTheReals(value)) {
                return Term.real(value);
            }
        }
        return new Term(
                Expr.numbered(Operation.BESSEL_RE, kind.number(), order, z.re, z.im),
                Expr.numbered(Operation.BESSEL_IM, kind.number(), order, z.re, z.im));
    }

    private static Term log(Term z) {
        return apply(Operation.LOG, z);
    }

    private static Term part(Operation function, Expr argument) {
        return Term.real(argument.then(function));
    }

    /** A circular function from its hyperbolic twin f, as f(iz)/i. */
    private static Term turned(Operation hyperbolic, Term z) {
        return apply(hyperbolic, z.times(Term.I)).times(Term.I.negated());
    }

    private static Term hyperbolic(Operation function, Operation derivative, Term z) {
        return new Term(
                z.re.then(function).times(z.im.then(Operation.COS)),
                z.re.then(derivative).times(z.im.then(Operation.SIN)));
    }

    /** By the addition theorem, which does not overflow where sinh and cosh do. */
    private static Term tanh(Term z) {
        Expr a = z.re.then(Operation.TANH);
        Expr b = z.im.then(Operation.TAN);
        return new Term(a, b).over(new Term(Expr.ONE, a.times(b)));
    }

    /** The larger part comes from a sum without cancellation, and the smaller from it. */
    private static Term sqrt(Term z) {
        Expr size = z.modulus().re;
        Expr larger = size.plus(Expr.of(Operation.HYPOT, z.re, Expr.ZERO))
                .times(HALF.re)
                .then(Operation.SQRT);
        Expr smaller = Expr.of(Operation.IF, size, z.im.over(larger).times(HALF.re), Expr.ZERO);
        Expr right = z.re.then(Operation.STEP);
        Expr sign = Expr.of(Operation.IF, z.im.then(Operation.STEP), Expr.ONE, Expr.constant(-1));
        return new Term(
                Expr.of(Operation.IF, right, larger, smaller.times(sign)),
                Expr.of(Operation.IF, right, smaller, larger.times(sign)));
    }
}
