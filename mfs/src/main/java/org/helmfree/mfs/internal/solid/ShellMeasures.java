package org.helmfree.mfs.internal.solid;

import java.util.Arrays;
import org.helmfree.internal.topology.Vector3;

/** The area of a closed surface and, from a grid on each face, about its bounding box. */
final class ShellMeasures {
    private static final int GRID = 8;

    private final double[] min = new double[3];
    private final double[] max = new double[3];
    private double area;

    ShellMeasures() {
        Arrays.fill(min, Double.POSITIVE_INFINITY);
        Arrays.fill(max, Double.NEGATIVE_INFINITY);
    }

    void add(FaceLattice face) {
        area += face.area();
        for (double u = 0; u <= GRID; u++) {
            for (double v = 0; v <= GRID; v++) {
                Vector3 point = face.at(u / GRID, v / GRID).position();
                for (int axis = 0; axis < 3; axis++) {
                    min[axis] = Math.min(min[axis], point.get(axis));
                    max[axis] = Math.max(max[axis], point.get(axis));
                }
            }
        }
    }

    double area() {
        return area;
    }

    /** The length of the box's shortest side. */
    double thickness() {
        return Math.min(max[0] - min[0], Math.min(max[1] - min[1], max[2] - min[2]));
    }

    /** Where a point goes when the box is widened by a distance on every side, or narrowed by a negative one. */
    Vector3 inflated(Vector3 point, double distance) {
        double[] moved = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double share = (2 * point.get(axis) - min[axis] - max[axis]) / (max[axis] - min[axis]);
            moved[axis] = point.get(axis) + distance * share;
        }
        return Vector3.of(moved, 0);
    }
}
