package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.internal.topology.Partition;
import org.helmfree.internal.topology.PlaneTopology;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Task;

/** Where the modes of a plane domain are singular: at corners, where the condition changes, and inside round holes. */
final class SingularPoints {
    // These constants are empirical. They trade the number of nodes against the error of quadrature.

    /** The rule is graded towards at most so many points, the strongest first. */
    private static final int MOST = 16;

    /** An ungraded rule's error from a singularity r<sup>ν</sup> falls by this factor for each unit of ν. */
    private static final double FALL = 1e-4;

    /** A hole's logarithm counts as this exponent. */
    private static final double HOLE = 0.6;

    /** Points on each arc of a hole, whose mean is taken for its centre. */
    private static final int SAMPLES = 8;

    private record Singularity(double x, double y, double cost) implements Comparable<Singularity> {
        @Override
        public int compareTo(Singularity other) {
            return Double.compare(other.cost, cost);
        }
    }

    private SingularPoints() {}

    /** Those that would keep an ungraded quadrature rule from an accuracy. */
    static Points of(Task task, double accuracy) {
        List<Singularity> found = new ArrayList<>();
        List<List<Boundary.Arc>> loops = task.boundary().loops();
        for (int n = 0; n < loops.size(); n++) {
            List<PlaneTopology.Corner> corners =
                    Partition.of(task.boundary()).plane().corners(n);
            for (int i = 1; i <= corners.size(); i++) {
                found.add(at(corners.get(i % corners.size()).vertex()));
            }
            if (n > 0) {
                found.add(centre(loops.get(n)));
            }
        }
        found.sort(null);
        int count = 0;
        while (count < Math.min(MOST, found.size()) && found.get(count).cost() > accuracy) {
            count++;
        }
        double[][] axes = new double[task.domain().dimension()][count];
        for (int i = 0; i < count; i++) {
            axes[0][i] = found.get(i).x();
            axes[1][i] = found.get(i).y();
        }
        return Points.ofAxes(axes);
    }

    private static Singularity at(PlaneTopology.Vertex vertex) {
        double exponent = vertex.exponent();
        double strength = Math.abs(exponent - Math.max(1, Math.rint(exponent)));
        return new Singularity(vertex.x(), vertex.y(), strength > 0 ? strength * Math.pow(FALL, exponent) : 0);
    }

    private static Singularity centre(List<Boundary.Arc> hole) {
        double[] at = new double[4];
        double x = 0;
        double y = 0;
        for (Boundary.Arc arc : hole) {
            for (int i = 0; i < SAMPLES; i++) {
                arc.curve().at((i + 0.5) / SAMPLES, at);
                x += at[0] / (SAMPLES * hole.size());
                y += at[1] / (SAMPLES * hole.size());
            }
        }
        return new Singularity(x, y, Math.pow(FALL, HOLE));
    }
}
