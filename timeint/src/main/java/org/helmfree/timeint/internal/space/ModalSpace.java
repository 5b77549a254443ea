package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.FitReport;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * Fields as vectors of coordinates in the domain's modes, in which the Laplacian is diagonal:
 * {@code (Δu)[i] = −eigenvalues[i]·u[i] + load[i]}, where the load comes from the boundary values. Every
 * resolvent and function of Δ is then diagonal too. The modes have a mean square of 1. For one thread.
 */
public final class ModalSpace {
    /** The golden ratio less 1. Its multiples modulo 1 are evenly spread, so the chosen nodes do not line up. */
    private static final double GOLDEN = 0.6180339887498949;

    /** Bounds the memory for values at the nodes. */
    private static final int STATES_AT_ONCE = 256;

    private final Task task;
    private final Resolution resolution;
    private final SpaceSequence sequence;
    private final ModesAtNodes interior;
    private final BoundaryTreatment boundary;
    private final double[] eigenvalues;
    private final LowRankMap fromNodes;
    private final Map<Data, DataProjection> projections = new HashMap<>();
    private @Nullable Matrix analysis;
    private @Nullable Matrix synthesis;

    ModalSpace(
            Task task,
            Resolution resolution,
            SpaceSequence sequence,
            ModesAtNodes interior,
            BoundaryTreatment boundary) {
        this.sequence = sequence;
        this.task = task;
        this.resolution = resolution;
        this.interior = interior;
        this.boundary = boundary;
        eigenvalues = boundary.eigenvalues();
        fromNodes = new LowRankMap(interior::project, eigenvalues.length);
    }

    /** Whether it is one of the small spaces that come before the one that the data need. */
    boolean isInterim() {
        return !sequence.ahead().isEmpty();
    }

    /** Whether it may be too coarse to show a trapped mode. */
    boolean maySkipModes() {
        return !sequence.resolvesTrapped(wavenumber());
    }

    /** Bounds on the lowest eigenvalue that do not depend on this space. */
    public TrappedModeBound trappedBound() {
        return sequence.trappedBound();
    }

    /**
     * The next space; none if it would be too large. Unless one is planned, it has this accuracy and at least this
     * wavenumber, as far as they are within reach.
     */
    Optional<ModalSpace> finer(double accuracy, double wavenumber) {
        if (isInterim()) {
            return Optional.of(sequence.next(task));
        }
        return SpaceSequence.after(task.domain(), resolution, accuracy)
                .map(next -> next.wavenumber() >= wavenumber
                        ? next
                        : SpaceSequence.reaching(task.domain(), new Resolution(wavenumber, accuracy))
                                .filter(far -> far.wavenumber() > next.wavenumber())
                                .orElse(next))
                .map(next -> new ModalSpaceBuilder(task, next, sequence).build());
    }

    /** The highest wavenumber that it is built to resolve. */
    public double wavenumber() {
        return resolution.wavenumber();
    }

    /** The relative accuracy that it is built for. */
    public double accuracy() {
        return resolution.accuracy();
    }

    /** The number of modes. */
    public int size() {
        return eigenvalues.length;
    }

    /** The eigenvalues of −Δ. Those that are resolved come first, ascending. Shared: never write to it. */
    public double[] eigenvalues() {
        return eigenvalues;
    }

    /** The modes with these indices, as states. */
    public List<Vector> modes(int[] indices) {
        List<Vector> states = new ArrayList<>();
        for (int index : indices) {
            double[] state = new double[size()];
            state[index] = 1;
            states.add(Vector.of(state));
        }
        return states;
    }

    /** What the residuals of the modes with these indices say of their eigenvalues. */
    public ModeResiduals residuals(int[] indices) {
        return indices.length == 0
                ? ModeResiduals.none(0)
                : boundary.residuals(modes(indices), Loops.select(eigenvalues, indices));
    }

    /** The largest modulus of the fields of these states: at the peak next to the best node, or at a sample. */
    public double largest(List<Vector> states, Fields fields) {
        FieldMaximum peak = new FieldMaximum(task.domain(), nodes());
        for (int from = 0; from < states.size(); from += STATES_AT_ONCE) {
            task.checkpoint();
            peak.scan(interior.moduli(states.subList(from, Math.min(from + STATES_AT_ONCE, states.size()))), from);
        }
        return Math.max(peak.climb(fields), SolutionDistance.largest(fields, task.samples()));
    }

    /** Where {@link #project} takes its values. */
    public Points nodes() {
        return interior.nodes();
    }

    /** A few of the nodes, spread over the domain. */
    public Points spreadNodes(int most) {
        int[] spread = new int[Math.min(most, nodes().size())];
        for (int i = 0; i < spread.length; i++) {
            spread[i] = (int) ((i + (i * GOLDEN) % 1) * nodes().size() / spread.length);
        }
        return nodes().select(spread);
    }

    /** Where {@link #load(Vector)} takes its values. */
    public BoundaryNodes boundaryNodes() {
        return boundary.nodes();
    }

    /** The coordinates of data at a time. Data of low rank in space and time cost little after the first times. */
    public Vector project(Data data, double time) {
        return data.isZero() ? Vector.zeros(size()) : projection(data).at(time);
    }

    /** The size of what the space cannot represent of data at time 0: see {@link DataProjection#misfit}. */
    public double misfit(Data data) {
        return data.isZero() ? 0 : projection(data).misfit();
    }

    /** A bound on the quadrature error in the mean of data. */
    double uncertainty(Data data) {
        return data.isZero() ? 0 : projection(data).uncertainty();
    }

    /** The steady field at the targets, under −Δ, of the part of a narrow source that lies beyond the modes. */
    double truncatedField(Data source, double time) {
        return source.isZero() ? 0 : projection(source).truncatedField(time);
    }

    private DataProjection projection(Data data) {
        Interval times = data.dependsOnTime() && !data.equals(task.initial()) && !data.equals(task.velocity())
                ? new Interval(0, Dynamics.of(task).lastTime())
                : Interval.ZERO;
        return projections.computeIfAbsent(data, key -> new DataProjection(task, this, fromNodes, data, times));
    }

    /** The nodes' quadrature weights, which add up to 1. */
    public double[] weights() {
        return Arrays.stream(interior.roots()).map(root -> root * root).toArray();
    }

    /** The highest wavenumber among its plane waves. */
    public double band() {
        return FourierBasis.band(task.domain(), resolution);
    }

    ModesAtNodes interior() {
        return interior;
    }

    /** The coordinates of the field with these values at the nodes. The first call is costly, and the rest are not. */
    public Vector project(Vector values) {
        if (analysis == null) {
            analysis = interior.analysis();
        }
        return analysis.times(values);
    }

    /** A field's values at the nodes. The first call is costly, and the rest are not. */
    public Vector atNodes(Vector u) {
        if (synthesis == null) {
            synthesis = interior.synthesis();
        }
        return synthesis.times(u);
    }

    /** What the boundary values of one time add to the Laplacian. */
    public Vector load(double time) {
        return load(boundaryNodes().values(time));
    }

    /** What these boundary values add to the Laplacian. */
    public Vector load(Vector boundaryValues) {
        return boundary.load(boundaryValues);
    }

    /** The fields with these coordinates, at these times. */
    public Fields fields(List<Vector> states, List<Double> times) {
        return boundary.fields(states, times);
    }

    /** A line each on the space and on its boundary. */
    public List<String> describe() {
        return List.of(size() + " modes, fitted at " + nodes().size() + " nodes", boundary.describe());
    }

    /** The boundary fit of a typical field, if there is one. */
    public Optional<FitReport> report() {
        return boundary.report();
    }
}
