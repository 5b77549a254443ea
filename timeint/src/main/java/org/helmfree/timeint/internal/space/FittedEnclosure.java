package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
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

/** The modes of one resolvent λ²(λ² − Δ)⁻¹, whose boundary values are met by a fit of fundamental solutions. */
final class FittedEnclosure implements BoundaryTreatment {
    /** Modes that the resolvent shrinks by more than this are noise. They count as shrunk by this. */
    private static final double LEAST_RESPONSE = 1e-6;

    private final Task task;
    private final Resolution resolution;
    private final Supplier<Quadrature> checks;
    private final Basis basis;
    private final Response typical;
    private final Resolvent resolvent;
    private final Spectrum modes;
    private final double[] responses;
    private final LowRankMap lift;

    /** Takes the coordinates of the fit's sources, a column each, and a rule on which to check the modes. */
    FittedEnclosure(
            Task task,
            Resolution resolution,
            Basis basis,
            Response typical,
            Matrix overlaps,
            Supplier<Quadrature> checks) {
        this.checks = checks;
        this.task = task;
        this.resolution = resolution;
        this.basis = basis;
        this.typical = typical;
        resolvent = typical.resolvent();
        Matrix corrections = basis.onOrthonormal(resolvent
                .batch(basis.pivotSolutions())
                .corrections(Matrix.real(resolvent.nodes().size(), basis.size())));
        modes = new ResolventMatrix(task, basis, overlaps, corrections).spectrum(resolution);
        responses = modes.values();
        double most = Walls.gain(task) > 0 ? Double.MAX_VALUE : 1;
        for (int i = 0; i < responses.length; i++) {
            responses[i] = Math.min(most, Math.max(LEAST_RESPONSE, Math.abs(responses[i])));
        }
        lift = new LowRankMap(values -> modes.toModes(overlaps.times(resolvent.lift(values))), basis.size());
    }

    @Override
    public BoundaryNodes nodes() {
        return resolvent.nodes();
    }

    @Override
    public Basis basis() {
        return basis;
    }

    @Override
    public Spectrum modes() {
        return modes;
    }

    @Override
    public double[] eigenvalues() {
        double[] eigenvalues = new double[responses.length];
        for (int i = 0; i < responses.length; i++) {
            eigenvalues[i] = basis.shift() * (1 / responses[i] - 1);
        }
        return eigenvalues;
    }

    @Override
    public Vector load(Vector values) {
        return undone(lift.apply(values)).times(basis.shift());
    }

    /** The source whose resolvent, with boundary values of 0, has these coordinates. */
    private Vector undone(Vector u) {
        double[] re = u.re().clone();
        double[] given = u.im();
        double[] im = given == null ? null : given.clone();
        for (int i = 0; i < re.length; i++) {
            re[i] /= responses[i];
            if (im != null) {
                im[i] /= responses[i];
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
            sources.add(undone(states.get(n).minus(lift.apply(values))));
            boundaryValues.add(values);
        }
        return Parts.apply(sources, boundaryValues, this::resolve);
    }

    private Fields resolve(Matrix sources, Matrix boundaryValues) {
        return resolvent.batch(basis.particular(modes.fromModes(sources))).solve(boundaryValues);
    }

    @Override
    public ModeResiduals residuals(List<Vector> states, double[] eigenvalues) {
        Fields whole = Parts.apply(
                states.stream().map(this::undone).toList(),
                sources -> resolve(sources, Matrix.real(nodes().size(), states.size())));
        Fields parts = Parts.apply(states, coordinates -> basis.fields(modes.fromModes(coordinates)));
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
