package org.helmfree;

import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;

/**
 * The left side of a steady equation: linear, with constant coefficients, and with Δ as its leading term. A plugin may
 * bring its own, together with a fundamental solution for it.
 */
public interface Operator {
    /** The same operator, with lengths measured in multiples of {@code unit}. */
    Operator inUnitsOf(double unit);

    /** How fast its solutions oscillate or decay: the inverse of their shortest length. */
    double rate();

    /** The coefficient of u, if the operator is Δ + drift·∇ + k2. Kernels are checked against that form. */
    default Complex k2() {
        return Complex.ZERO;
    }

    /** The coefficient of the derivative along an axis, if the operator is Δ + drift·∇ + k2. */
    default double drift(int axis) {
        return 0;
    }

    /**
     * Δ + k2.
     *
     * @param k2 the square of the wavenumber; 0 for Laplace's operator
     */
    record Helmholtz(Complex k2) implements Operator {
        @Override
        public Helmholtz inUnitsOf(double unit) {
            return new Helmholtz(k2.times(unit * unit));
        }

        @Override
        public double rate() {
            return Math.sqrt(k2.abs());
        }

        /** The root of −k2 for which e<sup>−λr</sup> decays or, failing that, goes out as e<sup>ikr</sup>. */
        public Complex lambda() {
            if (k2.isReal()) {
                return k2.re() > 0 ? new Complex(0, -rate()) : Complex.of(rate());
            }
            return k2.times(-1).sqrt();
        }

        @Override
        public String toString() {
            if (k2.abs() == 0) {
                return "Δu";
            }
            boolean negative = k2.isReal() && k2.re() < 0;
            return "Δu " + (negative ? "− " : "+ ") + Notation.format(negative ? k2.times(-1) : k2) + "·u";
        }
    }
}
