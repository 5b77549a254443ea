package org.helmfree.particular.internal.rbf;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.RadialBasisFunction;
import org.helmfree.particular.internal.survey.PointDistances;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.SourceSpace;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/**
 * The classical dual reciprocity method: the source is interpolated by RBFs at points of the domain. The constants are
 * empirical: they trade the size of the dense system against its accuracy.
 */
public final class CollocationMethod extends BuiltInProvider implements ParticularMethod {
    private static final Parameter<Integer> COUNT = Parameter.integer("count", "the number of collocation points")
            .between(4, 6000)
            .size();
    private static final Parameter<Double> WIDTH = Parameter.number(
                    "width", "the length that is r = 1 for the RBF; by default it reaches across the domain")
            .positive()
            .optional();
    private static final Parameter<Configured<RadialBasisFunction>> RBF = Parameter.provider(
                    "rbf", "the radial basis function; by default thin-plate", RadialBasisFunction.KIND, "name")
            .optional();

    /** The first and the greatest number of points that are chosen: the system is dense. */
    private static final int FIRST_COUNT = 80;

    private static final int MAX_COUNT = 2500;

    /** The least number for time steps, which repeat the interpolation's error. */
    private static final int LEAST_FOR_STEPS = 400;

    /** An RBF that decays reaches no farther than this many spacings, so that more points resolve more. */
    private static final double MAX_REACH = 40;

    /** Candidates to a spacing, from which the points are picked. */
    private static final double CANDIDATES = 2.2;

    public CollocationMethod() {
        super(
                "collocation",
                NAMED_ONLY,
                "interpolation of the source by RBFs at points of the domain and its boundary",
                COUNT,
                WIDTH,
                RBF);
    }

    @Override
    public Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance) {
        Family family = new Family(task, settings);
        return Optional.of(RbfExpansion.expand(task, source, family, family.spacing(FIRST_COUNT), tolerance));
    }

    @Override
    public Optional<SourceSpace> space(Task task, Settings settings, double bandwidth) {
        Family family = new Family(task, settings);
        double wanted = Math.min(1 / bandwidth, family.spacing(LEAST_FOR_STEPS));
        return Optional.of(family.space(family.allowed(wanted)));
    }

    private record Family(Task task, Settings settings) implements RbfExpansion.Family {
        Family {
            if (task.domain().isExterior()) {
                throw settings.refuse(
                        "collocation cannot cover an exterior domain", "leave the particular method to the solver");
            }
        }

        double spacing(int count) {
            return Math.pow(task.domain().measure() / count, 1.0 / task.domain().dimension());
        }

        @Override
        public SourceSpace space(double spacing) {
            Domain domain = task.domain();
            Configured<RadialBasisFunction> rbf =
                    settings.find(RBF).orElse(new Configured<>(new ThinPlate(), Settings.DEFAULTS));
            RbfProfile profile = new RbfProfile(rbf.provider(), rbf.settings(), domain.dimension());
            double reaching = Math.min(domain.size(), MAX_REACH * spacing) / profile.reach();
            double width = settings.find(WIDTH)
                    .map(given -> given / task.frame().unit())
                    .orElse(reaching > 0 ? reaching : 1);
            int count = (int) Math.round(domain.measure() / Math.pow(spacing, domain.dimension()));
            double density = CANDIDATES / spacing;
            Points candidates = Points.join(List.of(
                    task.boundary().nodes(density).points(),
                    domain.interior(density).points()));
            return new CollocationSpace(task, profile, PointDistances.farthestFirst(candidates, count), width);
        }

        @Override
        public Vector read(Data source, SourceSpace space) {
            return source.evaluateFinite(Sample.of(space.nodes()));
        }

        /** That of the thin plate's root mean square error, the lowest among the usual RBFs. */
        @Override
        public double order() {
            return 2.5;
        }

        @Override
        public double finest() {
            return spacing(settings.find(COUNT).orElse(MAX_COUNT));
        }

        @Override
        public boolean isPinned() {
            return settings.find(COUNT).isPresent();
        }
    }
}
