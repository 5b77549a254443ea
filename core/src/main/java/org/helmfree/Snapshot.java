package org.helmfree;

import java.util.Arrays;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;

/** A solution at one time, or one mode. Outside the domain its values are NaN. Not for users to implement. */
public interface Snapshot {
    /** u at many points: much faster than one at a time. */
    Vector values(Points points);

    /** The derivative of u along an axis, at many points. */
    Vector derivatives(Points points, int axis);

    /** The integral of ∂u/∂n over a named part of the boundary. */
    Complex complexFlux(String part);

    /** The integral of u over the domain. */
    Complex complexIntegral();

    /** The solution's {@link Solution#errorEstimate}. */
    double errorEstimate();

    /** The absolute error expected in u at each of any points: see {@link Solution#valueErrors}. */
    default double[] valueErrors(Points points) {
        double[] errors = new double[points.size()];
        Arrays.fill(errors, Double.POSITIVE_INFINITY);
        return errors;
    }

    /** The same at one point. */
    default double valueErrorEstimate(double... point) {
        return valueErrors(Points.of(point))[0];
    }

    /** The absolute error expected in the flux through a named part: see {@link Solution#fluxErrors}. */
    default double fluxErrorEstimate(String part) {
        return Double.POSITIVE_INFINITY;
    }

    /** The absolute error expected in the integral: see {@link Solution#integralErrors}. */
    default double integralErrorEstimate() {
        return Double.POSITIVE_INFINITY;
    }

    /** u at a point. */
    default Complex complexValue(double... point) {
        Vector values = values(Points.of(point));
        return new Complex(values.re(0), values.im(0));
    }

    /** The real part of u at a point. */
    default double value(double... point) {
        return complexValue(point).re();
    }

    /** The real part of the gradient at a point. */
    default double[] gradient(double... point) {
        double[] gradient = new double[point.length];
        for (int axis = 0; axis < gradient.length; axis++) {
            gradient[axis] = derivatives(Points.of(point), axis).re(0);
        }
        return gradient;
    }

    /** The real part of the flux through a named part. */
    default double flux(String part) {
        return complexFlux(part).re();
    }

    /** The real part of the integral of u. */
    default double integral() {
        return complexIntegral().re();
    }
}
