package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.internal.topology.Partition;
import org.helmfree.internal.topology.PlaneTopology;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Task;

/** Where the modes of a plane domain are singular: at corners, where the condition changes, and inside round holes. */
final class Spots {
    /** More would multiply the nodes. The strongest are kept. */
    private static final int MOST = 16;

    /** What a singularity r<sup>ν</sup> costs a plain rule falls by this factor for each unit of ν. */
    private static final double FALL = 1e-4;

    /** A hole's logarithm counts as this power. */
    private static final double HOLE = 0.6;

    private static final int SAMPLES = 8;

    private record Spot(double x, double y, double harm) implements Comparable<Spot> {
        @Override
        public int compareTo(Spot other) {
            return Double.compare(other.harm, harm);
        }
    }

    private Spots() {}

    /** Those that would keep a plain quadrature rule from an accuracy. */
    static Points of(Task task, double accuracy) {
        List<Spot> spots = new ArrayList<>();
        List<List<Boundary.Arc>> loops = task.boundary().loops();
        for (int n = 0; n < loops.size(); n++) {
            List<PlaneTopology.Corner> corners =
                    Partition.of(task.boundary()).plane().corners(n);
            for (int i = 1; i <= corners.size(); i++) {
                spots.add(at(corners.get(i % corners.size()).vertex()));
            }
            if (n > 0) {
                spots.add(middle(loops.get(n)));
            }
        }
        spots.sort(null);
        int count = 0;
        while (count < Math.min(MOST, spots.size()) && spots.get(count).harm() > accuracy) {
            count++;
        }
        double[][] axes = new double[task.domain().dimension()][count];
        for (int i = 0; i < count; i++) {
            axes[0][i] = spots.get(i).x();
            axes[1][i] = spots.get(i).y();
        }
        return Points.ofAxes(axes);
    }

    private static Spot at(PlaneTopology.Vertex vertex) {
        double power = vertex.exponent();
        double strength = Math.abs(power - Math.max(1, Math.rint(power)));
        return new Spot(vertex.x(), vertex.y(), strength > 0 ? strength * Math.pow(FALL, power) : 0);
    }

    private static Spot middle(List<Boundary.Arc> hole) {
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
        return new Spot(x, y, Math.pow(FALL, HOLE));
    }
}
