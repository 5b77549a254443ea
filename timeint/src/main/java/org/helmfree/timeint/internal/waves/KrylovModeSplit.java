package org.helmfree.timeint.internal.waves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.internal.resolvent.Forcing;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.internal.resolvent.Response;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.roots.Bracket;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.space.BoundaryResidual;
import org.helmfree.timeint.internal.space.Dynamics;

/**
 * One initial field w, split into a few modes by a rational Krylov method. If w holds m modes, it is a sum Σ aⱼvⱼ of m
 * Krylov vectors vⱼ = sⱼ(sⱼ − Δ)⁻¹w, the modes are other such sums, and their eigenvalues are the roots of the secular
 * equation Σ aⱼsⱼ/(sⱼ + μ) = 1. The residual w − Σ aⱼvⱼ bounds the error at all times.
 */
final class KrylovModeSplit {
    // These constants are empirical. If they do not suit a field, the split fails and a full modal space is used.

    /** Each √sⱼ, as a multiple of the field's wavenumber. Any more vectors would be too nearly dependent. */
    private static final double[] RATES = {0.5, 1.2, 0.2, 2.5};

    /** Roots are sought at wavenumbers that grow by this factor, up to {@link #SCAN_RANGE} times the field's. */
    private static final double SCAN = 1.01;

    private static final double SCAN_RANGE = 50;

    /** Enough to bring a bracket down to the last place of a double. */
    private static final int HALVINGS = 53;

    /** A bound on the phase error that is below this fraction of what is allowed is not improved on. */
    private static final double NEGLIGIBLE = 0.02;

    private final Task task;
    private final Dynamics wave;
    private final boolean isVelocity;
    private final Quadrature rule;

    /** Those of the rule, and then the samples. */
    private final Points nodes;

    private final Vector given;
    private final double wavenumber;
    private final Expansion expansion;
    private final List<Field> vectors = new ArrayList<>();
    private final List<double[]> atNodes = new ArrayList<>();
    private final List<Response> responses = new ArrayList<>();
    private double[] eigenvalues = new double[0];
    private double[][] modes = new double[0][];
    private double error = Double.POSITIVE_INFINITY;

    private KrylovModeSplit(Task task, boolean isVelocity, Quadrature rule, double wavenumber, double accuracy) {
        this.task = task;
        this.wave = Dynamics.of(task);
        this.isVelocity = isVelocity;
        this.rule = rule;
        this.nodes = Points.join(List.of(rule.points(), task.samples()));
        this.wavenumber = wavenumber;
        Data data = isVelocity ? task.velocity() : task.initial();
        given = data.evaluateFinite(Sample.of(nodes).withTime(0));
        expansion = task.expand(data, accuracy);
    }

    /** Splits the initial state or velocity, unless a few modes cannot follow it to a relative tolerance. */
    static Optional<KrylovModeSplit> of(
            Task task, boolean isVelocity, Quadrature rule, double wavenumber, double tolerance) {
        double last = Dynamics.of(task).lastTime();
        double phase = Dynamics.of(task).speed() * wavenumber * last;
        // An eigenvalue's error grows with the phase. Later vectors are nearly dependent, which magnifies their errors.
        double accuracy = tolerance / (8 + phase);
        KrylovModeSplit split = new KrylovModeSplit(task, isVelocity, rule, wavenumber, accuracy);
        double allowed = tolerance * split.given.maxAbs() * (isVelocity ? last / (1 + phase) : 1);
        while (split.responses.size() < RATES.length && split.error > allowed) {
            split.addVector(split.responses.isEmpty() ? accuracy : accuracy / 100);
            split.findModes(last);
            if (split.error <= allowed) {
                split.error += split.phaseError(last, allowed);
            }
        }
        return split.error <= allowed ? Optional.of(split) : Optional.empty();
    }

    /** The Krylov vectors, of which the wave is a sum. */
    List<Field> vectors() {
        return vectors;
    }

    /** Where the modes were fitted. */
    Points nodes() {
        return nodes;
    }

    /** The Krylov vectors' values at the nodes. */
    List<double[]> atNodes() {
        return atNodes;
    }

    /** The last Helmholtz solve. */
    Response last() {
        return responses.get(responses.size() - 1);
    }

    /** The wave's error, up to the last time. */
    double error() {
        return error;
    }

    /** The factor of each Krylov vector, a row each, at each time. */
    double[][] weights(List<Double> times) {
        double[][] weights = new double[modes.length][times.size()];
        for (int i = 0; i < modes.length; i++) {
            Oscillator mode = new Oscillator(stiffness(i), wave.damping(), isVelocity ? 0 : 1, isVelocity ? 1 : 0);
            for (int n = 0; n < times.size(); n++) {
                double amplitude = mode.value(times.get(n));
                for (int j = 0; j < modes.length; j++) {
                    weights[j][n] += amplitude * modes[i][j];
                }
            }
        }
        return weights;
    }

    private double stiffness(int mode) {
        return wave.laplacianFactor() * eigenvalues[mode];
    }

    private double shift(int index) {
        return RATES[index] * RATES[index] * wavenumber * wavenumber;
    }

    private void addVector(double accuracy) {
        double shift = shift(vectors.size());
        Targets wanted = task.targets();
        Targets targets = new Targets(task.samples(), wanted.everywhere(), wanted.gradient(), wanted.fluxes());
        Resolvent resolvent = Resolvent.shifted(task, shift, targets, accuracy);
        Forcing forcing = resolvent.forcing(Forcing.HOMOGENEOUS).plusSource(expansion, Complex.of(-shift));
        Response response = resolvent.apply(forcing, accuracy * given.maxAbs() / 4, 0);
        responses.add(response);
        vectors.add(response.field());
        atNodes.add(response.field().values(nodes).re());
    }

    /** Finds the modes in the vectors so far, and what their residuals can add up to by a time. */
    private void findModes(double time) {
        Matrix columns = Matrix.of(atNodes.toArray(new double[0][]));
        Vector sum = task.factor(columns.transpose(), 0).solve(given);
        Vector missed = given.minus(columns.transposeTimes(sum));
        double residual = missed.norm() / Math.sqrt(missed.size()) + expansion.residual();
        eigenvalues = roots(sum.re());
        modes = new double[eigenvalues.length][sum.size()];
        error = eigenvalues.length == sum.size()
                ? missed.maxAbs() * (isVelocity ? largestDisplacement(0, time) : 1)
                : Double.POSITIVE_INFINITY;
        for (int i = 0; i < eigenvalues.length; i++) {
            double residue = residue(i);
            double fitError = 0;
            for (int j = 0; j < sum.size(); j++) {
                modes[i][j] = residue * sum.re(j) / (shift(j) + eigenvalues[i]);
                fitError += Math.abs(modes[i][j]) * responses.get(j).error();
            }
            double resonance = wave.laplacianFactor() * time * largestDisplacement(i, time) / 2;
            error += (isVelocity ? largestDisplacement(i, time) : 1)
                    * (resonance * Math.abs(residue) * residual + (1 + wave.speed() * time) * fitError);
        }
    }

    /** The error in u by a time from the modes' residuals on the whole boundary, which shift their frequencies. */
    private double phaseError(double time, double allowed) {
        Matrix sums = Matrix.of(modes);
        double[][] values =
                sums.times(Matrix.of(atNodes.toArray(new double[0][]))).re();
        double[] effects = new double[modes.length];
        for (int i = 0; i < modes.length; i++) {
            double square = 0;
            for (int n = 0; n < rule.weights().length; n++) {
                square += rule.weights()[n] * values[i][n] * values[i][n];
            }
            double amplitude = Vector.of(values[i]).maxAbs() * (isVelocity ? largestDisplacement(i, time) : 1);
            effects[i] = square > 0
                    ? amplitude * wave.speed() * wave.speed() * time * largestDisplacement(i, time) / 2 / square
                    : 0;
        }
        BoundaryResidual.Integrals walls = BoundaryResidual.of(
                task,
                Fields.of(vectors).combine(sums.transpose()),
                last().resolvent().nodes(),
                NEGLIGIBLE * allowed / Vector.of(effects).maxAbs());
        double sum = 0;
        for (int i = 0; i < modes.length; i++) {
            sum += effects[i] * (Math.abs(walls.values()[i]) + walls.uncertainties()[i]);
        }
        return sum;
    }

    /** The largest displacement, up to a time, of a mode that starts with a velocity of 1. */
    private double largestDisplacement(int mode, double time) {
        return Math.min(time, 1 / Math.sqrt(Math.abs(stiffness(mode))));
    }

    /** The factors c with Σᵢ cᵢ/(sⱼ + μᵢ) = 1 for every j, which make the modes add up to the field. */
    private double residue(int mode) {
        double residue = 1;
        for (int j = 0; j < eigenvalues.length; j++) {
            residue *= (shift(j) + eigenvalues[mode]) / (j == mode ? 1 : eigenvalues[mode] - eigenvalues[j]);
        }
        return residue;
    }

    private double[] roots(double[] sum) {
        double[] roots = new double[sum.length];
        int found = 0;
        double low = -shift(0) / (SCAN_RANGE * SCAN_RANGE);
        for (double k = wavenumber / SCAN_RANGE; k < SCAN_RANGE * wavenumber && found < roots.length; k *= SCAN) {
            boolean startsAbove = secular(sum, low) > 0;
            if (startsAbove != secular(sum, k * k) > 0) {
                roots[found++] = new Bracket(low, k * k)
                        .bisect(HALVINGS, mu -> secular(sum, mu) > 0 == startsAbove)
                        .high();
            }
            low = k * k;
        }
        return found == roots.length ? roots : new double[0];
    }

    private double secular(double[] sum, double eigenvalue) {
        double secular = -1;
        for (int j = 0; j < sum.length; j++) {
            secular += sum[j] * shift(j) / (shift(j) + eigenvalue);
        }
        return secular;
    }
}
