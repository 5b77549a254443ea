package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.helmfree.FitReport;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.Spectrum;
import org.helmfree.numerics.internal.dense.SymmetricEigenbasis;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/**
 * The modes by the Rayleigh–Ritz method, with no boundary fit: in a solid with edges, a fit that is good for every
 * basis function takes thousands of sources. On a Dirichlet wall the gradient includes the jump to the given value (a
 * lifting, as in discontinuous Galerkin methods), and the jump's square is penalised. The energy is then a sum of
 * squares, so no mode can grow.
 */
final class RitzModes implements BoundaryTreatment {
    /** The penalty over the band. Empirical: it lifts spurious modes of zero energy far above the resolved ones. */
    private static final double PENALTY_PER_BAND = 5;

    private final Task task;
    private final OrthonormalBasis basis;
    private final BoundaryNodes nodes;
    private final double penalty;

    /** Each basis function at the nodes, a row each. */
    private final Matrix traces;

    /** For each axis, the coordinates of each basis function's derivative, with its jump, a row each. */
    private final List<Matrix> gradients = new ArrayList<>();

    private final Spectrum modes;
    private final LowRankMap load;

    /** Takes, for each axis, the coordinates of each generator's derivative, a column each. */
    RitzModes(Task task, OrthonormalBasis basis, BoundaryNodes nodes, double band, IntFunction<Matrix> derivatives) {
        this.task = task;
        this.basis = basis;
        this.nodes = nodes;
        penalty = PENALTY_PER_BAND * band;
        Matrix generators = basis.generators().evaluate(nodes.points(), null);
        traces = basis.fromGenerators(generators).transpose();
        Matrix energy = Matrix.real(basis.size(), basis.size());
        double[] stiffness = new double[nodes.size()];
        Arrays.setAll(stiffness, i -> force(i) * nodes.a().re(i));
        energy.addProduct(-1, traces, Matrices.scaledRows(traces.transpose(), stiffness), task.workers());
        for (int axis = 0; axis < task.domain().dimension(); axis++) {
            task.checkpoint();
            Matrix slopes = derivatives.apply(axis);
            if (!task.boundary().isPureNeumann()) {
                slopes.addProduct(-1, traces, Matrices.scaledRows(generators, jumps(axis, false)), task.workers());
            }
            Matrix gradient = basis.fromGenerators(slopes);
            gradients.add(gradient.transpose());
            energy.addProduct(-1, gradients.get(axis), gradient, task.workers());
        }
        modes = new SymmetricEigenbasis(energy.re(), task::checkpoint);
        load = new LowRankMap(this::loads, basis.size());
    }

    private boolean isDirichlet(int node) {
        return nodes.b().re(node) == 0;
    }

    private double weight(int node) {
        return nodes.weights()[node] / task.domain().measure();
    }

    /** The flux that a unit of boundary value drives in at a node. */
    private double force(int node) {
        return weight(node)
                * (isDirichlet(node)
                        ? penalty / nodes.a().re(node)
                        : 1 / nodes.b().re(node));
    }

    /** What a unit of u, or of boundary value, at each node adds to a derivative's integral. */
    private double[] jumps(int axis, boolean given) {
        double[] jumps = new double[nodes.size()];
        for (int i = 0; i < jumps.length; i++) {
            jumps[i] = isDirichlet(i)
                    ? weight(i)
                            * nodes.normals().axis(axis)[i]
                            / (given ? nodes.a().re(i) : 1)
                    : 0;
        }
        return jumps;
    }

    private Matrix loads(Matrix values) {
        double[] forces = new double[nodes.size()];
        Arrays.setAll(forces, this::force);
        Matrix loads = traces.times(Matrices.scaledRows(values, forces));
        for (int axis = 0; axis < gradients.size(); axis++) {
            Matrix jumps = traces.times(Matrices.scaledRows(values, jumps(axis, true)));
            Matrices.add(loads, -1, gradients.get(axis).times(jumps));
        }
        return modes.toModes(loads);
    }

    @Override
    public BoundaryNodes nodes() {
        return nodes;
    }

    @Override
    public Spectrum modes() {
        return modes;
    }

    @Override
    public double[] eigenvalues() {
        double least = WallConditions.robinGain(task) > 0 ? -Double.MAX_VALUE : 0;
        double[] eigenvalues = modes.values();
        Arrays.setAll(eigenvalues, i -> Math.max(least, -eigenvalues[i]));
        return eigenvalues;
    }

    @Override
    public Vector load(Vector values) {
        return load.apply(values);
    }

    @Override
    public Fields fields(List<Vector> states, List<Double> times) {
        return basis.fields(modes, states);
    }

    @Override
    public ModeResiduals residuals(List<Vector> states, double[] eigenvalues) {
        // The eigenvalues are Rayleigh quotients already, and no fit is involved.
        return ModeResiduals.none(states.size());
    }

    @Override
    public String describe() {
        return "boundary conditions in weak form, at " + nodes.size() + " nodes";
    }

    @Override
    public Optional<FitReport> report() {
        return Optional.empty();
    }
}
