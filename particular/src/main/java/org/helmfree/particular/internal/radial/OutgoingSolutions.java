package org.helmfree.particular.internal.radial;

import org.helmfree.Operator;
import org.helmfree.linalg.Complex;
import org.helmfree.specialfunctions.ComplexBessel;
import org.helmfree.specialfunctions.ComplexValue;

/**
 * The radial factors of the free solutions that decay or go out: K<sub>l</sub>(λr) in 2D and the spherical
 * k<sub>l</sub>(λr) in 3D. Only ratios are formed, so that no order and no λ overflows.
 */
public final class OutgoingSolutions {
    private final int dimension;
    private final Complex lambda;

    public OutgoingSolutions(int dimension, Complex k2) {
        this.dimension = dimension;
        lambda = new Operator.Helmholtz(k2).lambda();
    }

    public Complex lambda() {
        return lambda;
    }

    /** Whether the factor of this degree is ln r, which has no ratios. */
    public boolean isLogarithm(int degree) {
        return degree == 0 && dimension == 2 && lambda.abs() == 0;
    }

    /** The factors up to a degree, at a radius. */
    public AtRadius at(double r, int degree) {
        Complex z = lambda.times(r);
        Complex[] steps = new Complex[degree + 2];
        Complex first;
        if (dimension == 3) {
            steps[0] = Complex.ONE.plus(z);
            first = steps[0].times(1 / (r * r));
        } else if (z.abs() == 0) {
            steps[0] = Complex.ZERO;
            first = Complex.of(1 / r);
        } else {
            ComplexValue[] k = ComplexBessel.k01Scaled(z.re(), z.im());
            first = new Complex(k[1].re(), k[1].im());
            steps[0] = z.times(first).over(new Complex(k[0].re(), k[0].im()));
        }
        for (int l = 1; l < steps.length; l++) {
            Complex back = z.abs() == 0 ? z : z.times(z).over(steps[l - 1]);
            steps[l] = back.plus(Complex.of(2 * l + dimension - 2));
        }
        return new AtRadius(r, z, first, steps);
    }

    /** The factors at one radius. */
    public static final class AtRadius {
        private final double r;

        /** λr. */
        private final Complex z;

        /** e<sup>z</sup> times the factor of degree 1. */
        private final Complex first;

        /** For each degree, z times the next factor over this one. */
        private final Complex[] steps;

        private AtRadius(double r, Complex z, Complex first, Complex[] steps) {
            this.r = r;
            this.z = z;
            this.first = first;
            this.steps = steps;
        }

        /** A factor's derivative over the factor. */
        public Complex rate(int degree) {
            return Complex.of(degree).minus(steps[degree]).times(1 / r);
        }

        /** Each factor here over the same factor at a smaller radius. */
        public Complex[] over(AtRadius inner) {
            Complex[] ratios = new Complex[steps.length];
            ratios[1] = inner.z.minus(z).exp().times(first).over(inner.first);
            ratios[0] = steps[0].abs() == 0
                    ? Complex.ONE
                    : ratios[1].times(inner.steps[0]).over(steps[0]).times(r / inner.r);
            for (int l = 2; l < ratios.length; l++) {
                ratios[l] = ratios[l - 1]
                        .times(steps[l - 1])
                        .over(inner.steps[l - 1])
                        .times(inner.r / r);
            }
            return ratios;
        }
    }
}
