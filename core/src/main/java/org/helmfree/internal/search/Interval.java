package org.helmfree.internal.search;

/**
 * The reals from one bound to another, either of which may be infinite. Bounds are rounded to nearest, as the values
 * that they enclose are. A bound that is NaN becomes infinite, and zero times anything is zero.
 *
 * @param low the lower bound
 * @param high the upper bound
 */
public record Interval(double low, double high) {
    public static final Interval ZERO = of(0);
    public static final Interval ONE = of(1);
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Interval {
        low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low;
        high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high;
    }

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    /** From the lesser of two numbers to the greater. */
    public static Interval between(double one, double other) {
        return new Interval(Math.min(one, other), Math.max(one, other));
    }

    public static Interval around(double centre, double radius) {
        return new Interval(centre - radius, centre + radius);
    }

    public double width() {
        return low == high ? 0 : high - low;
    }

    public double middle() {
        return low / 2 + high / 2;
    }

    /** The largest modulus. */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    /** The least modulus. */
    public double mignitude() {
        return contains(0) ? 0 : Math.min(Math.abs(low), Math.abs(high));
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    public boolean isZero() {
        return low == 0 && high == 0;
    }

    public Interval plus(Interval other) {
        return new Interval(low + other.low, high + other.high);
    }

    public Interval plus(double shift) {
        return new Interval(low + shift, high + shift);
    }

    public Interval minus(Interval other) {
        return new Interval(low - other.high, high - other.low);
    }

    public Interval negated() {
        return new Interval(-high, -low);
    }

    public Interval times(double factor) {
        return between(product(low, factor), product(high, factor));
    }

    public Interval times(Interval other) {
        double a = product(low, other.low);
        double b = product(low, other.high);
        double c = product(high, other.low);
        double d = product(high, other.high);
        return new Interval(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    public Interval reciprocal() {
        if (low > 0 || high < 0) {
            return new Interval(1 / high, 1 / low);
        }
        if (low == 0 && high > 0) {
            return new Interval(1 / high, Double.POSITIVE_INFINITY);
        }
        return high == 0 && low < 0 ? new Interval(Double.NEGATIVE_INFINITY, 1 / low) : ALL;
    }

    public Interval over(Interval other) {
        if (other.contains(0)) {
            return times(other.reciprocal());
        }
        return between(low / other.low, low / other.high).hull(between(high / other.low, high / other.high));
    }

    public Interval abs() {
        return new Interval(mignitude(), magnitude());
    }

    public Interval squared() {
        return new Interval(mignitude() * mignitude(), magnitude() * magnitude());
    }

    /** The least interval that holds both. */
    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** The common part; if there is none, this interval's end that is nearest the other. */
    public Interval within(Interval other) {
        return new Interval(Math.min(high, Math.max(low, other.low)), Math.max(low, Math.min(high, other.high)));
    }

    /** A product in which zero outweighs infinity. */
    public static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
