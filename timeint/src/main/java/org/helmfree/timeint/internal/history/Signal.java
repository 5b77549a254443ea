package org.helmfree.timeint.internal.history;

import org.helmfree.linalg.Complex;

/** A few real functions θ of time, each of size about 1 and zero before time 0. */
public interface Signal {
    /** The one function that is 1 from time 0 on. */
    Signal STEP = new UnitStep();

    /** The number of functions. */
    int size();

    /** Every function's value at a time; at a jump, the value before it. */
    double[] values(double time);

    /** The ends, from 0 on, of the stretches on which each function is a polynomial of degree 15 or less. */
    double[] edges();

    /**
     * How modes that decay at these rates μ respond: the integral of e<sup>−μ(t − τ)</sup>·θ(τ) up to each time t.
     *
     * @param times ascending
     * @return indexed by function, rate and time
     */
    double[][][] responses(double[] rates, double[] times);

    /** The Laplace transform of each function, for an s with a positive real part. */
    Complex[] transform(Complex s);

    /** The highest of the functions' root-mean-square angular frequencies, not counting jumps. */
    double frequency();

    /** A time at which the first function is largest. */
    double peakTime();
}
