package org.helmfree.linalg;

/**
 * A complex number, for scalars. Batches live in {@link Vector} and {@link Matrix}.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
    /** 0. */
    public static final Complex ZERO = of(0);

    /** 1. */
    public static final Complex ONE = of(1);

    /** The imaginary unit. */
    public static final Complex I = new Complex(0, 1);

    /** A real number. */
    public static Complex of(double re) {
        return new Complex(re, 0);
    }

    /** Whether the imaginary part is zero. */
    public boolean isReal() {
        return im == 0;
    }

    /** The modulus. */
    public double abs() {
        return im == 0 ? Math.abs(re) : Math.hypot(re, im);
    }

    /** The conjugate. */
    public Complex conjugate() {
        return new Complex(re, -im);
    }

    /** The sum. */
    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    /** The difference. */
    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    /** The product. */
    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    /** A real multiple. */
    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    /** The quotient. */
    public Complex over(Complex other) {
        double size = other.abs();
        Complex scaled = times(new Complex(other.re / size, -other.im / size));
        return new Complex(scaled.re / size, scaled.im / size);
    }

    /** The root whose real part is not negative; on the negative axis, the one above it. */
    public Complex sqrt() {
        double large = Math.sqrt((abs() + Math.abs(re)) / 2);
        if (large == 0) {
            return ZERO;
        }
        double small = im / (2 * large);
        return re >= 0 ? new Complex(large, small) : new Complex(Math.abs(small), im < 0 ? -large : large);
    }

    /** The exponential. */
    public Complex exp() {
        double size = Math.exp(re);
        return im == 0 ? of(size) : new Complex(size * Math.cos(im), size * Math.sin(im));
    }
}
