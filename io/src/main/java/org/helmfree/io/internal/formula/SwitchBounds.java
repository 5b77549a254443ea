package org.helmfree.io.internal.formula;

import org.helmfree.internal.search.Interval;
import org.helmfree.internal.search.Jet;

/** Bounds on the operations that jump or kink, and on those that combine conditions. */
final class SwitchBounds {
    private static final Interval EITHER = new Interval(0, 1);
    private static final Interval EITHER_SIGN = new Interval(-1, 1);

    private SwitchBounds() {}

    static Jet of(Call call) {
        Interval a = call.range(0);
        return switch (call.operation()) {
            case ABS -> modulus(call, a);
            case SIGN, STEP -> stairs(call, a, call.argument(0));
            case FLOOR -> stairs(call, a, fromWhole(call.argument(0)));
            case MOD -> remainder(call, a, call.range(1));
            case MIN, MAX -> extreme(call, a, call.range(1));
            case LESS, EQUAL -> comparison(call, a, call.range(1));
            case AND -> logical(call, truth(a).times(truth(call.range(1))));
            case OR -> logical(call, truth(truth(a).plus(truth(call.range(1)))));
            case NOT -> logical(call, Interval.ONE.minus(truth(a)));
            case IF -> choice(call, truth(a));
            default -> throw new IllegalArgumentException(call.operation() + " is no switch");
        };
    }

    private static Jet modulus(Call call, Interval a) {
        if (a.low() >= 0 || a.high() <= 0) {
            return call.result(a.abs(), Interval.of(a.low() >= 0 ? 1 : -1));
        }
        return call.switching(call.result(a.abs(), EITHER_SIGN), 2 * Math.min(-a.low(), a.high()), call.argument(0));
    }

    /** A function that rises in steps. */
    private static Jet stairs(Call call, Interval a, Jet sign) {
        Interval range = new Interval(call.at(a.low()), call.at(a.high()));
        return range.width() == 0
                ? call.constant(range.low())
                : call.switching(call.result(range, Interval.ALL), range.width(), sign);
    }

    /** A quantity less the one whole number that it passes; if it passes several, one that may be zero anywhere. */
    private static Jet fromWhole(Jet quantity) {
        double whole = Math.floor(quantity.range().high());
        if (whole - Math.floor(quantity.range().low()) <= 1) {
            return quantity.affine(1, -whole);
        }
        double[] witnesses = new double[quantity.witnesses()];
        return Jet.of(EITHER_SIGN, witnesses, new Jet[] {quantity}, EITHER_SIGN);
    }

    private static Jet remainder(Call call, Interval a, Interval b) {
        double[] ratios = new double[call.argument(0).witnesses()];
        for (int i = 0; i < ratios.length; i++) {
            ratios[i] = call.argument(0).witness(i) / call.argument(1).witness(i);
        }
        Jet ratio = call.result(
                a.over(b), ratios, b.reciprocal(), a.over(b.squared()).negated());
        double whole = Math.floor(ratio.range().low());
        if (whole == Math.floor(ratio.range().high())) {
            return call.result(a.minus(b.times(whole)), Interval.ONE, Interval.of(-whole));
        }
        Jet result = call.result(b.hull(Interval.ZERO), Interval.ALL, Interval.ALL);
        return call.switching(result, b.magnitude(), fromWhole(ratio));
    }

    private static Jet extreme(Call call, Interval a, Interval b) {
        boolean least = call.operation() == Operation.MIN;
        Jet gap = call.argument(0).plus(-1, call.argument(1));
        Interval d = gap.range();
        if (d.low() >= 0 || d.high() <= 0) {
            return call.argument((d.low() >= 0) == least ? 1 : 0);
        }
        Interval range = least
                ? new Interval(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()))
                : new Interval(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()));
        return call.switching(call.result(range, EITHER, EITHER), Math.min(-d.low(), d.high()), gap);
    }

    /** The slack of a comparison blurs its switch, which thus stays where the two sides are equal. */
    private static Jet comparison(Call call, Interval a, Interval b) {
        Jet gap = call.argument(0).plus(-1, call.argument(1));
        Interval d = gap.range();
        double absolute = call.range(2).high();
        double least = absolute + Operation.RELATIVE_SLACK * Math.min(a.mignitude(), b.mignitude());
        double most = absolute + Operation.RELATIVE_SLACK * Math.min(a.magnitude(), b.magnitude());
        boolean less = call.operation() == Operation.LESS;
        if (less ? d.high() < -most : d.magnitude() <= least) {
            return call.constant(1);
        }
        if (less ? d.low() >= -least : d.mignitude() > most) {
            return call.constant(0);
        }
        return call.switching(call.result(EITHER, Interval.ALL, Interval.ALL), 1, gap.blurred(most));
    }

    private static Interval truth(Interval value) {
        if (value.isZero()) {
            return Interval.ZERO;
        }
        return value.contains(0) ? EITHER : Interval.ONE;
    }

    private static Jet logical(Call call, Interval range) {
        if (range.width() == 0) {
            return call.constant(range.low());
        }
        return call.operation() == Operation.NOT
                ? call.result(range, Interval.ALL)
                : call.result(range, Interval.ALL, Interval.ALL);
    }

    private static Jet choice(Call call, Interval condition) {
        if (condition.width() == 0) {
            return call.argument(condition.isZero() ? 2 : 1);
        }
        return call.result(call.range(1).hull(call.range(2)), Interval.ALL, EITHER, EITHER);
    }
}
