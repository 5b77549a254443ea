package org.helmfree.internal.checks;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.Choice;
import org.helmfree.Methods;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.AutomaticLayout;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.SourceLayout;
import org.helmfree.spi.Settings;

/** A layout gives the number of sources asked for, apart from each other and outside the domain. */
final class LayoutChecks {
    private static final int[] COUNTS = {16, 61};
    private static final Tolerance LOOSE = Tolerance.of(1e-3).within(Duration.ofSeconds(20));

    private LayoutChecks() {}

    static void run(SourceLayout layout, Trial trial) {
        trial.inEachDimension(dimension -> {
            Settings settings = trial.settings(dimension);
            for (Domain domain : domains(dimension)) {
                for (int count : COUNTS) {
                    layout.sources(domain, settings, count).ifPresent(sources -> test(sources, domain, count, trial));
                }
            }
        });
    }

    /** Makes an automatic layout one that can be named. Where it does not suit, the solver chooses another. */
    private record Named(AutomaticLayout layout, String name, String help) implements SourceLayout {
        @Override
        public Optional<Layout> start(LayoutRequest request, Settings settings) {
            return layout.start(request);
        }

        @Override
        public Optional<Points> sources(Domain domain, Settings settings, int count) {
            return Optional.empty();
        }
    }

    /** Where an automatic layout suits, it finds u = exp(x) in a disc or a ball, within its estimate. */
    static void automatic(AutomaticLayout layout, Trial trial) {
        Named named = new Named(layout, "automatic-layout-under-test", layout.help());
        Methods methods = Methods.AUTOMATIC.boundary(Choice.AUTOMATIC.with("sources", named.name()));
        for (Domain domain : List.of(Shapes.disc(1), Shapes.ball(1))) {
            Problem problem = Problem.helmholtz(domain, -1)
                    .dirichlet(p -> Math.exp(p.x()))
                    .probes(domain.centre());
            Solution solution = trial.solver().with(named).solve(problem.methods(methods), LOOSE);
            double error = Math.abs(solution.values(Points.of(domain.centre())).re()[0][0] - 1);
            double[] distances =
                    domain.signedDistance(solution.fit().orElseThrow().sources());
            trial.require("its sources stay outside", Arrays.stream(distances).allMatch(distance -> distance > 0));
            trial.require("it reaches a loose tolerance", solution.status() == Solution.Status.OK);
            trial.within(
                    "the estimate covers its error",
                    error,
                    10 * solution.errorEstimate() + 1e-12,
                    "in " + domain.dimension() + "D");
        }
    }

    /** Small and about the origin, so that a layout whose lengths are about 1 encloses them. */
    private static List<Domain> domains(int dimension) {
        return dimension == 2
                ? List.of(Shapes.disc(0.25), Shapes.rectangle(-0.3, -0.1, 0.2, 0.15))
                : List.of(
                        Shapes.ball(0.25), Shapes.box(new double[] {-0.3, -0.1, -0.2}, new double[] {0.2, 0.15, 0.2}));
    }

    private static void test(Points sources, Domain domain, int count, Trial trial) {
        if (sources.dimension() != domain.dimension()) {
            throw new ProblemException("", "its sources are in " + sources.dimension() + "D", "use it there");
        }
        trial.require("it gives as many sources as asked", sources.size() == count, sources.size() + " for " + count);
        double[] distances = domain.signedDistance(sources);
        for (int i = 0; i < sources.size(); i++) {
            String source = "the source at " + Notation.format(sources.get(i));
            String box = Notation.format(domain.min()) + " to " + Notation.format(domain.max());
            trial.require("its sources stay outside", distances[i] > 0, source + " is in a domain from " + box);
            for (int j = 0; j < i; j++) {
                double gap = Vector.of(sources.get(i))
                        .minus(Vector.of(sources.get(j)))
                        .norm();
                trial.require("no two of its sources coincide", gap > 1e-9 * domain.size(), source + " stands twice");
            }
        }
    }
}
