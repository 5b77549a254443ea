package org.helmfree.io.internal.formula;

import org.jspecify.annotations.Nullable;

/** An immutable real expression. The factories fold constants, so a node without variables is a number. */
final class Expr {
    private static final Expr[] NONE = {};

    static final Expr ZERO = constant(0);
    static final Expr ONE = constant(1);

    final Operation operation;
    /** A constant's value, a variable's slot or a Bessel function's kind. */
    final double number;

    final Expr[] arguments;
    /** One bit for the slot of each variable that the value depends on. */
    final int variables;

    /** A constant's value in full, if {@link #number} is only what overflow or underflow leaves of it. */
    final @Nullable Wide beyond;

    private Expr(Operation operation, double number, Expr[] arguments, int variables, @Nullable Wide beyond) {
        this.beyond = beyond;
        this.operation = operation;
        this.number = number;
        this.arguments = arguments;
        this.variables = variables;
    }

    static Expr constant(double value) {
        return new Expr(Operation.CONSTANT, value, NONE, 0, null);
    }

    static Expr constant(Wide value) {
        return new Expr(Operation.CONSTANT, value.toDouble(), NONE, 0, value.isInRange() ? null : value);
    }

    static Expr variable(int slot) {
        return new Expr(Operation.VARIABLE, slot, NONE, 1 << slot, null);
    }

    static Expr of(Operation operation, Expr... arguments) {
        if (operation == Operation.IF && arguments[0].isConstant() && !Double.isNaN(arguments[0].number)) {
            return arguments[0].is(0) ? arguments[2] : arguments[1];
        }
        return numbered(operation, 0, arguments);
    }

    static Expr numbered(Operation operation, double number, Expr... arguments) {
        int variables = 0;
        for (Expr argument : arguments) {
            variables |= argument.variables;
        }
        return variables == 0
                ? folded(operation, number, arguments)
                : new Expr(operation, number, arguments, variables, null);
    }

    private static Expr folded(Operation operation, double number, Expr[] arguments) {
        Expr[] all = {ZERO, ZERO, ZERO};
        System.arraycopy(arguments, 0, all, 0, arguments.length);
        double plain = operation.apply(number, all[0].number, all[1].number, all[2].number);
        Wide wide = Wide.apply(operation, number, all[0].wide(), all[1].wide(), all[2].wide());
        boolean inRange = wide.isInRange();
        boolean magnified = Wide.isNeeded(operation, all[0].number, all[1].number, plain);
        for (Expr argument : arguments) {
            inRange &= argument.beyond == null;
            magnified |= Wide.isNeeded(Operation.CONSTANT, 0, 0, argument.number);
        }
        if (Double.isNaN(wide.mantissa()) && !magnified) {
            // An underflow that cannot be followed is as good as zero, until something magnifies it.
            return new Expr(Operation.CONSTANT, plain, NONE, 0, Math.abs(plain) < Double.MIN_NORMAL ? wide : null);
        }
        boolean held = Double.isFinite(plain) && Math.abs(plain) >= Double.MIN_NORMAL;
        return inRange && held ? constant(plain) : constant(wide);
    }

    /** A constant's value. */
    Wide wide() {
        return beyond == null ? Wide.of(number) : beyond;
    }

    boolean isConstant() {
        return variables == 0;
    }

    boolean is(double value) {
        return variables == 0 && number == value && beyond == null;
    }

    Expr then(Operation function) {
        return of(function, this);
    }

    Expr plus(Expr other) {
        if (is(0)) {
            return other;
        }
        return other.is(0) ? this : of(Operation.ADD, this, other);
    }

    Expr minus(Expr other) {
        if (is(0)) {
            return other.negated();
        }
        return other.is(0) ? this : of(Operation.SUBTRACT, this, other);
    }

    Expr negated() {
        if (is(0)) {
            return this;
        }
        return operation == Operation.NEGATE ? arguments[0] : then(Operation.NEGATE);
    }

    Expr times(Expr other) {
        if (is(0) || other.is(1)) {
            return this;
        }
        return other.is(0) || is(1) ? other : of(Operation.MULTIPLY, this, other);
    }

    Expr over(Expr other) {
        return other.is(1) ? this : of(Operation.DIVIDE, this, other);
    }
}
