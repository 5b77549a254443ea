package org.helmfree.io.internal.formula;

import org.helmfree.internal.search.Interval;
import org.helmfree.internal.search.Jet;
import org.helmfree.specialfunctions.ComplexValue;

/**
 * Bounds on Bessel functions of a constant order. Away from zero, Grönwall's inequality for Bessel's equation bounds
 * every kind by its value and slope at the cell's centre. For a real argument, what is monotone narrows that.
 */
final class BesselBounds {
    private final Call call;
    private final BesselKind kind;
    private final double order;
    private final boolean real;
    private final Interval x;
    private final Interval y;
    private final Interval modulus;

    /** Whether the function is entire. */
    private final boolean regular;

    private BesselBounds(Call call) {
        this.call = call;
        kind = BesselKind.of(call.number());
        order = call.range(0).low();
        real = call.operation() == Operation.BESSEL;
        regular = (kind == BesselKind.J || kind == BesselKind.I) && order == Math.rint(order);
        x = real && !regular ? call.range(1).within(new Interval(0, Double.POSITIVE_INFINITY)) : call.range(1);
        y = real ? Interval.ZERO : call.range(2);
        modulus = SmoothBounds.hypot(x, y);
    }

    static Jet of(Call call) {
        BesselBounds bounds = new BesselBounds(call);
        boolean undefined = bounds.real && !bounds.regular && call.range(1).high() < 0;
        return undefined ? call.constant(Double.NaN) : bounds.jet();
    }

    private Jet jet() {
        if (!regular && x.low() < 0 && y.low() < 0 && y.high() >= 0 && !modulus.contains(0)) {
            Jet result = call.result(Interval.ALL, Interval.ZERO, Interval.ALL, Interval.ALL);
            return call.switching(result, Double.POSITIVE_INFINITY, call.argument(2));
        }
        Jet result = real ? ofReal() : ofComplex();
        boolean oscillates = kind == BesselKind.J || kind == BesselKind.Y;
        // What makes the function change is x if the argument is real, and otherwise |z|, with slopes x/|z| and y/|z|.
        Jet cause = real
                ? call.argument(1)
                : call.result(modulus, new double[result.witnesses()], Interval.ZERO, x.over(modulus), y.over(modulus));
        // Below its turning point the function is like a power, which is steep if the order is high.
        double nearest = Math.max(1, modulus.low());
        double growth = (oscillates ? y : x).width()
                + Math.abs(order) * Math.max(0, Math.log(Math.min(modulus.high(), Math.abs(order)) / nearest));
        if (growth > SmoothBounds.MILD_GROWTH && (regular || !modulus.contains(0))) {
            return call.peak(result, cause);
        }
        return regular ? result : SmoothBounds.near(call, result, modulus, cause);
    }

    private Jet ofReal() {
        Interval below = realRange(order - 1);
        Interval above = realRange(order + 1);
        Interval derivative = switch (kind) {
            case J, Y -> below.minus(above).times(0.5);
            case I -> below.plus(above).times(0.5);
            case K -> below.plus(above).times(-0.5);
        };
        return call.result(realRange(order), Interval.ZERO, derivative);
    }

    private Interval realRange(double nu) {
        if (kind == BesselKind.K || (kind == BesselKind.I && (regular || nu >= 0))) {
            Interval rising = nu % 2 == 0 ? x.abs() : x;
            return Interval.between(kind.real(nu, rising.low()), kind.real(nu, rising.high()));
        }
        double size = Double.POSITIVE_INFINITY;
        if (kind != BesselKind.I && !x.contains(0)) {
            // J² + Y² falls as the argument grows.
            size = Math.hypot(BesselKind.J.real(nu, x.mignitude()), BesselKind.Y.real(nu, x.mignitude()));
        }
        if (kind == BesselKind.J && (regular || nu >= 0)) {
            // J rises until its argument passes its order.
            double top = x.magnitude() < Math.abs(nu) ? Math.abs(kind.real(nu, x.magnitude())) : 1;
            size = size < top ? size : top;
        }
        Interval local = Interval.around(kind.real(nu, x.middle()), steepest(nu) * x.width() / 2);
        return Interval.around(0, size).within(local);
    }

    private Jet ofComplex() {
        double slope = steepest(order);
        if (regular) {
            double entire = Math.exp((kind == BesselKind.J ? y : x).magnitude());
            slope = slope < entire ? slope : entire;
        }
        ComplexValue centre = kind.complex(order, x.middle(), y.middle());
        Interval range =
                Interval.around(call.operation() == Operation.BESSEL_RE ? centre.re() : centre.im(), slope * radius());
        return call.result(range, Interval.ZERO, Interval.around(0, slope), Interval.around(0, slope));
    }

    private double radius() {
        return Math.hypot(x.width(), y.width()) / 2;
    }

    /** A bound on the modulus of the derivative; infinite or NaN if there is none. */
    private double steepest(double nu) {
        if (modulus.contains(0)) {
            return Double.POSITIVE_INFINITY;
        }
        double rate = Math.hypot(1, nu / modulus.low());
        double value = size(nu);
        double slope = (size(nu - 1) + size(nu + 1)) / 2;
        return Math.max(rate * value, slope) * Math.exp((rate + 1 / modulus.low()) * radius());
    }

    private double size(double nu) {
        return real
                ? Math.abs(kind.real(nu, x.middle()))
                : kind.complex(nu, x.middle(), y.middle()).abs();
    }
}
