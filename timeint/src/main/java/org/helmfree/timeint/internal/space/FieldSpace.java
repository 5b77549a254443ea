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
import org.helmfree.numerics.internal.dense.Spectrum;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * Fields as vectors of coordinates in the domain's modes, in which the Laplacian is diagonal:
 * {@code (Δu)[i] = −eigenvalues[i]·u[i] + load[i]}, where the load comes from the boundary values. Every
 * resolvent and function of Δ is then diagonal too. The modes have a mean square of 1. For one thread.
 */
public final class FieldSpace {
    /** Its multiples have no period, so that a choice of nodes does not line up. */
    private static final double GOLDEN = 0.6180339887498949;

    private static final int STATES_AT_ONCE = 256;

    private final Task task;
    private final Resolution resolution;
    private final Plan plan;
    private final Interior interior;
    private final BoundaryTreatment enclosure;
    private final double[] eigenvalues;
    private final LowRankMap fromNodes;
    private final Map<Data, Projection> projections = new HashMap<>();
    private @Nullable Matrix analysis;
    private @Nullable Matrix synthesis;

    FieldSpace(Task task, Resolution resolution, Plan plan, Interior interior, BoundaryTreatment enclosure) {
        this.plan = plan;
        this.task = task;
        this.resolution = resolution;
        this.interior = interior;
        this.enclosure = enclosure;
        eigenvalues = enclosure.eigenvalues();
        fromNodes = new LowRankMap(interior::project, eigenvalues.length);
    }

    /** Whether it is only on the way to the space that the data ask for. */
    boolean isInterim() {
        return !plan.ahead().isEmpty();
    }

    /** Whether it may have no trace of a mode that the walls trap. */
    boolean maySkipModes() {
        return !plan.seesTrapped(wavenumber());
    }

    /** What is known of the lowest eigenvalue without it. */
    public Barrier barrier() {
        return plan.barrier();
    }

    /**
     * The next space; none if it would be too large. Unless one is planned, it has this accuracy and at least this
     * wavenumber, as far as they are within reach.
     */
    Optional<FieldSpace> finer(double accuracy, double wavenumber) {
        if (isInterim()) {
            return Optional.of(plan.next(task));
        }
        return Plan.after(task.domain(), resolution, accuracy)
                .map(next -> next.wavenumber() >= wavenumber
                        ? next
                        : Plan.reaching(task.domain(), new Resolution(wavenumber, accuracy))
                                .filter(far -> far.wavenumber() > next.wavenumber())
                                .orElse(next))
                .map(next -> new Assembly(task, next, plan).build());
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
                : enclosure.residuals(modes(indices), Loops.select(eigenvalues, indices));
    }

    /** The largest modulus of the fields of these states: on the highest hill that the nodes see, or at a sample. */
    public double largest(List<Vector> states, Fields fields) {
        double highest = 0;
        int state = 0;
        int node = 0;
        for (int from = 0; from < states.size(); from += STATES_AT_ONCE) {
            task.checkpoint();
            double[][] moduli = interior.moduli(states.subList(from, Math.min(from + STATES_AT_ONCE, states.size())));
            for (int i = 0; i < moduli.length; i++) {
                for (int n = 0; n < moduli[i].length; n++) {
                    if (moduli[i][n] > highest) {
                        highest = moduli[i][n];
                        state = from + n;
                        node = i;
                    }
                }
            }
        }
        Summit top = Summit.climb(fields.get(state), task.domain(), nodes().get(node), nodes().size());
        return Math.max(top.height(), Distance.largest(fields, task.samples()));
    }

    /** Where {@link #project} takes its values. */
    public Points nodes() {
        return interior.nodes();
    }

    /** A few of the nodes, spread over the domain. */
    public Points someNodes(int most) {
        int[] spread = new int[Math.min(most, nodes().size())];
        for (int i = 0; i < spread.length; i++) {
            spread[i] = (int) ((i + (i * GOLDEN) % 1) * nodes().size() / spread.length);
        }
        return nodes().select(spread);
    }

    /** Where {@link #load(Vector)} takes its values. */
    public BoundaryNodes boundaryNodes() {
        return enclosure.nodes();
    }

    /** The coordinates of data at a time. Data that keep to a few shapes cost little after the first times. */
    public Vector project(Data data, double time) {
        return data.isZero() ? Vector.zeros(size()) : projection(data).at(time);
    }

    /** What the space misses of initial data: its root mean square, or more if it is narrow. */
    public double misfit(Data data) {
        return data.isZero() ? 0 : projection(data).misfit();
    }

    /** What quadrature may miss of the mean of data. */
    double doubt(Data data) {
        return data.isZero() ? 0 : projection(data).doubt();
    }

    /** The steady field at the targets, under −Δ, of the details of a source that the modes leave out. */
    double tail(Data source, double time) {
        return source.isZero() ? 0 : projection(source).tail(time);
    }

    private Projection projection(Data data) {
        Interval times = data.dependsOnTime() && !data.equals(task.initial()) && !data.equals(task.velocity())
                ? new Interval(0, Dynamics.of(task).lastTime())
                : Interval.ZERO;
        return projections.computeIfAbsent(data, key -> new Projection(task, this, interior, fromNodes, data, times));
    }

    /** Each node's share of the domain. */
    public double[] shares() {
        return Arrays.stream(interior.roots()).map(root -> root * root).toArray();
    }

    /** The highest wavenumber among its plane waves. */
    public double band() {
        return PlaneWaves.band(task.domain(), resolution);
    }

    Basis basis() {
        return enclosure.basis();
    }

    Spectrum spectrum() {
        return enclosure.modes();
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
        return enclosure.load(boundaryValues);
    }

    /** The fields with these coordinates, at these times. */
    public Fields fields(List<Vector> states, List<Double> times) {
        return enclosure.fields(states, times);
    }

    /** A line each on the space and on its boundary. */
    public List<String> describe() {
        return List.of(size() + " modes, fitted at " + nodes().size() + " nodes", enclosure.describe());
    }

    /** The boundary fit of a typical field, if there is one. */
    public Optional<FitReport> report() {
        return enclosure.report();
    }
}
