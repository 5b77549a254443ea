package org.helmfree.geometry;

import org.helmfree.Data;
import org.helmfree.internal.data.FramedData;

/**
 * Coordinates centred on a domain and scaled to about size 1, in which the solvers work so that units and origin do not
 * matter: {@code user = centre + unit * framed}.
 */
public final class Frame {
    /** The user's own coordinates. */
    public static final Frame IDENTITY = new Frame(new double[3], 1);

    private final double[] centre;
    private final double unit;

    private Frame(double[] centre, double unit) {
        this.centre = centre;
        this.unit = unit;
    }

    /** The frame of a domain. Its unit is a power of two, so that scaling rounds nothing. */
    public static Frame of(Domain domain) {
        double exponent = Math.rint(Math.log(domain.size() / 2) / Math.log(2));
        return new Frame(domain.centre(), Math.scalb(1.0, (int) exponent));
    }

    /** The user's length that is 1 in the frame. */
    public double unit() {
        return unit;
    }

    /** One of the user's coordinates, in the frame. */
    public double enter(int axis, double coordinate) {
        return (coordinate - centre[axis]) / unit;
    }

    /** The user's points, in the frame. */
    public Points enter(Points points) {
        double[][] axes = new double[points.dimension()][points.size()];
        for (int axis = 0; axis < axes.length; axis++) {
            double[] from = points.axis(axis);
            for (int i = 0; i < from.length; i++) {
                axes[axis][i] = enter(axis, from[i]);
            }
        }
        return Points.ofAxes(axes);
    }

    /**
     * The user's data, to be read at points of the frame.
     *
     * @param factor what their values are multiplied by
     * @param key the key of the problem file to blame for a value that is not finite
     */
    public Data enter(Data data, double factor, String key) {
        return FramedData.of(data, this, factor, key);
    }

    /** Points of the frame, in the user's coordinates. */
    public Points leave(Points points) {
        double[][] axes = new double[points.dimension()][points.size()];
        for (int axis = 0; axis < axes.length; axis++) {
            double[] from = points.axis(axis);
            for (int i = 0; i < from.length; i++) {
                axes[axis][i] = centre[axis] + unit * from[i];
            }
        }
        return Points.ofAxes(axes);
    }
}
