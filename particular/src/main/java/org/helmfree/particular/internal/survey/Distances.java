package org.helmfree.particular.internal.survey;

import org.helmfree.geometry.Points;
import org.helmfree.particular.internal.tensor.AxisBox;

/** Distances from one point to many. */
public final class Distances {
    private Distances() {}

    public static double[] from(double[] centre, Points points) {
        double[] distances = new double[points.size()];
        for (int axis = 0; axis < centre.length; axis++) {
            double[] coordinates = points.axis(axis);
            double origin = centre[axis];
            for (int i = 0; i < distances.length; i++) {
                distances[i] += (coordinates[i] - origin) * (coordinates[i] - origin);
            }
        }
        for (int i = 0; i < distances.length; i++) {
            distances[i] = Math.sqrt(distances[i]);
        }
        return distances;
    }

    /** Unit vectors that point all ways, with no symmetry. */
    public static Points directions(int dimension, int count) {
        double[] origin = new double[dimension];
        Points directions = AxisBox.cube(origin, 1).scatter(count);
        double[] lengths = from(origin, directions);
        for (int axis = 0; axis < dimension; axis++) {
            for (int i = 0; i < count; i++) {
                directions.axis(axis)[i] /= lengths[i];
            }
        }
        return directions;
    }

    public static double between(double[] a, double[] b) {
        return from(a, Points.of(b))[0];
    }
}
