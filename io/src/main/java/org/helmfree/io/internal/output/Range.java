package org.helmfree.io.internal.output;

import org.helmfree.linalg.Vector;

/** The least and the greatest of some finite numbers. */
public record Range(double low, double high) {
    /** Of no numbers. */
    public static final Range NONE = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Widened to hold those of the values that are finite. */
    public Range with(double... values) {
        double least = low;
        double greatest = high;
        for (double value : values) {
            if (Double.isFinite(value)) {
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
        }
        return new Range(least, greatest);
    }

    /** Widened to hold real and imaginary parts. */
    public Range with(Vector values) {
        double[] im = values.im();
        return im == null ? with(values.re()) : with(values.re()).with(im);
    }

    /** Widened to hold another. */
    public Range with(Range other) {
        return with(other.low, other.high);
    }

    /** Whether it holds no number. */
    public boolean isEmpty() {
        return low > high;
    }

    /** The largest absolute value; 0 if it is empty. */
    public double largest() {
        return isEmpty() ? 0 : Math.max(Math.abs(low), Math.abs(high));
    }

    /** The distance between its ends. */
    public double width() {
        return high - low;
    }

    /** Where a value lies: 0 at the low end, 1 at the high end. */
    public double share(double value) {
        return (value - low) / width();
    }

    /** The value at a {@link #share}, with both ends exact. */
    public double at(double share) {
        return share == 1 ? high : low + share * width();
    }

    /** Whether a value lies in it. */
    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    /** With a margin at both ends. */
    public Range padded(double margin) {
        return new Range(low - margin, high + margin);
    }
}
