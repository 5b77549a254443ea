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
import org.helmfree.timeint.internal.space.Dynamics;
import org.helmfree.timeint.internal.space.WallResidual;

/**
 * One initial field w, split into a few modes by a rational Krylov method. If w holds m modes, it is a sum Σ aⱼvⱼ of m
 * of its own resolvents vⱼ = sⱼ(sⱼ − Δ)⁻¹w, the modes are other such sums, and their eigenvalues are the roots of
 * Σ aⱼsⱼ/(sⱼ + μ) = 1. What the sum misses of w bounds the error at all times.
 */
final class KrylovModeSplit {
    /** Each resolvent's λ, as a multiple of the field's wavenumber. Any more would be too nearly dependent. */
    private static final double[] RATES = {0.5, 1.2, 0.2, 2.5};

    /** Roots are sought at wavenumbers that grow by this factor, up to {@link #REACH} times the field's. */
    private static final double SCAN = 1.01;

    private static final double REACH = 50;

    /** Enough to bring a bracket down to the last place of a double. */
    private static final int HALVINGS = 53;

    /** A bound on the drift that is below this share of what is allowed is not improved on. */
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
    private final List<Field> resolvents = new ArrayList<>();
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
        double accuracy = tolerance / (8 + phase);
        KrylovModeSplit chord = new KrylovModeSplit(task, isVelocity, rule, wavenumber, accuracy);
        double allowed = tolerance * chord.given.maxAbs() * (isVelocity ? last / (1 + phase) : 1);
        while (chord.resolvents.size() < RATES.length && chord.error > allowed) {
            chord.addResolvent(chord.resolvents.isEmpty() ? accuracy : accuracy / 100);
            chord.split(last);
            if (chord.error <= allowed) {
                chord.error += chord.drift(last, allowed);
            }
        }
        return chord.error <= allowed ? Optional.of(chord) : Optional.empty();
    }

    /** The fields that the wave is a sum of. */
    List<Field> resolvents() {
        return resolvents;
    }

    /** Where the modes were fitted. */
    Points nodes() {
        return nodes;
    }

    /** Their values at the nodes. */
    List<double[]> atNodes() {
        return atNodes;
    }

    /** The last boundary fit. */
    Response last() {
        return responses.get(responses.size() - 1);
    }

    /** The wave's error, up to the last time. */
    double error() {
        return error;
    }

    /** The factor of each resolvent, a row each, at each time. */
    double[][] weights(List<Double> times) {
        double[][] weights = new double[modes.length][times.size()];
        for (int i = 0; i < modes.length; i++) {
            Oscillator mode = new Oscillator(stiffness(i), wave.damping(), isVelocity ? 0 : 1, isVelocity ? 1 : 0);
            for (int n = 0; n < times.size(); n++) {
                double swing = mode.value(times.get(n));
                for (int j = 0; j < modes.length; j++) {
                    weights[j][n] += swing * modes[i][j];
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

    private void addResolvent(double accuracy) {
        double shift = shift(resolvents.size());
        Targets wanted = task.targets();
        Targets targets = new Targets(task.samples(), wanted.everywhere(), wanted.gradient(), wanted.fluxes());
        Resolvent resolvent = Resolvent.shifted(task, shift, targets, accuracy);
        Forcing forcing = resolvent.forcing(Forcing.HOMOGENEOUS).plusSource(expansion, Complex.of(-shift));
        Response response = resolvent.apply(forcing, accuracy * given.maxAbs() / 4, 0);
        responses.add(response);
        resolvents.add(response.field());
        atNodes.add(response.field().values(nodes).re());
    }

    /** Finds the modes in the resolvents so far, and what their misfits can add up to by a time. */
    private void split(double time) {
        Matrix columns = Matrix.of(atNodes.toArray(new double[0][]));
        Vector sum = task.factor(columns.transpose(), 0).solve(given);
        Vector missed = given.minus(columns.transposeTimes(sum));
        double residual = missed.norm() / Math.sqrt(missed.size()) + expansion.residual();
        eigenvalues = roots(sum.re());
        modes = new double[eigenvalues.length][sum.size()];
        error = eigenvalues.length == sum.size()
                ? missed.maxAbs() * (isVelocity ? reach(0, time) : 1)
                : Double.POSITIVE_INFINITY;
        for (int i = 0; i < eigenvalues.length; i++) {
            double strength = strength(i);
            double leak = 0;
            for (int j = 0; j < sum.size(); j++) {
                modes[i][j] = strength * sum.re(j) / (shift(j) + eigenvalues[i]);
                leak += Math.abs(modes[i][j]) * responses.get(j).error();
            }
            double resonance = wave.laplacianFactor() * time * reach(i, time) / 2;
            error += (isVelocity ? reach(i, time) : 1)
                    * (resonance * Math.abs(strength) * residual + (1 + wave.speed() * time) * leak);
        }
    }

    /** What the modes' residuals on the whole boundary, however far from the targets, do to their phases by a time. */
    private double drift(double time, double allowed) {
        Matrix sums = Matrix.of(modes);
        double[][] values =
                sums.times(Matrix.of(atNodes.toArray(new double[0][]))).re();
        double[] effects = new double[modes.length];
        for (int i = 0; i < modes.length; i++) {
            double square = 0;
            for (int n = 0; n < rule.weights().length; n++) {
                square += rule.weights()[n] * values[i][n] * values[i][n];
            }
            double swing = Vector.of(values[i]).maxAbs() * (isVelocity ? reach(i, time) : 1);
            effects[i] = square > 0 ? swing * wave.speed() * wave.speed() * time * reach(i, time) / 2 / square : 0;
        }
        WallResidual.Integrals walls = WallResidual.of(
                task,
                Fields.of(resolvents).combine(sums.transpose()),
                last().resolvent().nodes(),
                NEGLIGIBLE * allowed / Vector.of(effects).maxAbs());
        double drift = 0;
        for (int i = 0; i < modes.length; i++) {
            drift += effects[i] * (Math.abs(walls.values()[i]) + walls.doubts()[i]);
        }
        return drift;
    }

    /** The farthest that a mode which starts with a rate of 1 gets by a time. */
    private double reach(int mode, double time) {
        return Math.min(time, 1 / Math.sqrt(Math.abs(stiffness(mode))));
    }

    /** The factors c with Σᵢ cᵢ/(sⱼ + μᵢ) = 1 for every j, which make the modes add up to the field. */
    private double strength(int mode) {
        double strength = 1;
        for (int j = 0; j < eigenvalues.length; j++) {
            strength *= (shift(j) + eigenvalues[mode]) / (j == mode ? 1 : eigenvalues[mode] - eigenvalues[j]);
        }
        return strength;
    }

    private double[] roots(double[] sum) {
        double[] roots = new double[sum.length];
        int found = 0;
        double low = -shift(0) / (REACH * REACH);
        for (double k = wavenumber / REACH; k < REACH * wavenumber && found < roots.length; k *= SCAN) {
            boolean startsAbove = excess(sum, low) > 0;
            if (startsAbove != excess(sum, k * k) > 0) {
                roots[found++] = new Bracket(low, k * k)
                        .bisect(HALVINGS, mu -> excess(sum, mu) > 0 == startsAbove)
                        .high();
            }
            low = k * k;
        }
        return found == roots.length ? roots : new double[0];
    }

    private double excess(double[] sum, double eigenvalue) {
        double excess = -1;
        for (int j = 0; j < sum.length; j++) {
            excess += sum[j] * shift(j) / (shift(j) + eigenvalue);
        }
        return excess;
    }
}
