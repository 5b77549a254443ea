package org.helmfree.linalg;

import org.helmfree.numerics.internal.arrays.Abridged;
import org.helmfree.numerics.internal.arrays.Loops;
import org.jspecify.annotations.Nullable;

/** A real or complex vector over primitive arrays, which it shares. Arithmetic returns new vectors. */
public final class Vector {
    private final double[] re;
    private final double @Nullable [] im;

    private Vector(double[] re, double @Nullable [] im) {
        if (im != null && im.length != re.length) {
            throw new IllegalArgumentException("the real and imaginary parts differ in length");
        }
        this.re = re;
        this.im = im;
    }

    /** Wraps real entries. */
    public static Vector of(double[] re) {
        return new Vector(re, null);
    }

    /** Wraps real and imaginary parts; real if the second is null. */
    public static Vector of(double[] re, double @Nullable [] im) {
        return new Vector(re, im);
    }

    /** A real vector of zeros. */
    public static Vector zeros(int size) {
        return of(new double[size]);
    }

    /** The number of entries. */
    public int size() {
        return re.length;
    }

    /** Whether it holds imaginary parts. */
    public boolean isComplex() {
        return im != null;
    }

    /** The real parts. */
    public double[] re() {
        return re;
    }

    /** One real part. */
    public double re(int index) {
        return re[index];
    }

    /** The imaginary parts; null if it is real. */
    public double @Nullable [] im() {
        return im;
    }

    /** One imaginary part. */
    public double im(int index) {
        return im == null ? 0 : im[index];
    }

    /** One entry. */
    public Complex get(int index) {
        return new Complex(re[index], im(index));
    }

    /** One entry's modulus. */
    public double abs(int index) {
        if (im == null) {
            return Math.abs(re[index]);
        }
        double square = re[index] * re[index] + im[index] * im[index];
        return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re[index], im[index]);
    }

    /** The entries at these indices. */
    public Vector select(int[] indices) {
        return new Vector(Loops.select(re, indices), im == null ? null : Loops.select(im, indices));
    }

    /** The largest modulus; NaN if an entry is. */
    public double maxAbs() {
        double largest = 0;
        for (int i = 0; i < re.length; i++) {
            largest = Math.max(largest, abs(i));
        }
        return largest;
    }

    /** The Euclidean length. */
    public double norm() {
        double largest = maxAbs();
        if (largest == 0) {
            return 0;
        }
        double sum = 0;
        for (int i = 0; i < re.length; i++) {
            double share = abs(i) / largest;
            sum += share * share;
        }
        return largest * Math.sqrt(sum);
    }

    /** The sum. */
    public Vector plus(Vector other) {
        return plus(1, other);
    }

    /** The sum with a multiple of another. */
    public Vector plus(double factor, Vector other) {
        if (other.size() != size()) {
            throw new IllegalArgumentException("the vectors have " + size() + " and " + other.size() + " entries");
        }
        double[] sumRe = re.clone();
        Loops.add(sumRe, factor, other.re);
        if (other.im == null) {
            return new Vector(sumRe, im == null ? null : im.clone());
        }
        double[] sumIm = im == null ? new double[size()] : im.clone();
        Loops.add(sumIm, factor, other.im);
        return new Vector(sumRe, sumIm);
    }

    /** The difference. */
    public Vector minus(Vector other) {
        return plus(-1, other);
    }

    /** The complex conjugate, which shares the real parts. */
    public Vector conjugate() {
        return new Vector(re, im == null ? null : scaled(im, -1));
    }

    /** A real multiple. */
    public Vector times(double factor) {
        return new Vector(scaled(re, factor), im == null ? null : scaled(im, factor));
    }

    /** A multiple; real if both are. */
    public Vector times(Complex factor) {
        if (factor.isReal()) {
            return times(factor.re());
        }
        double[] productRe = scaled(re, factor.re());
        double[] productIm = scaled(re, factor.im());
        if (im != null) {
            Loops.add(productRe, -factor.im(), im);
            Loops.add(productIm, factor.re(), im);
        }
        return new Vector(productRe, productIm);
    }

    private static double[] scaled(double[] values, double factor) {
        double[] result = new double[values.length];
        Loops.add(result, factor, values);
        return result;
    }

    @Override
    public String toString() {
        return size() + (isComplex() ? " complex" : "") + (size() == 1 ? " value " : " values ") + entries();
    }

    String entries() {
        return Abridged.list(
                size(),
                i -> isComplex()
                        ? re(i) + (im(i) < 0 ? " - " : " + ") + Math.abs(im(i)) + "i"
                        : Double.toString(re(i)));
    }
}
