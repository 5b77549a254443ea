package org.helmfree.mfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.helmfree.Choice;
import org.helmfree.Methods;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.mfs.internal.placed.CircleLayout;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Settings;
import org.junit.jupiter.api.Test;

/** A plugin offers an automatic layout as the built-in ones do, and only if it asks to. */
class AutomaticLayoutTest {
    private static Problem problem(Domain domain) {
        return Problem.helmholtz(domain, -1).dirichlet(p -> Math.exp(p.x()));
    }

    private static String first(Domain domain, Choice method, Provider plugin) {
        Problem problem = problem(domain).methods(Methods.AUTOMATIC.boundary(method));
        return Fixtures.firstFit(Fixtures.task(problem, plugin), 1e-3).describe();
    }

    /** One cell, and twice the sources at each refinement. */
    private record Doubling(LayoutRequest request, int count) implements Layout {
        @Override
        public Sources monopoles() {
            Domain domain = request.task().domain();
            Points points =
                    new CircleLayout().sources(domain, Settings.DEFAULTS, count).orElseThrow();
            return new Sources(points, domain.signedDistance(points));
        }

        private Sites sites(double density) {
            BoundaryNodes nodes = request.task().boundary().nodes(density);
            return new Sites(nodes, new int[nodes.size()]);
        }

        @Override
        public Sites nodes() {
            return sites(count);
        }

        @Override
        public Sites checks() {
            return sites(1.7 * count);
        }

        @Override
        public int cells() {
            return 1;
        }

        @Override
        public double length(int cell) {
            return 3 * request.task().domain().size() / count;
        }

        @Override
        public Optional<Layout> refine(double[] residuals, double[] excess) {
            return Optional.of(new Doubling(request, 2 * count));
        }

        @Override
        public String describe() {
            return count + " doubling sources";
        }
    }

    private record Offer(int priority) implements AutomaticLayout {
        @Override
        public String name() {
            return "doubling";
        }

        @Override
        public String help() {
            return "a circle of sources in 2D";
        }

        @Override
        public Optional<Layout> start(LayoutRequest request) {
            return request.task().domain().dimension() == 2 ? Optional.of(new Doubling(request, 6)) : Optional.empty();
        }
    }

    /** It has only the methods of the first release, a high priority, and the name of a built-in automatic layout. */
    private record Released(boolean gives) implements SourceLayout {
        @Override
        public String name() {
            return "ring";
        }

        @Override
        public String help() {
            return "a circle of sources, or none";
        }

        @Override
        public int priority() {
            return 100;
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(COUNT);
        }

        @Override
        public Optional<Points> sources(Domain domain, Settings settings, int count) {
            return gives ? new CircleLayout().sources(domain, settings, count) : Optional.empty();
        }
    }

    @Test
    void refinesAPluginsLayoutToTheTolerance() {
        Solution solution = Fixtures.SOLVER.with(new Offer(30)).solve(problem(Fixtures.DISC));
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(String.join(" ", solution.methods())).contains("24 doubling sources");
        double value = solution.values(Points.of(new double[] {0.5, 0.2})).re()[0][0];
        assertThat(Math.abs(value - Math.exp(0.5))).isLessThan(solution.errorEstimate());
    }

    @Test
    void takesTheFirstThatSuitsInOrderOfPriority() {
        assertThat(first(Fixtures.DISC, Choice.AUTOMATIC, new Offer(5))).contains("off the boundary");
        assertThat(first(Shapes.ball(1), Choice.AUTOMATIC, new Offer(30))).contains("point sources");
    }

    @Test
    void leavesWhatTheUserFixed() {
        Choice count = Choice.AUTOMATIC.with("sources", Choice.AUTOMATIC.with("count", 12));
        assertThat(first(Fixtures.DISC, count, new Offer(30))).contains("12 sources by the layout offset");
        assertThat(first(Fixtures.DISC, Choice.AUTOMATIC.with("fit", "collocation"), new Offer(30)))
                .contains("by the layout offset");
    }

    @Test
    void usesASourceLayoutOnlyIfTheUserAsksForSources() {
        assertThat(first(Fixtures.DISC, Choice.AUTOMATIC, new Released(true))).contains("off the boundary");
        Choice named = Choice.AUTOMATIC.with("sources", Choice.of("ring"));
        assertThat(first(Fixtures.DISC, named, new Released(true))).contains("by the layout ring");
    }

    @Test
    void standsTheSourcesOffTheBoundaryIfALayoutGivesNone() {
        Choice ring = Choice.of("ring");
        assertThat(first(Fixtures.DISC, Choice.AUTOMATIC.with("sources", ring), new Released(false)))
                .contains("off the boundary");
        assertThat(first(Fixtures.DISC, Choice.AUTOMATIC.with("sources", ring.with("count", 12)), new Released(false)))
                .contains("12 sources by the layout ring");
    }
}
