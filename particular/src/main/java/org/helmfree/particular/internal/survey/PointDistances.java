package org.helmfree.particular.internal.survey;

import java.util.Arrays;
import org.helmfree.geometry.Points;
import org.helmfree.particular.internal.tensor.AxisBox;

/** Distances from one point to many. */
public final class PointDistances {
    private PointDistances() {}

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

    /** At most so many of the points, each the farthest from those before it, so that any first few stand for all. */
    public static Points farthestFirst(Points points, int most) {
        int[] chosen = new int[Math.min(most, points.size())];
        double[] gaps = new double[points.size()];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        for (int n = 1; n < chosen.length; n++) {
            double[] distances = from(points.get(chosen[n - 1]), points);
            for (int i = 0; i < gaps.length; i++) {
                gaps[i] = Math.min(gaps[i], distances[i]);
                chosen[n] = gaps[i] > gaps[chosen[n]] ? i : chosen[n];
            }
        }
        return points.select(chosen);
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
