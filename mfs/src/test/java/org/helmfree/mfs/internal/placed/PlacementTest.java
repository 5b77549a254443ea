package org.helmfree.mfs.internal.placed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.helmfree.Choice;
import org.helmfree.Methods;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.mfs.Fixtures;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;
import org.helmfree.spi.Formula;
import org.junit.jupiter.api.Test;

/** Sources that the user places, by a layout's name, a count or a square system. */
class PlacementTest {
    private static Task task(Domain domain, Choice method) {
        return Fixtures.task(Problem.helmholtz(domain, -1)
                .dirichlet(p -> Math.exp(p.x()))
                .methods(Methods.AUTOMATIC.boundary(method)));
    }

    private static Choice sources(Choice layout) {
        return Choice.AUTOMATIC.with("sources", layout);
    }

    private static BoundaryFit first(Domain domain, Choice method) {
        return Fixtures.firstFit(task(domain, method), 1e-6);
    }

    /** In the user's units. */
    private static Points placed(Domain domain, Choice layout) {
        Task task = task(domain, sources(layout));
        return task.frame()
                .leave(Fixtures.solve(Fixtures.firstFit(task, 1e-6)).report().sources());
    }

    private static void assertAll(double[] values, double expected) {
        assertThat(Arrays.stream(values)).allSatisfy(value -> assertThat(value).isCloseTo(expected, within(1e-6)));
    }

    @Test
    void takesACircleInTheUsersCoordinates() {
        Choice circle = Choice.of("circle").with("count", 4).with("radius", 30.0);
        Points points = placed(Shapes.disc(10, 500, 0), circle.with("center", new double[] {500, 0}));
        assertThat(points.axis(0)).containsExactly(new double[] {530, 500, 470, 500}, within(1e-10));
        assertThat(points.axis(1)).containsExactly(new double[] {0, 30, 0, -30}, within(1e-10));
    }

    @Test
    void putsASphereOfTheDiagonalsRadiusAroundTheDomain() {
        Domain ball = Shapes.ball(1, 5, 0, 0);
        assertAll(ball.signedDistance(placed(ball, Choice.of("sphere").with("count", 30))), ball.size() - 1);
    }

    @Test
    void standsACountOfSourcesFourSpacingsOffACurve() {
        Points points = placed(Fixtures.DISC, Choice.of("offset").with("count", 40));
        assertThat(points.size()).isEqualTo(40);
        assertAll(Fixtures.DISC.signedDistance(points), 4 * 2 * Math.PI / 40);
    }

    @Test
    void standsThemThreeSpacingsOffASurface() {
        Domain ball = Shapes.ball(1);
        Points points = placed(ball, Choice.of("offset").with("count", 60));
        assertThat(points.size()).isEqualTo(60);
        assertAll(ball.signedDistance(points), 3 * Math.sqrt(4 * Math.PI / 60));
    }

    @Test
    void pullsThemInWhereThereIsNoRoom() {
        Domain ring = Domain.of(Fixtures.L_SHAPE, Shapes.disc(0.1, -0.5, 0.5));
        double[] clearances =
                ring.signedDistance(placed(ring, Choice.of("offset").with("count", 50)));
        assertThat(clearances).hasSize(50);
        assertThat(Arrays.stream(clearances).min().orElseThrow()).isBetween(0.01, 0.1);
    }

    @Test
    void takesACountWithoutANameForOffset() {
        BoundaryFit fit = first(Fixtures.DISC, sources(Choice.AUTOMATIC.with("count", 24)));
        assertThat(fit.describe()).startsWith("24 sources by the layout offset");
        assertThat(fit.isPinned()).isTrue();
        assertThat(Fixtures.solve(fit).refine(1e-30)).isEmpty();
    }

    @Test
    void takesOffsetWithoutACountForTheAutomaticLayout() {
        BoundaryFit named = first(Fixtures.L_SHAPE, sources(Choice.of("offset")));
        BoundaryFit automatic = first(Fixtures.L_SHAPE, Choice.AUTOMATIC);
        assertThat(named.describe()).isEqualTo(automatic.describe()).contains("6 corners");
        assertThat(named.shortcut().describe()).isEqualTo(automatic.shortcut().describe());
    }

    @Test
    void collocatesAtAsManyNodesAsSources() {
        BoundaryFit fit = first(Fixtures.SQUARE, Choice.AUTOMATIC.with("fit", "collocation"));
        assertThat(fit.describe()).isEqualTo("21 sources by the layout offset, fitted at 21 nodes");
        assertThat(fit.isPinned()).isFalse();
    }

    @Test
    void raisesAFreeCountUntilTheToleranceIsMet() {
        BoundaryFit fit = first(Fixtures.DISC, sources(Choice.of("circle").with("radius", 1.5)));
        List<Fitted> rounds = Fixtures.rounds(fit, 1e-10);
        assertThat(rounds).extracting(one -> one.fit().basis().size()).containsExactly(21, 42, 57);
        assertThat(rounds.get(rounds.size() - 1).error()).isLessThan(1e-10 * Math.E);
    }

    @Test
    void refusesSourcesThatCannotBeUsed() {
        assertRefused(Choice.of("circle").with("radius", 0.5), "the source at (0.5, 0) is inside the domain");
        assertRefused(Choice.of("sphere"), "the layout sphere is for 3D, but the domain's dimension is 2");
        assertRefused(Choice.of("polar").with("radius", (Formula) angle -> 2 / angle[0]), "not finite");
        assertRefused(Choice.of("circle").with("center", new double[3]), "center has 3 coordinates");
    }

    private static void assertRefused(Choice layout, String message) {
        assertThatThrownBy(() -> first(Fixtures.DISC, sources(layout)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("solver.sources")
                .hasMessageContaining(message);
    }
}
