package org.helmfree.particular.internal.rbf;

import java.util.stream.IntStream;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.solver.Task;

/**
 * The low corners of the lattice cells that meet the domain once it is widened by a cube of half side δ. The constants
 * are empirical: they trade boundary nodes against the chance of missing a cell that the boundary only grazes.
 */
final class LatticePoints {
    /** Boundary nodes to a cell, by dimension: they stand for the boundary in the test of a cell. */
    private static final double[] NODES_PER_CELL = {0, 0, 6, 2};

    private static final double LEAST_DENSITY = 24;

    private final Task task;
    private final double spacing;
    private final double delta;
    private final double[] first;
    private final double[] counts;

    /** A lattice through the origin; all lengths are the frame's. */
    LatticePoints(Task task, double[] origin, double spacing, double delta) {
        this.task = task;
        this.spacing = spacing;
        this.delta = delta;
        Domain domain = task.domain();
        first = new double[origin.length];
        counts = new double[origin.length];
        for (int axis = 0; axis < origin.length; axis++) {
            first[axis] =
                    origin[axis] + spacing * (Math.floor((domain.min()[axis] - delta - origin[axis]) / spacing) - 1);
            counts[axis] = Math.ceil((domain.max()[axis] + delta - first[axis]) / spacing) + 2;
        }
    }

    /** The number of points in the lattice's bounding box. */
    double bound() {
        double bound = 1;
        for (double count : counts) {
            bound *= count;
        }
        return bound;
    }

    Points points() {
        int dimension = first.length;
        int[] sizes = new int[dimension];
        double[][] nodes = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            sizes[axis] = (int) counts[axis];
            nodes[axis] = new double[sizes[axis]];
            for (int j = 0; j < sizes[axis]; j++) {
                nodes[axis][j] = first[axis] + j * spacing;
            }
        }
        Points all = AxisBox.cube(new double[dimension], 1).grid(nodes);
        boolean[] inside = task.domain().contains(all);
        double[] near = nearBoundary(sizes).data();
        return all.select(IntStream.range(0, inside.length)
                .filter(i -> inside[i] || near[i] > 0)
                .toArray());
    }

    /** How many boundary nodes are within δ of each cell: each marks the corners of its block, and sums fill it in. */
    private Tensor nearBoundary(int[] sizes) {
        int dimension = sizes.length;
        Tensor marks = new Tensor(false, sizes);
        double[] data = marks.data();
        Points boundary = task.boundary()
                .nodes(Math.max(LEAST_DENSITY, NODES_PER_CELL[dimension] / spacing))
                .points();
        for (int i = 0; i < boundary.size(); i++) {
            for (int corner = 0; corner < 1 << dimension; corner++) {
                int at = 0;
                for (int axis = 0; axis < dimension; axis++) {
                    double place = boundary.axis(axis)[i] - first[axis];
                    double index = (corner >> axis & 1) == 0
                            ? Math.floor((place - delta) / spacing)
                            : Math.floor((place + delta) / spacing) + 1;
                    at = at * sizes[axis] + Math.max(0, Math.min(sizes[axis] - 1, (int) index));
                }
                data[at] += Integer.bitCount(corner) % 2 == 0 ? 1 : -1;
            }
        }
        for (int axis = 0; axis < dimension; axis++) {
            int stride = marks.stride(axis);
            for (int at = 0; at < data.length; at++) {
                data[at] += at / stride % sizes[axis] > 0 ? data[at - stride] : 0;
            }
        }
        return marks;
    }
}
