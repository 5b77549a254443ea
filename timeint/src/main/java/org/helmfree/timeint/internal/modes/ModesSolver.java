package org.helmfree.timeint.internal.modes;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.ProblemException;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.space.Bandwidth;
import org.helmfree.timeint.internal.space.ModalApproximation;
import org.helmfree.timeint.internal.space.ModalSolution;
import org.helmfree.timeint.internal.space.ModalSpace;
import org.helmfree.timeint.internal.space.ModeResiduals;
import org.helmfree.timeint.internal.space.SolutionChecks;
import org.helmfree.timeint.internal.space.WallConditions;

/**
 * The lowest modes of −Δ, as the largest of one resolvent. A symmetric matrix yields them all at once, so that none is
 * stepped over and a repeated one comes as often as it should.
 */
public final class ModesSolver extends BuiltInProvider implements EquationSolver {
    /** The largest modal space resolves about this many modes in 2D, and a quarter as many in 3D. */
    private static final int MOST_MODES = 800;

    public ModesSolver() {
        super("modes", 100, "Finds the lowest modes of a shape from one resolvent.");
    }

    @Override
    public boolean accepts(Equation equation) {
        return equation.modeCount() > 0;
    }

    @Override
    public void check(Task task) {
        Optional<String> objection = WallConditions.objection(task);
        if (objection.isPresent()) {
            throw new ProblemException(
                    "equation.type",
                    "the search for modes cannot be used here, because " + objection.get(),
                    "solve a helmholtz problem for a range of k to find the resonances");
        }
        int most = task.domain().dimension() == 2 ? MOST_MODES : MOST_MODES / 4;
        if (task.equation().modeCount() > most) {
            throw tooMany(task, most);
        }
        if (!task.particular().isAutomatic()) {
            throw new ProblemException(
                    "solver.particular", "modes have no source, so no particular method applies", "leave it out");
        }
        List<Data> values = task.boundary().values();
        for (int i = 0; i < values.size(); i++) {
            if (!values.get(i).isZero()) {
                throw new ProblemException(
                        "boundary[" + i + "]", "a mode's boundary value must be 0, and this one is not", "make it 0");
            }
        }
    }

    private static ProblemException tooMany(Task task, int most) {
        return new ProblemException(
                "equation.count",
                task.equation().modeCount() + " modes are above the limit of " + most + " for this shape",
                "ask for fewer, or use the shape's symmetry to solve for a part of it");
    }

    @Override
    public Approximation start(Task task, double tolerance) {
        return ModalApproximation.start(
                task,
                new Bandwidth(highestWavenumber(task), 0),
                task.equation().modeCount(),
                tolerance,
                space -> modes(task, space));
    }

    /**
     * Solves Weyl's law for k, with its term for the Dirichlet walls S: the number of modes is (Vk² − Sk)/4π in 2D, and
     * Vk³/6π² − Sk²/16π in 3D.
     */
    private static double highestWavenumber(Task task) {
        BoundaryNodes nodes = WallConditions.nodes(task);
        double dirichlet = 0;
        for (int i = 0; i < nodes.size(); i++) {
            dirichlet += nodes.b().abs(i) == 0 ? nodes.weights()[i] : 0;
        }
        double measure = task.domain().measure();
        boolean plane = task.domain().dimension() == 2;
        double wavenumber = 1;
        while (task.equation().modeCount() * Math.PI
                > (plane
                        ? wavenumber * (measure * wavenumber - dirichlet) / 4
                        : wavenumber * wavenumber * (measure * wavenumber / (6 * Math.PI) - dirichlet / 16))) {
            wavenumber *= 1.02;
        }
        return wavenumber;
    }

    private static ModalSolution modes(Task task, ModalSpace space) {
        int count = task.equation().modeCount();
        if (space.size() < count) {
            throw tooMany(task, space.size() / 2);
        }
        ModeResiduals residuals = space.residuals(Indices.range(0, count));
        double[] quotients = new double[count];
        double error = space.trappedBound().excess(space.eigenvalues()[0]);
        for (int i = task.boundary().isPureNeumann() ? 1 : 0; i < count; i++) {
            quotients[i] = space.eigenvalues()[i] + residuals.shifts()[i];
            // The shift still counts, as the size of the coupling that could split a close pair.
            error = Math.max(error, residuals.error(i));
        }
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> quotients[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        List<Double> eigenvalues =
                Arrays.stream(order).mapToObj(i -> quotients[i]).toList();
        Fields modes = space.fields(space.modes(order), Collections.nCopies(count, 0.0));
        SolutionChecks checks =
                new SolutionChecks(Vector.of(quotients).maxAbs(), List.of(SolutionChecks.Omission.of(error)));
        return new ModalSolution(
                new NormalisedModes(modes, task.domain(), space.nodes()),
                eigenvalues,
                Optional.empty(),
                coarser -> checks);
    }
}
