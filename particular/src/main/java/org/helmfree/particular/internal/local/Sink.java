package org.helmfree.particular.internal.local;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.survey.PointDistances;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Field;
import org.helmfree.solver.Task;

/** −ln r about a point in a hole. In the plane, it keeps the potential of a net source bounded far away. */
public final class Sink {
    /** Boundary nodes to the unit of length. Few will do, since any point well inside a hole serves. */
    private static final double DENSITY = 4;

    /** Depths tried behind each boundary node, each half the last. */
    private static final int DEPTHS = 20;

    private Sink() {}

    /** About the deepest point found, where it is easiest for the boundary fit to cancel. */
    public static Field inHole(Task task) {
        BoundaryNodes nodes = task.boundary().nodes(DENSITY);
        double[][] axes = new double[2][nodes.size() * DEPTHS];
        for (int at = 0; at < axes[0].length; at++) {
            double depth = Math.scalb(AxisBox.around(task.domain()).longestHalf(), -(at % DEPTHS));
            for (int axis = 0; axis < 2; axis++) {
                axes[axis][at] = nodes.points().axis(axis)[at / DEPTHS]
                        + depth * nodes.normals().axis(axis)[at / DEPTHS];
            }
        }
        Points trials = Points.ofAxes(axes);
        double[] depths = task.domain().signedDistance(trials);
        int deepest = 0;
        for (int at = 0; at < depths.length; at++) {
            deepest = depths[at] > depths[deepest] ? at : deepest;
        }
        return about(trials.get(deepest));
    }

    private static Field about(double[] centre) {
        return (points, directions) -> {
            double[] values = PointDistances.from(centre, points);
            for (int i = 0; i < values.length; i++) {
                values[i] = directions == null
                        ? -Math.log(values[i])
                        : ((centre[0] - points.axis(0)[i]) * directions.axis(0)[i]
                                        + (centre[1] - points.axis(1)[i])
                                                * directions.axis(1)[i])
                                / (values[i] * values[i]);
            }
            return Vector.of(values);
        };
    }
}
