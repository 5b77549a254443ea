package org.helmfree.timeint.internal.space;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/** How far two answers are apart, in all that a task asks for. */
public final class SolutionDistance {
    /** Gradients and fluxes are held to this many times the tolerance, as {@link Targets} says. */
    private static final double DERIVED_SLACK = 100;

    /** If the whole field is wanted, it is compared at so many nodes. Empirical: each costs an evaluation. */
    private static final int FIELD_NODES = 256;

    private final Fields one;
    private final Fields other;
    private double largestGap;
    private double largestValue;

    private SolutionDistance(Fields one, Fields other) {
        this.one = one;
        this.other = other;
    }

    /** The largest modulus of any of the fields at the points. */
    public static double largest(Fields fields, Points points) {
        double largest = 0;
        for (PointBatch batch : PointBatch.split(points)) {
            Matrix values = fields.evaluate(batch.points(), null);
            for (int i = 0; i < values.rows(); i++) {
                largest = Math.max(largest, values.row(i).maxAbs());
            }
        }
        return largest;
    }

    /** The largest difference at the points. */
    public static double at(Points points, Fields one, Fields other) {
        return new SolutionDistance(one, other).scan(points, -1).largestGap;
    }

    /**
     * The largest difference at the task's targets, and at least the root mean square over the domain, since two fields
     * may cross at a point by chance. Gradients and fluxes count on their own scales, as shares of the magnitude.
     */
    static double between(Task task, ModalSpace space, ModalSolution coarse, ModalSolution fine, double magnitude) {
        Fields one = coarse.fields();
        Fields other = fine.fields();
        Targets targets = task.targets();
        Points spread = task.interiorSamples();
        double distance =
                Math.max(at(targets.points(), one, other), new SolutionDistance(one, other).rootMeanSquare(spread));
        if (coarse.nearby().isPresent() && fine.nearby().isPresent()) {
            distance = Math.max(
                    distance,
                    new SolutionDistance(coarse.nearby().get(), fine.nearby().get()).rootMeanSquare(spread));
        }
        if (targets.everywhere()) {
            distance = Math.max(distance, at(space.spreadNodes(FIELD_NODES), one, other));
        }
        double derived = targets.fluxes().isEmpty() ? 0 : new SolutionDistance(one, other).fluxes(task, space);
        if (targets.gradient()) {
            SolutionDistance wanted = new SolutionDistance(one, other);
            SolutionDistance elsewhere = new SolutionDistance(one, other);
            for (int axis = 0; axis < spread.dimension(); axis++) {
                wanted.scan(targets.points(), axis);
                elsewhere.scan(spread, axis);
            }
            double scale = Math.max(wanted.largestValue, elsewhere.largestValue) + magnitude;
            derived = Math.max(derived, scale > 0 ? wanted.largestGap / scale : 0);
        }
        return Math.max(distance, derived * magnitude / DERIVED_SLACK);
    }

    /** Compares the values or, unless the axis is negative, the derivatives along it. */
    private SolutionDistance scan(Points points, int axis) {
        for (PointBatch next : PointBatch.split(points)) {
            Points batch = next.points();
            @Nullable Points directions = axis < 0 ? null : Points.along(axis, batch.dimension(), batch.size());
            Matrix first = one.evaluate(batch, directions);
            Matrix second = other.evaluate(batch, directions);
            for (int i = 0; i < batch.size(); i++) {
                largestGap =
                        Math.max(largestGap, first.row(i).minus(second.row(i)).maxAbs());
                largestValue = Math.max(largestValue, second.row(i).maxAbs());
            }
        }
        return this;
    }

    /** The root mean square of the difference at the points, at the time when it is largest. */
    private double rootMeanSquare(Points points) {
        Matrix first = one.evaluate(points, null);
        Matrix second = other.evaluate(points, null);
        double largest = 0;
        for (int n = 0; n < first.columns(); n++) {
            largest = Math.max(largest, first.column(n).minus(second.column(n)).norm());
        }
        return largest / Math.sqrt(Math.max(1, points.size()));
    }

    /** The largest difference in the flux under any one condition, as a share of all that crosses the boundary. */
    private double fluxes(Task task, ModalSpace space) {
        BoundaryNodes nodes = task.boundary().nodes(space.wavenumber());
        Matrix first = one.evaluate(nodes.points(), nodes.normals());
        Matrix second = other.evaluate(nodes.points(), nodes.normals());
        for (int condition = 0; condition < task.boundary().values().size(); condition++) {
            Vector gaps = Vector.zeros(one.size());
            double crossing = 0;
            for (int i = 0; i < nodes.size(); i++) {
                double weight = nodes.weights()[i];
                crossing += weight * second.row(i).maxAbs();
                if (nodes.conditions()[i] == condition) {
                    gaps = gaps.plus(weight, first.row(i).minus(second.row(i)));
                }
            }
            largestGap = Math.max(largestGap, gaps.maxAbs());
            largestValue = crossing;
        }
        return largestValue > 0 ? largestGap / largestValue : 0;
    }
}
