package org.helmfree.io.internal.formula;

/** A complex expression as two real ones. A real term has the constant zero as its imaginary part and costs no more. */
final class Term {
    static final Term ONE = real(Expr.ONE);
    static final Term I = new Term(Expr.ZERO, Expr.ONE);

    /** Whole powers up to this are multiplied out. A higher one can make a narrow peak, so it stays visible. */
    static final int LARGEST_MILD_POWER = 20;

    final Expr re;
    final Expr im;

    Term(Expr re, Expr im) {
        this.re = re;
        this.im = im;
    }

    static Term real(Expr node) {
        return new Term(node, Expr.ZERO);
    }

    static Term of(double value) {
        return real(Expr.constant(value));
    }

    boolean isReal() {
        return im.is(0);
    }

    boolean isConstant() {
        return re.isConstant() && im.isConstant();
    }

    Term plus(Term other) {
        return new Term(re.plus(other.re), im.plus(other.im));
    }

    Term minus(Term other) {
        return new Term(re.minus(other.re), im.minus(other.im));
    }

    Term negated() {
        return new Term(re.negated(), im.negated());
    }

    Term conjugate() {
        return new Term(re, im.negated());
    }

    Term times(Term other) {
        if (isReal() && other.isReal() && isConstant() && other.isConstant()) {
            // Unlike the zero of an imaginary part, one that is typed does not outweigh infinity.
            Expr product = Expr.of(Operation.MULTIPLY, re, other.re);
            return real(product.is(0) ? Expr.ZERO : product);
        }
        return new Term(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    Term over(Term other) {
        if (other.isReal()) {
            return new Term(re.over(other.re), isReal() ? im : im.over(other.re));
        }
        Term size = other.modulus();
        return times(other.conjugate().over(size)).over(size);
    }

    Term modulus() {
        return real(isReal() ? re.then(Operation.ABS) : Expr.of(Operation.HYPOT, re, im));
    }

    Term argument() {
        return real(Expr.of(Operation.ATAN2, im, re));
    }

    Term power(Term exponent) {
        if (exponent.isReal() && exponent.isConstant()) {
            double n = exponent.re.number;
            if (n == 0.5) {
                return ComplexFunctions.apply(Operation.SQRT, this);
            }
            boolean exactAsItIs = isReal() && isConstant();
            if (n == Math.rint(n) && Math.abs(n) <= LARGEST_MILD_POWER && !exactAsItIs) {
                return n < 0 ? ONE.over(power((int) -n)) : power((int) n);
            }
        }
        if (isReal() && exponent.isReal()) {
            Expr power = re.is(Math.E) ? exponent.re.then(Operation.EXP) : Expr.of(Operation.POWER, re, exponent.re);
            if (!ComplexFunctions.leftTheReals(power)) {
                return real(power);
            }
        }
        return ComplexFunctions.apply(Operation.EXP, exponent.times(ComplexFunctions.apply(Operation.LOG, this)));
    }

    private Term power(int n) {
        if (n == 0) {
            return ONE;
        }
        if (n % 2 == 1) {
            return times(power(n - 1));
        }
        Term square = isReal() && re.operation == Operation.NORM ? real(re.arguments[0]) : times(this);
        return square.power(n / 2);
    }
}
