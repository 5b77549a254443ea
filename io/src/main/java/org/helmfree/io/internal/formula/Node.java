package org.helmfree.io.internal.formula;

import org.jspecify.annotations.Nullable;

/** An immutable real expression. The factories fold constants, so a node without variables is a number. */
final class Node {
    private static final Node[] NONE = {};

    static final Node ZERO = constant(0);
    static final Node ONE = constant(1);

    final Operation operation;
    /** A constant's value, a variable's slot or a Bessel function's kind. */
    final double number;

    final Node[] arguments;
    /** One bit for the slot of each variable that the value depends on. */
    final int variables;

    /** A constant's value in full, if {@link #number} is only what overflow or underflow leaves of it. */
    final @Nullable Wide beyond;

    private Node(Operation operation, double number, Node[] arguments, int variables, @Nullable Wide beyond) {
        this.beyond = beyond;
        this.operation = operation;
        this.number = number;
        this.arguments = arguments;
        this.variables = variables;
    }

    static Node constant(double value) {
        return new Node(Operation.CONSTANT, value, NONE, 0, null);
    }

    static Node constant(Wide value) {
        return new Node(Operation.CONSTANT, value.toDouble(), NONE, 0, value.isInRange() ? null : value);
    }

    static Node variable(int slot) {
        return new Node(Operation.VARIABLE, slot, NONE, 1 << slot, null);
    }

    static Node of(Operation operation, Node... arguments) {
        if (operation == Operation.IF && arguments[0].isConstant() && !Double.isNaN(arguments[0].number)) {
            return arguments[0].is(0) ? arguments[2] : arguments[1];
        }
        return numbered(operation, 0, arguments);
    }

    static Node numbered(Operation operation, double number, Node... arguments) {
        int variables = 0;
        for (Node argument : arguments) {
            variables |= argument.variables;
        }
        return variables == 0
                ? folded(operation, number, arguments)
                : new Node(operation, number, arguments, variables, null);
    }

    private static Node folded(Operation operation, double number, Node[] arguments) {
        Node[] all = {ZERO, ZERO, ZERO};
        System.arraycopy(arguments, 0, all, 0, arguments.length);
        double plain = operation.apply(number, all[0].number, all[1].number, all[2].number);
        Wide wide = Wide.apply(operation, number, all[0].wide(), all[1].wide(), all[2].wide());
        boolean inRange = wide.isInRange();
        boolean magnified = Wide.isNeeded(operation, all[0].number, all[1].number, plain);
        for (Node argument : arguments) {
            inRange &= argument.beyond == null;
            magnified |= Wide.isNeeded(Operation.CONSTANT, 0, 0, argument.number);
        }
        if (Double.isNaN(wide.mantissa()) && !magnified) {
            // An underflow that cannot be followed is as good as zero, until something magnifies it.
            return new Node(Operation.CONSTANT, plain, NONE, 0, Math.abs(plain) < Double.MIN_NORMAL ? wide : null);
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

    Node then(Operation function) {
        return of(function, this);
    }

    Node plus(Node other) {
        if (is(0)) {
            return other;
        }
        return other.is(0) ? this : of(Operation.ADD, this, other);
    }

    Node minus(Node other) {
        if (is(0)) {
            return other.negated();
        }
        return other.is(0) ? this : of(Operation.SUBTRACT, this, other);
    }

    Node negated() {
        if (is(0)) {
            return this;
        }
        return operation == Operation.NEGATE ? arguments[0] : then(Operation.NEGATE);
    }

    Node times(Node other) {
        if (is(0) || other.is(1)) {
            return this;
        }
        return other.is(0) || is(1) ? other : of(Operation.MULTIPLY, this, other);
    }

    Node over(Node other) {
        return other.is(1) ? this : of(Operation.DIVIDE, this, other);
    }
}
