package org.helmfree.particular.internal.rbf;

import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.particular.RadialBasisFunction;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.SourceSpace;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/**
 * The paper's particular solution: a sum over a lattice, with no system to solve. The constants are empirical: they
 * trade the number of points against accuracy.
 */
public final class LatticeMethod extends BuiltInProvider implements ParticularMethod {
    static final Parameter<Integer> N = Parameter.integer("n", "lattice points to the unit of length")
            .positive()
            .size();
    static final Parameter<Double> DELTA = Parameter.number(
                    "delta", "how far the lattice extends beyond the domain; by default, as far as the RBF is felt")
            .between(0, Double.POSITIVE_INFINITY)
            .optional();
    static final Parameter<Double> GAMMA = Parameter.number(
                    "gamma", "the RBF's width is n^-gamma; by default 0.5, or 1 for an RBF of high order")
            .between(0, 1)
            .optional();
    static final Parameter<Configured<RadialBasisFunction>> RBF = Parameter.provider(
                    "rbf", "the radial basis function; by default gaussian", RadialBasisFunction.KIND, "name")
            .optional();

    private static final String PLAIN = "plain";
    private static final Parameter<String> STEPPING = Parameter.text(
                    "stepping",
                    "what the lattice takes of a time step: its increment, inside the domain, which is stable; or, as"
                            + " in the paper, its plain values, outside too",
                    "increments",
                    PLAIN)
            .orElse("increments");

    /** Cells along the bounding box's diagonal in a first lattice. */
    private static final double FIRST_CELLS = 16;

    /** A space for plain time steps is dense, so it is held to this many points. */
    private static final double MAX_SPACE_POINTS = 4000;

    /** The tolerance that sets how far a space for time steps extends beyond the domain. */
    private static final double SPACE_TOLERANCE = 1e-6;

    public LatticeMethod() {
        super(
                "lattice",
                NAMED_ONLY,
                "the source's values on a lattice that extends beyond the domain, each times an RBF of unit mass",
                N,
                DELTA,
                GAMMA,
                RBF,
                STEPPING);
    }

    @Override
    public Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance) {
        LatticeFamily family = new LatticeFamily(task, settings, tolerance);
        return Optional.of(
                RbfExpansion.expand(task, source, family, task.domain().size() / FIRST_CELLS, tolerance));
    }

    @Override
    public Optional<SourceSpace> space(Task task, Settings settings, double bandwidth) {
        LatticeFamily family = new LatticeFamily(task, settings, SPACE_TOLERANCE);
        if (!settings.get(STEPPING).equals(PLAIN)) {
            return Optional.of(family.convolved(family.allowed(1 / bandwidth)));
        }
        double spacing =
                family.isPinned() ? family.finest() : Math.max(1 / bandwidth, family.spacingFor(MAX_SPACE_POINTS));
        return Optional.of(family.space(spacing));
    }
}
