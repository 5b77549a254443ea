package org.helmfree.timeint.internal.reaction;

/**
 * An error, carried through the growth or decay that follows each of its causes.
 *
 * @param size its root mean square now
 * @param peak the largest that it has been
 */
record Carried(double size, double peak) {
    static final Carried NONE = new Carried(0, 0);

    /** Any larger error means no more, and might overflow. */
    private static final double HUGE = 1e100;

    /** Errors are taken to be small while they stay below this share of the range of u. */
    private static final double LINEAR = 0.1;

    /** After a step over which errors grow by the exponential of {@code growth}, and which adds one evenly. */
    Carried after(double growth, double added) {
        double exponent = Math.min(growth, Math.log(HUGE));
        double spread = exponent == 0 ? 1 : Math.expm1(exponent) / exponent;
        double next = Math.min(HUGE, size * Math.exp(exponent) + added * spread);
        return new Carried(next, Math.max(peak, next));
    }

    /** With this much more. */
    Carried plus(double added) {
        return after(0, added);
    }

    /**
     * Whether it has been as large as the changes of u. It may then have taken u to another state, or to the right one
     * too soon, and that it decays there says nothing.
     */
    boolean hasSaturated(double range) {
        return peak > LINEAR * range && size < LINEAR * peak;
    }

    /** The error that it stands for, in a solution that covers a range. */
    double error(double range) {
        return hasSaturated(range) ? Math.max(size, Math.min(peak, range)) : size;
    }
}
