package org.helmfree.timeint.internal.history;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * Places at which to watch data.
 *
 * @param points the positions
 * @param normals the outward normals, on the boundary
 */
public record Probes(Points points, @Nullable Points normals) {
    /** Stands for the inside of the domain where a boundary condition's index is expected. */
    public static final int INSIDE = -1;

    /** Places to the domain's size at fineness 1, by dimension. Empirical: more see narrower data, and cost more. */
    private static final int[] INSIDE_DENSITY = {0, 0, 28, 14};

    private static final int[] BOUNDARY_DENSITY = {0, 0, 80, 16};

    /** (√5 − 1)/2, whose multiples modulo 1 are spread most evenly. */
    private static final double GOLDEN = 0.6180339887498949;

    /**
     * Places spread over the domain, or over the stretch on which a condition holds.
     *
     * @param fineness 1 for a few hundred of them; their spacing falls as it grows
     */
    public static Probes over(Task task, int condition, double fineness) {
        int dimension = task.domain().dimension();
        double density = fineness / task.domain().size();
        if (condition == INSIDE) {
            return task.domain().isExterior()
                    ? new Probes(task.samples(), null)
                    : new Probes(
                            task.domain()
                                    .interior(INSIDE_DENSITY[dimension] * density)
                                    .points(),
                            null);
        }
        BoundaryNodes nodes = task.boundary().nodes(BOUNDARY_DENSITY[dimension] * density);
        return new Probes(nodes.points(), nodes.normals()).select(where(nodes, condition));
    }

    /** The indices of the nodes at which a condition holds. */
    public static int[] where(BoundaryNodes nodes, int condition) {
        return where(nodes.conditions(), condition);
    }

    private static int[] where(int[] conditions, int condition) {
        int[] found = new int[conditions.length];
        int count = 0;
        for (int i = 0; i < conditions.length; i++) {
            if (conditions[i] == condition) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The number of places. */
    public int size() {
        return points.size();
    }

    /** The places with these indices. */
    public Probes select(int[] indices) {
        return new Probes(points.select(indices), normals == null ? null : normals.select(indices));
    }

    /** Those of these places on a face at which a condition holds. */
    Probes under(Task task, Boundary.Face face, int condition) {
        return select(where(task.boundary().conditionsAt(face, points, Objects.requireNonNull(normals)), condition));
    }

    /** These places, and then others. */
    public Probes and(Probes others) {
        if (others.size() == 0) {
            return this;
        }
        return new Probes(
                Points.join(List.of(points, others.points)),
                normals == null || others.normals == null ? null : Points.join(List.of(normals, others.normals)));
    }

    /** At most this many of the places, scattered among them. */
    public Probes few(int most) {
        if (size() <= most) {
            return this;
        }
        int[] indices = new int[most];
        for (int i = 0; i < most; i++) {
            indices[i] = (int) ((i + scatter(i)) * size() / most);
        }
        return select(indices);
    }

    /** A sequence in (0, 1) that has no period, so that samples placed by it do not alias. */
    static double scatter(int index) {
        return (index + 1) * GOLDEN % 1;
    }

    /** The places, at time 0. */
    public Sample sample() {
        return normals == null ? Sample.of(points) : Sample.of(points).withNormals(normals);
    }

    /** One place, at each of these times. */
    private Sample through(int place, double[] times) {
        int[] same = new int[times.length];
        Arrays.fill(same, place);
        return select(same).sample().withTimes(times);
    }

    /**
     * Real data by place and time.
     *
     * @param last the last time at which the problem needs them; after it, what is undefined counts as zero
     */
    double[][] read(Data data, double[] times, double last) {
        double[][] values = new double[size()][];
        for (int i = 0; i < values.length; i++) {
            values[i] = data.evaluate(through(i, times)).re();
            for (int n = 0; n < times.length; n++) {
                if (!Double.isFinite(values[i][n])) {
                    values[i][n] = times[n] > last
                            ? 0
                            : data.evaluateFinite(through(i, new double[] {times[n]}))
                                    .re(0);
                }
            }
        }
        return values;
    }
}
