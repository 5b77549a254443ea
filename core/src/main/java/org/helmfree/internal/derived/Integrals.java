package org.helmfree.internal.derived;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.internal.geometry.Region;
import org.helmfree.internal.geometry.cells.Strip;
import org.helmfree.internal.geometry.cells.Sweep;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** Integrals of fields over a bounded domain. */
public final class Integrals {
    /** Above this rate a boundary layer could hide between the wall and the first Gauss node. */
    private static final double THIN_LAYER = 100;

    /** In the plane, the first boxes are about this long. */
    private static final double FIRST_BOX = 1;

    private static final double FIRST_DENSITY = 3;
    private static final double GROWTH = 1.5;
    private static final int MOST_NODES = 400_000;
    private static final int BATCH = 512;

    private Integrals() {}

    /**
     * One integral for each field, with quadrature to a tolerance relative to that of its modulus.
     *
     * @param times each field's time; 0 for a steady one
     * @param fieldErrors each field's error
     */
    public static Estimated over(Task task, Fields fields, List<Double> times, Vector fieldErrors, double tolerance) {
        double measure = task.domain().measure();
        Vector absolute = fieldErrors.times(Scales.UNNOTICED * measure);
        Estimated integrals = task.domain().dimension() == 3
                ? overSolid(task, fields, tolerance, absolute)
                : overPlane(task, fields, tolerance, absolute);
        return integrals.carrying(fieldErrors, measure);
    }

    private static Estimated overPlane(Task task, Fields fields, double tolerance, Vector absolute) {
        Cubature cubature = new Cubature(task, 2, fields.size());
        boolean crowd = Scales.rate(task) > THIN_LAYER;
        double[] line = new double[4];
        for (Strip strip : Sweep.strips(Region.of(task.domain()).bodies(), 0)) {
            strip.scanLine(0.5, line);
            cubature.add(
                    new OverStrip(strip, fields, crowd),
                    (int) Math.max(1, Math.ceil((line[3] - line[2]) / FIRST_BOX)),
                    (int) Math.max(1, Math.ceil(line[1] / FIRST_BOX)));
        }
        return cubature.integrate(tolerance, absolute);
    }

    private record OverStrip(Strip strip, Fields fields, boolean crowd) implements Cubature.Integrand {
        @Override
        public Matrix at(double[] us, double[] vs) {
            double[] xs = new double[us.length];
            double[] ys = new double[us.length];
            double[] areas = new double[us.length];
            double[] line = new double[4];
            for (int i = 0; i < us.length; i++) {
                if (i == 0 || vs[i] != vs[i - 1]) {
                    strip.scanLine(crowd ? Scales.crowded(vs[i]) : vs[i], line);
                }
                xs[i] = line[2] + (line[3] - line[2]) * (crowd ? Scales.crowded(us[i]) : us[i]);
                ys[i] = line[0];
                areas[i] =
                        line[1] * (line[3] - line[2]) * (crowd ? Scales.crowding(us[i]) * Scales.crowding(vs[i]) : 1);
            }
            return Scales.weighted(fields.evaluate(Points.ofAxes(xs, ys), null), areas);
        }
    }

    /** Raises the density of the domain's own rule until two in a row agree. */
    private static Estimated overSolid(Task task, Fields fields, double tolerance, Vector absolute) {
        double density = Math.max(FIRST_DENSITY, Math.sqrt(Scales.rate(task)) / 2);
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
            if (latest.errors().maxAbs() <= Math.max(absolute.maxAbs(), tolerance * latest.scale())
                    || rule.weights().length > MOST_NODES) {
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
}
