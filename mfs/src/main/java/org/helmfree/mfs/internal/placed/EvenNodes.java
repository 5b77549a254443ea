package org.helmfree.mfs.internal.placed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * Boundary nodes spread evenly, with no regard to corners.
 *
 * @param task whose checkpoint is called in long work, if any
 */
record EvenNodes(Domain domain, Boundary boundary, @Nullable Task task) {
    /** In 3D an exact number of nodes is picked from this many times as many. */
    private static final int CANDIDATES = 8;

    /** Points on which an arc's length is measured. */
    private static final int RULER = 16;

    EvenNodes(Task task) {
        this(task.domain(), task.boundary(), task);
    }

    /** A Gauss rule with at least this many nodes, and not many more if the boundary has few pieces. */
    BoundaryNodes atLeast(int count) {
        double power = 1.0 / (domain.dimension() - 1);
        double density = Math.pow(count, power) / (4 * domain.size());
        BoundaryNodes nodes = boundary.nodes(density);
        while (nodes.size() < count) {
            density *= Math.max(1.05, Math.pow((double) count / nodes.size(), power));
            nodes = boundary.nodes(density);
        }
        return nodes;
    }

    /** Exactly this many. In 2D they start at the first arc's start, and are even in each arc's own parameter. */
    BoundaryNodes exactly(int count) {
        return domain.dimension() == 2 ? alongArcs(count) : farthestApart(count);
    }

    private BoundaryNodes alongArcs(int count) {
        List<Boundary.Arc> arcs = new ArrayList<>();
        for (List<Boundary.Arc> loop : boundary.loops()) {
            arcs.addAll(loop);
        }
        double[] jet = new double[4];
        double[] ends = new double[arcs.size() + 1];
        for (int arc = 0; arc < arcs.size(); arc++) {
            ends[arc + 1] = ends[arc];
            for (int i = 0; i < RULER; i++) {
                arcs.get(arc).curve().at((i + 0.5) / RULER, jet);
                ends[arc + 1] += Math.hypot(jet[2], jet[3]) / RULER;
            }
        }
        // A corner has no normal, so the nodes of an outline that has any start half a step on.
        double start = arcs.size() == 1 ? 0 : 0.5;
        double step = ends[arcs.size()] / count;
        double[][] axes = new double[4][count];
        double[] weights = new double[count];
        int[] conditions = new int[count];
        for (int i = 0, arc = 0; i < count; i++) {
            while ((i + start) * step >= ends[arc + 1]) {
                arc++;
            }
            double length = ends[arc + 1] - ends[arc];
            arcs.get(arc).curve().at(((i + start) * step - ends[arc]) / length, jet);
            double speed = Math.hypot(jet[2], jet[3]);
            axes[0][i] = jet[0];
            axes[1][i] = jet[1];
            axes[2][i] = jet[3] / speed;
            axes[3][i] = -jet[2] / speed;
            weights[i] = step * speed / length;
            conditions[i] = arcs.get(arc).condition();
        }
        return boundary.nodes(Points.ofAxes(axes[0], axes[1]), Points.ofAxes(axes[2], axes[3]), weights, conditions);
    }

    /** Each node is the candidate farthest from those before it. */
    private BoundaryNodes farthestApart(int count) {
        BoundaryNodes candidates = atLeast(CANDIDATES * count);
        double[] gaps = new double[candidates.size()];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        int[] chosen = new int[count];
        int[] conditions = new int[count];
        for (int k = 0, next = 0; k < count; k++) {
            if (task != null) {
                task.checkpoint();
            }
            chosen[k] = next;
            conditions[k] = candidates.conditions()[next];
            double[] last = candidates.points().get(next);
            for (int i = 0; i < gaps.length; i++) {
                double square = 0;
                for (int axis = 0; axis < last.length; axis++) {
                    double gap = candidates.points().axis(axis)[i] - last[axis];
                    square += gap * gap;
                }
                gaps[i] = Math.min(gaps[i], square);
            }
            for (int i = 0; i < gaps.length; i++) {
                next = gaps[i] > gaps[next] ? i : next;
            }
        }
        double[] weights = new double[count];
        Arrays.fill(weights, Arrays.stream(candidates.weights()).sum() / count);
        return boundary.nodes(
                candidates.points().select(chosen), candidates.normals().select(chosen), weights, conditions);
    }
}
