package org.helmfree.internal.geometry;

import java.util.Arrays;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Frame;
import org.helmfree.internal.text.Notation;

/** A box with sides along the axes. In the plane z is 0. It grows while it is built, and is then left alone. */
public final class Bounds {
    /** Coordinates are trusted to this many units in their last place. */
    private static final int ULPS = 4;

    /** Volumes and squared distances of shapes between the inverse of this size and itself do not overflow. */
    private static final double LARGEST = 1e50;

    /** A shape smaller than this many roundings of its coordinates has lost its form. */
    private static final double FEWEST_ROUNDINGS = 1e3;

    private final double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    private final double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};

    /** Grows to hold a point. */
    public Bounds add(double x, double y, double z) {
        include(0, x, x);
        include(1, y, y);
        include(2, z, z);
        return this;
    }

    /** Grows to hold another box. */
    public Bounds add(Bounds other) {
        for (int axis = 0; axis < 3; axis++) {
            include(axis, other.low[axis], other.high[axis]);
        }
        return this;
    }

    private void include(int axis, double from, double to) {
        low[axis] = Math.min(low[axis], from);
        high[axis] = Math.max(high[axis], to);
    }

    /** A new box, wider by a margin on every side. */
    public Bounds widened(double margin) {
        return new Bounds()
                .add(low[0] - margin, low[1] - margin, low[2] - margin)
                .add(high[0] + margin, high[1] + margin, high[2] + margin);
    }

    /** A new box, in a frame's coordinates. */
    public Bounds in(Frame frame, int dimension) {
        Bounds framed = new Bounds();
        for (int axis = 0; axis < 3; axis++) {
            framed.low[axis] = axis < dimension ? frame.enter(axis, low[axis]) : 0;
            framed.high[axis] = axis < dimension ? frame.enter(axis, high[axis]) : 0;
        }
        return framed;
    }

    public double low(int axis) {
        return low[axis];
    }

    public double high(int axis) {
        return high[axis];
    }

    public double middle(int axis) {
        return (low[axis] + high[axis]) / 2;
    }

    public double width(int axis) {
        return high[axis] - low[axis];
    }

    public double diagonal() {
        return Norms.of(width(0), width(1), width(2));
    }

    /** The distance below which two points in the box cannot be told apart: a share of its size, plus rounding. */
    public double blur(double share) {
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            largest = Math.max(largest, Math.max(Math.abs(low[axis]), Math.abs(high[axis])));
        }
        return share * diagonal() + ULPS * Math.ulp(largest);
    }

    /** Refuses sizes that floating point cannot carry. */
    public void requireComputable() {
        double size = Math.max(width(0), Math.max(width(1), width(2)));
        if (!(size < LARGEST && size > 1 / LARGEST && size > FEWEST_ROUNDINGS * blur(0))) {
            throw new ProblemException(
                    "",
                    "the shape's size, " + Notation.format(size) + ", is past the limit of what can be computed",
                    "use units in which it is between 1e-50 and 1e50, and an origin within 1e11 sizes of it");
        }
    }

    /** The squared distance of a point; 0 inside. */
    public double squaredDistance(double x, double y, double z) {
        double dx = excess(0, x);
        double dy = excess(1, y);
        double dz = excess(2, z);
        return dx * dx + dy * dy + dz * dz;
    }

    private double excess(int axis, double at) {
        if (at < low[axis]) {
            return low[axis] - at;
        }
        return at > high[axis] ? at - high[axis] : 0;
    }

    /** Whether the boxes share a point. */
    public boolean meets(Bounds other) {
        for (int axis = 0; axis < 3; axis++) {
            if (other.low[axis] > high[axis] || other.high[axis] < low[axis]) {
                return false;
            }
        }
        return true;
    }

    /** In words, along so many axes. */
    public String span(int dimension) {
        double[] from = new double[dimension];
        double[] to = new double[dimension];
        Arrays.setAll(from, this::low);
        Arrays.setAll(to, this::high);
        return "from " + Notation.format(from) + " to " + Notation.format(to);
    }
}
