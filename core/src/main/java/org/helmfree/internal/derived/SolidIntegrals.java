package org.helmfree.internal.derived;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** Integrals over a solid, by its own rule. */
final class SolidIntegrals {
    private static final double FIRST_DENSITY = 3;
    private static final double GROWTH = 1.5;
    private static final int MOST_NODES = 400_000;
    private static final int BATCH = 512;

    /** The widest gap between Gauss nodes, times their density. */
    private static final double GAP = Math.PI / 2;

    /** A spot can fall between nodes that are this many of the equation's own lengths apart. */
    private static final double HIDING = 4;

    /** Points along each ray from a seed. */
    private static final int RAY = 4;

    private SolidIntegrals() {}

    /**
     * Raises the density of the rule until two in a row agree, and they miss nothing at the seeds.
     *
     * @param rate the inverse of the width of the narrowest spot that the fields can have
     */
    static Estimated over(Task task, Fields fields, Points seeds, double rate, double tolerance, Vector absolute) {
        double density = Math.max(FIRST_DENSITY / Scales.unit(task), Math.sqrt(Scales.rate(task)) / 2);
        Estimated latest =
                sum(task, fields, task.domain().interior(density), () -> false).orElseThrow();
        for (boolean first = true; ; first = false) {
            density *= GROWTH;
            Quadrature rule = task.domain().interior(density);
            Optional<Estimated> finer = sum(task, fields, rule, first ? () -> false : task::isOutOfTime);
            if (finer.isEmpty()) {
                return latest;
            }
            latest = finer.get().comparedWith(latest);
            if (rate * GAP / density > HIDING) {
                latest = latest.doubting(unseen(task, fields, seeds, GAP / density));
            }
            if (latest.meets(tolerance, absolute.maxAbs()) || rule.weights().length > MOST_NODES) {
                return latest;
            }
        }
    }

    /** Empty if it was stopped. */
    private static Optional<Estimated> sum(Task task, Fields fields, Quadrature rule, BooleanSupplier stop) {
        int size = rule.weights().length;
        Vector[] parts = new Vector[(size + BATCH - 1) / BATCH];
        double[][] moduli = new double[parts.length][fields.size()];
        task.workers().forEach(parts.length, i -> {
            if (stop.getAsBoolean()) {
                return;
            }
            int to = Math.min(size, (i + 1) * BATCH);
            double[] weights = Arrays.copyOfRange(rule.weights(), i * BATCH, to);
            Matrix values = fields.evaluate(rule.points().slice(i * BATCH, to), null);
            parts[i] = values.transposeTimes(Vector.of(weights));
            for (int k = 0; k < weights.length; k++) {
                Vector row = values.row(k);
                for (int f = 0; f < row.size(); f++) {
                    moduli[i][f] += weights[k] * row.abs(f);
                }
            }
        });
        if (stop.getAsBoolean()) {
            return Optional.empty();
        }
        Vector sum = Vector.zeros(fields.size());
        Vector modulus = Vector.zeros(fields.size());
        for (int i = 0; i < parts.length; i++) {
            sum = sum.plus(parts[i]);
            modulus = modulus.plus(Vector.of(moduli[i]));
        }
        return Optional.of(new Estimated(sum, modulus.times(Math.ulp(1.0)), modulus.maxAbs(), 0));
    }

    /**
     * A bound on what nodes a gap apart may miss around the seeds. A spot shows as a second difference that is far larger
     * at the start of a ray than further along it, and is counted as if it filled its cube of the gap's size.
     */
    private static Vector unseen(Task task, Fields fields, Points seeds, double gap) {
        Map<List<Long>, double[]> cubes = new HashMap<>();
        for (int s = 0; s < seeds.size(); s++) {
            double[] seed = seeds.get(s);
            List<Long> cube =
                    Arrays.stream(seed).mapToObj(x -> Math.round(x / gap)).toList();
            double[] heights = cubes.computeIfAbsent(cube, key -> new double[fields.size()]);
            Matrix values = fields.evaluate(rays(task, seed, gap / 2), null);
            for (int i = 0; i < values.rows(); i += RAY) {
                Vector near = bend(values, i);
                Vector far = bend(values, i + 1);
                Arrays.setAll(heights, f -> Math.max(heights[f], near.abs(f) - 3 * far.abs(f)));
            }
        }
        Vector sum = Vector.zeros(fields.size());
        for (double[] heights : cubes.values()) {
            sum = sum.plus(gap * gap * gap, Vector.of(heights));
        }
        return sum;
    }

    /** The rays along the axes that stay inside the domain, one after another. */
    private static Points rays(Task task, double[] seed, double step) {
        List<Points> rays = new ArrayList<>(List.of(Points.none(3)));
        for (int side = 0; side < 6; side++) {
            double[][] axes = new double[3][RAY];
            for (int axis = 0; axis < 3; axis++) {
                double start = seed[axis];
                double stride = axis != side / 2 ? 0 : side % 2 == 0 ? step : -step;
                Arrays.setAll(axes[axis], i -> start + i * stride);
            }
            boolean[] inside = task.domain().contains(Points.ofAxes(axes));
            if (IntStream.range(0, RAY).allMatch(i -> inside[i])) {
                rays.add(Points.ofAxes(axes));
            }
        }
        return Points.join(rays);
    }

    private static Vector bend(Matrix values, int first) {
        return values.row(first).plus(-2, values.row(first + 1)).plus(values.row(first + 2));
    }
}
