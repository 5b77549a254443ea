package org.helmfree.io.internal.formula;

import org.helmfree.internal.search.Detail;
import org.helmfree.internal.search.Interval;
import org.helmfree.internal.search.Jet;

/**
 * One operation, applied to what is known of its arguments over a cell.
 *
 * @param id the operation's step in its program
 * @param watched whether it is to report its details
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Call(Expr node, int id, Jet[] arguments, boolean watched) {
    /** All that is known of a value that has overflowed is that it is above this. */
    static final double OVERFLOWED = 1e300;

    Operation operation() {
        return node.operation;
    }

    /** The kind of a Bessel function. */
    double number() {
        return node.number;
    }

    Jet argument(int index) {
        return arguments[index];
    }

    Interval range(int index) {
        return arguments[index].range();
    }

    boolean isConstant() {
        for (Jet argument : arguments) {
            if (!argument.isConstant()) {
                return false;
            }
        }
        return true;
    }

    /** The value of an operation of one argument. */
    double at(double value) {
        return node.operation.apply(node.number, value, 0, 0);
    }

    /** The operation's values at the cell's witnesses. */
    double[] witnesses() {
        double[] values = new double[arguments[0].witnesses()];
        for (int i = 0; i < values.length; i++) {
            values[i] = node.operation.apply(node.number, witness(0, i), witness(1, i), witness(2, i));
        }
        return values;
    }

    private double witness(int argument, int index) {
        return argument < arguments.length ? arguments[argument].witness(index) : 0;
    }

    Jet constant(double value) {
        return arguments[0].constant(value);
    }

    /** The result, from bounds on its values and on its derivatives in the first arguments. */
    Jet result(Interval bounds, Interval... partials) {
        return result(bounds, witnesses(), partials);
    }

    Jet result(Interval bounds, double[] witnesses, Interval... partials) {
        Interval held = new Interval(Math.min(bounds.low(), OVERFLOWED), Math.max(bounds.high(), -OVERFLOWED));
        return Jet.of(held, witnesses, arguments, partials);
    }

    /** A result that may have a narrow peak or front, because of how much {@code cause} changes. */
    Jet peak(Jet result, Jet cause) {
        return detailed(result, Detail.Kind.PEAK, result.range().width(), cause);
    }

    /** A result that may be singular. */
    Jet pole(Jet result, Jet cause) {
        return detailed(result, Detail.Kind.POLE, result.range().width(), cause);
    }

    /** A result that may jump or kink by an amplitude, where {@code sign} is zero. */
    Jet switching(Jet result, double amplitude, Jet sign) {
        return detailed(result, Detail.Kind.SWITCH, amplitude, sign);
    }

    private Jet detailed(Jet result, Detail.Kind kind, double amplitude, Jet cause) {
        return watched ? result.with(id, kind, amplitude, cause) : result;
    }
}
