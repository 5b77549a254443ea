package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.helmfree.FitReport;
import org.helmfree.geometry.Quadrature;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.internal.resolvent.Response;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Spectrum;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** The modes of one resolvent λ²(λ² − Δ)⁻¹, which multiplies the mode with the eigenvalue μ by the gain λ²/(λ² + μ). */
final class ResolventModes implements BoundaryTreatment {
    /** Smaller gains are noise, and are raised to this. Empirical: it bounds how far a division magnifies noise. */
    private static final double LEAST_GAIN = 1e-6;

    private final Task task;
    private final Resolution resolution;
    private final Supplier<Quadrature> checks;
    private final OrthonormalBasis basis;
    private final Response typical;
    private final Resolvent resolvent;
    private final Spectrum modes;
    private final double[] gains;
    private final LowRankMap lift;

    /**
     * Diagonalises the resolvent.
     *
     * @param typical the response to a typical field, on the layout to use
     * @param overlaps the coordinates of the layout's homogeneous solutions, a column each
     * @param checks a rule on which to integrate the modes' residuals
     */
    ResolventModes(
            Task task,
            Resolution resolution,
            OrthonormalBasis basis,
            Response typical,
            Matrix overlaps,
            Supplier<Quadrature> checks) {
        this.checks = checks;
        this.task = task;
        this.resolution = resolution;
        this.basis = basis;
        this.typical = typical;
        resolvent = typical.resolvent();
        Matrix corrections = basis.fromPivots(resolvent
                .batch(basis.pivotSolutions())
                .corrections(Matrix.real(resolvent.nodes().size(), basis.size())));
        modes = new ResolventMatrix(task, basis, overlaps, corrections).spectrum(resolution);
        gains = modes.values();
        double most = WallConditions.robinGain(task) > 0 ? Double.MAX_VALUE : 1;
        for (int i = 0; i < gains.length; i++) {
            gains[i] = Math.min(most, Math.max(LEAST_GAIN, Math.abs(gains[i])));
        }
        lift = new LowRankMap(values -> modes.toModes(overlaps.times(resolvent.lift(values))), basis.size());
    }

    @Override
    public BoundaryNodes nodes() {
        return resolvent.nodes();
    }

    @Override
    public Spectrum modes() {
        return modes;
    }

    @Override
    public double[] eigenvalues() {
        return Arrays.stream(gains).map(gain -> basis.shift() * (1 / gain - 1)).toArray();
    }

    @Override
    public Vector load(Vector values) {
        return sourceOf(lift.apply(values)).times(basis.shift());
    }

    /** The source whose resolvent, with boundary values of 0, has these coordinates. */
    private Vector sourceOf(Vector u) {
        double[] re = u.re().clone();
        double[] given = u.im();
        double[] im = given == null ? null : given.clone();
        for (int i = 0; i < re.length; i++) {
            re[i] /= gains[i];
            if (im != null) {
                im[i] /= gains[i];
            }
        }
        return Vector.of(re, im);
    }

    /** Each is the resolvent of u − Δu/λ², so that it meets the boundary values and has the right form at corners. */
    @Override
    public Fields fields(List<Vector> states, List<Double> times) {
        List<Vector> sources = new ArrayList<>();
        List<Vector> boundaryValues = new ArrayList<>();
        for (int n = 0; n < states.size(); n++) {
            Vector values = nodes().values(times.get(n));
            sources.add(sourceOf(states.get(n).minus(lift.apply(values))));
            boundaryValues.add(values);
        }
        return ComplexFields.apply(sources, boundaryValues, this::resolve);
    }

    private Fields resolve(Matrix sources, Matrix boundaryValues) {
        return resolvent.batch(basis.particular(modes.fromModes(sources))).solve(boundaryValues);
    }

    @Override
    public ModeResiduals residuals(List<Vector> states, double[] eigenvalues) {
        Fields whole = ComplexFields.apply(
                states.stream().map(this::sourceOf).toList(),
                sources -> resolve(sources, Matrix.real(nodes().size(), states.size())));
        Fields parts = basis.fields(modes, states);
        return ModeResiduals.of(task, resolution, checks.get(), basis.shift(), whole, parts, eigenvalues, nodes());
    }

    @Override
    public String describe() {
        return resolvent.layout().describe();
    }

    @Override
    public Optional<FitReport> report() {
        return Optional.of(typical.fitted().report());
    }
}
