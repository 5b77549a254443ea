package org.helmfree.timeint.internal.reaction;

/**
 * An error that obeys e′ = rate·e + cause, integrated step by step.
 *
 * @param size its root mean square now
 * @param peak the largest that it has been
 */
record PropagatedError(double size, double peak) {
    static final PropagatedError NONE = new PropagatedError(0, 0);

    /** Any larger error means no more, and might overflow. */
    private static final double HUGE = 1e100;

    /** The linearisation is trusted while errors stay below this fraction of the range of u. Empirical. */
    private static final double LINEAR = 0.1;

    /** After a step with rate·length = {@code growth}, over which a constant cause adds up to {@code added}. */
    PropagatedError after(double growth, double added) {
        double exponent = Math.min(growth, Math.log(HUGE));
        double phi1 = exponent == 0 ? 1 : Math.expm1(exponent) / exponent;
        double next = Math.min(HUGE, size * Math.exp(exponent) + added * phi1);
        return new PropagatedError(next, Math.max(peak, next));
    }

    /** With this much more. */
    PropagatedError plus(double added) {
        return after(0, added);
    }

    /**
     * Whether it has left the linear range and then decayed. It may have taken u to another stable state, or to the
     * right one too soon, so that decay says nothing of the true error.
     */
    boolean hasSaturated(double range) {
        return peak > LINEAR * range && size < LINEAR * peak;
    }

    /** The error that it stands for, in a solution that covers a range. */
    double error(double range) {
        return hasSaturated(range) ? Math.max(size, Math.min(peak, range)) : size;
    }
}
