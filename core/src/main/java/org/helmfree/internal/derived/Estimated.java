package org.helmfree.internal.derived;

import org.helmfree.linalg.Vector;

/**
 * A flux or an integral of each of some fields, in the frame's units.
 *
 * @param values one for each field
 * @param errors the absolute error expected in each
 * @param scale its own scale: the largest, over the fields, of the integral of the integrand's modulus
 * @param sensitivity by how much it may err if u errs by 1 throughout the domain
 */
public record Estimated(Vector values, Vector errors, double scale, double sensitivity) {

    /** With the error that this error of each field causes. */
    Estimated carrying(Vector fieldErrors, double gain) {
        return new Estimated(values, errors.plus(gain, fieldErrors), scale, gain);
    }

    /** With further errors. */
    Estimated doubting(Vector more) {
        return new Estimated(values, errors.plus(more), scale, sensitivity);
    }

    /** Whether its errors are within a tolerance on its own scale, or within an absolute one. */
    boolean meets(double tolerance, double absolute) {
        return errors.maxAbs() <= Math.max(absolute, tolerance * scale);
    }

    /** With the one result of another added to some of its own, by weights of 0 or 1. */
    public Estimated plus(Vector weights, Estimated other) {
        Vector added =
                other.values.isComplex() ? weights.times(other.values.get(0)) : weights.times(other.values.re(0));
        return new Estimated(
                values.plus(added),
                errors.plus(other.errors.re(0), weights),
                Math.max(scale, other.scale),
                sensitivity);
    }

    /** With its distance from the same result of another approximation counted as error. */
    public Estimated comparedWith(Estimated other) {
        Vector difference = values.minus(other.values);
        double[] gaps = new double[difference.size()];
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = difference.abs(i);
        }
        return new Estimated(values, errors.plus(Vector.of(gaps)), scale, sensitivity);
    }
}
