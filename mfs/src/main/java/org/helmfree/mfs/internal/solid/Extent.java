package org.helmfree.mfs.internal.solid;

import java.util.Arrays;
import java.util.List;

/** About the bounding box of a closed surface. */
final class Extent {
    private static final int GRID = 8;

    private final double[] min = new double[3];
    private final double[] max = new double[3];

    Extent(List<FaceLattice> sheets) {
        Arrays.fill(min, Double.POSITIVE_INFINITY);
        Arrays.fill(max, Double.NEGATIVE_INFINITY);
        for (FaceLattice sheet : sheets) {
            for (double u = 0; u <= GRID; u++) {
                for (double v = 0; v <= GRID; v++) {
                    Vector3 point = sheet.at(u / GRID, v / GRID).position();
                    for (int axis = 0; axis < 3; axis++) {
                        min[axis] = Math.min(min[axis], point.get(axis));
                        max[axis] = Math.max(max[axis], point.get(axis));
                    }
                }
            }
        }
    }

    /** The length of its shortest side. */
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
