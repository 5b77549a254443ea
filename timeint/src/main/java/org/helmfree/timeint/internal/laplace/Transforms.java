package org.helmfree.timeint.internal.laplace;

import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.Probes;
import org.jspecify.annotations.Nullable;

/** The real and imaginary parts of every K at every node, in the order of {@link Weights#index}. */
final class Transforms implements Fields {
    /** The points at which sizes are read. Empirical: more find a larger size, and take longer. */
    private static final int INSIDE_SAMPLES = 96;

    private static final int BOUNDARY_SAMPLES = 32;
    private static final double BOUNDARY_DENSITY = 8;

    private final Task task;
    private final Excitation excitation;
    private final List<Complex> nodes;
    private final List<Transform> solved;
    private final int loads;

    /** The values at some points, inside and on the boundary. Where the maximum principle serves, never needed. */
    private @Nullable Matrix sampled;

    Transforms(Excitation excitation, List<Complex> nodes, List<Transform> solved) {
        this.task = excitation.task();
        this.excitation = excitation;
        this.nodes = nodes;
        this.solved = solved;
        this.loads = excitation.loads().size();
    }

    List<Transform> solved() {
        return solved;
    }

    @Override
    public int size() {
        return 2 * solved.size() * loads;
    }

    @Override
    public Matrix evaluate(Points points, @Nullable Points directions) {
        double[][] rows = new double[points.size()][size()];
        task.workers().forEach(solved.size(), node -> {
            for (int load = 0; load < loads; load++) {
                Vector values = solved.get(node).fields().get(load).evaluate(points, directions);
                int column = Weights.index(node, load, loads);
                for (int i = 0; i < rows.length; i++) {
                    rows[i][column] = values.re(i);
                    rows[i][column + 1] = values.im(i);
                }
            }
        });
        return rows.length == 0 ? Matrix.real(0, size()) : Matrix.of(rows);
    }

    /** The largest modulus, over some points and all its times, of the sum with these weights and a constant. */
    double peak(Weights weights, double offset) {
        return peak(weights, sampled(), offset);
    }

    /** The same where the estimate must hold. */
    double peakAtTargets(Weights weights) {
        Points targets = task.targets().points();
        double peak = task.targets().everywhere() || !task.targets().fluxes().isEmpty() || targets.size() == 0
                ? peak(weights, 0)
                : 0;
        for (int from = 0; from < targets.size(); from += INSIDE_SAMPLES) {
            Points some = targets.slice(from, Math.min(from + INSIDE_SAMPLES, targets.size()));
            peak = Math.max(peak, peak(weights, evaluate(some, null), 0));
        }
        return peak;
    }

    private double peak(Weights weights, Matrix values, double offset) {
        Matrix coefficients = weights.coefficients();
        double peak = 0;
        for (int i = 0; i < values.rows(); i++) {
            Vector sums = coefficients.transposeTimes(values.row(i));
            for (int time = 0; time < sums.size(); time++) {
                peak = Math.max(peak, Math.hypot(offset + sums.re(time), sums.im(time)));
            }
        }
        return peak;
    }

    /** About the largest |u| that a load would cause if it never changed. */
    double amplitude(int load) {
        Load.Bounds bounds = excitation.bounds().get(load);
        double amplitude = bounds.values().width();
        for (int node = 0; bounds.driven() && node < nodes.size(); node++) {
            // A node in the left half-plane may lie near a pole, where K is far larger than u.
            amplitude = nodes.get(node).re() < 0 ? amplitude : Math.max(amplitude, largest(node, load));
        }
        return amplitude;
    }

    /** The same for all the loads together. */
    double amplitude() {
        double sum = 0;
        for (int load = 0; load < loads; load++) {
            sum += amplitude(load);
        }
        return sum;
    }

    /**
     * For diffusion, K(s) is a sum of c/(s + μ) over the modes' rates of decay μ. This bounds c at each rate: by the
     * maximum principle if it holds, or else because no term is larger than a sum that was computed.
     */
    double[] residues(int load, double[] rates) {
        Load.Bounds bounds = excitation.bounds().get(load);
        double[] residues = new double[rates.length];
        for (int i = 0; i < rates.length; i++) {
            residues[i] = bounds.driven()
                    ? Double.POSITIVE_INFINITY
                    : rates[i] * bounds.values().width();
        }
        for (int node = 0; bounds.driven() && node < nodes.size(); node++) {
            double largest = largest(node, load);
            for (int i = 0; i < rates.length; i++) {
                residues[i] = Math.min(residues[i], largest * (nodes.get(node).abs() + rates[i]));
            }
        }
        return residues;
    }

    private double largest(int node, int load) {
        int column = Weights.index(node, load, loads);
        double largest = 0;
        for (double[] row : sampled().re()) {
            largest = Math.max(largest, Math.hypot(row[column], row[column + 1]));
        }
        return largest;
    }

    private synchronized Matrix sampled() {
        if (sampled == null) {
            Points edge = task.boundary()
                    .nodes(BOUNDARY_DENSITY / task.domain().size())
                    .points();
            Points inside = new Probes(task.samples(), null).few(INSIDE_SAMPLES).points();
            sampled = evaluate(
                    Points.join(List.of(
                            inside,
                            excitation.peaks(),
                            new Probes(edge, null).few(BOUNDARY_SAMPLES).points())),
                    null);
        }
        return sampled;
    }
}
