package org.helmfree.acceptance.waves;

import static java.lang.Math.PI;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Helmfree;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Shapes;
import org.helmfree.specialfunctions.Bessel;
import org.junit.jupiter.api.Test;

class ModesTest {
    private static final Helmfree SOLVER = Helmfree.create().withThreads(1);

    private static Solution assertSpectrum(Problem problem, double tolerance, List<Double> exact) {
        Solution solution = SOLVER.solve(problem, Tolerance.of(tolerance));
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(solution.eigenvalues()).hasSameSizeAs(exact);
        double allowed = Math.min(tolerance * exact.get(exact.size() - 1), 10 * solution.errorEstimate() + 1e-11);
        for (int i = 0; i < exact.size(); i++) {
            assertThat(solution.eigenvalues().get(i)).isCloseTo(exact.get(i), within(allowed));
        }
        return solution;
    }

    /** The lowest of (mπ/width)² + (nπ)², for m and n in steps of 1 from their first values. */
    private static List<Double> rectangle(double width, double firstM, double firstN, int count) {
        List<Double> all = new ArrayList<>();
        for (double m = firstM; m < 40; m++) {
            for (double n = firstN; n < 40; n++) {
                all.add(PI * PI * (m * m / (width * width) + n * n));
            }
        }
        Collections.sort(all);
        return all.subList(0, count);
    }

    @Property(tries = 6, seed = "3", shrinking = ShrinkingMode.OFF)
    void noneIsMissedOrInvented(
            @ForAll @DoubleRange(min = 0.3, max = 4) double width,
            @ForAll @IntRange(min = 2, max = 20) int count,
            @ForAll boolean pinnedLeft) {
        Condition left = pinnedLeft ? Condition.dirichlet(Data.ZERO) : Condition.neumann(Data.ZERO);
        Problem problem = Problem.modes(Domain.of(Shapes.rectangle(0, 0, width, 1)), count)
                .boundary(left.on("left"))
                .neumann(0);
        assertSpectrum(problem, 1e-5, rectangle(width, pinnedLeft ? 0.5 : 0, 0, count));
    }

    @Test
    void nearlyRepeatedOnesAreToldApart() {
        double width = 1 + 1e-6;
        Problem problem =
                Problem.modes(Domain.of(Shapes.rectangle(0, 0, width, 1)), 3).dirichlet(0);
        Solution solution = assertSpectrum(problem, 1e-8, rectangle(width, 1, 1, 3));
        double shape = sin(PI * 0.3 / width) * sin(PI * 0.2);
        assertThat(solution.snapshot(0).value(0.3, 0.2)).isCloseTo(shape, within(1e-5));
        assertThat(Math.abs(solution.snapshot(1).value(0.25, 0.5))).isCloseTo(1, within(1e-3));
    }

    /** Trefethen and Betcke, Computed eigenmodes of planar regions (2006). */
    @Test
    void theLShapeHasItsPublishedValues() {
        List<Double> published = List.of(9.6397238440219, 15.197251926454, 2 * PI * PI);
        assertSpectrum(Problem.modes(Exact.L_SHAPE, 3).dirichlet(0), 1e-8, published);
    }

    /** Driscoll, Eigenmodes of isospectral drums (1997). */
    @Test
    void anIsospectralDrumHasItsPublishedValues() {
        double[][] vertices = {{-1, -1}, {1, -1}, {1, -3}, {3, -1}, {3, 1}, {-1, 1}, {-1, 3}, {-3, 1}};
        Problem problem = Problem.modes(Domain.of(Shapes.polygon(vertices)), 3).dirichlet(0);
        assertSpectrum(problem, 1e-5, List.of(2.5379439998, 3.65550971352, 5.17555935622));
    }

    @Test
    void aHardRoomHasItsAxialModes() {
        Domain room = Domain.of(Shapes.box(new double[] {0, 0, 0}, new double[] {5, 4, 3}));
        assertSpectrum(Problem.modes(room, 3).neumann(0), 1e-4, List.of(0.0, PI * PI / 25, PI * PI / 16));
    }

    @Test
    void aRobinWallGivesTheRootsOfItsBesselEquation() {
        double k = 1.5;
        Condition wall = Condition.robin(Data.of(k * Bessel.j1(k) / Bessel.j0(k)), Data.of(1), Data.ZERO);
        assertSpectrum(Problem.modes(Exact.DISC, 1).boundary(wall), 1e-8, List.of(k * k));
    }

    @Test
    void aWallThatFeedsTheFieldGivesANegativeEigenvalue() {
        Condition wall = Condition.robin(Data.of(-2 * Bessel.i1(2) / Bessel.i0(2)), Data.of(1), Data.ZERO);
        assertThat(SOLVER.solve(Problem.modes(Exact.DISC, 1).boundary(wall))
                        .eigenvalues()
                        .get(0))
                .isCloseTo(-4, within(4e-6));
    }

    /** exp(−h·x/sin α) meets the condition on both sides of a wedge of half-angle α, and has faded by its far wall. */
    @Property(tries = 4, seed = "5", shrinking = ShrinkingMode.OFF)
    void aModeThatIsTrappedInACornerIsFound(
            @ForAll @DoubleRange(min = 0.08, max = 0.3) double slope,
            @ForAll @DoubleRange(min = 14, max = 40) double rate) {
        double h = rate * sin(Math.atan(slope));
        Problem problem = Problem.modes(Domain.of(Shapes.polygon(new double[][] {{0, 0}, {1, -slope}, {1, slope}})), 1)
                .boundary(Condition.dirichlet(Data.ZERO).on("edge2"))
                .boundary(Condition.robin(Data.of(-h), Data.of(1), Data.ZERO));
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-4));
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(solution.eigenvalues().get(0)).isCloseTo(-rate * rate, within(solution.errorEstimate() + 1e-6));
    }

    /** The fifth of the L-shape, whose error two spaces have in common. It is from Trefethen and Betcke too. */
    @Test
    void theEstimateHoldsWhereTwoSpacesErrAlike() {
        Solution solution = SOLVER.solve(Problem.modes(Exact.L_SHAPE, 6).dirichlet(0), Tolerance.of(1e-5));
        assertThat(solution.eigenvalues().get(4)).isCloseTo(31.912635957138, within(solution.errorEstimate() / 10));
    }

    /** Against tensor-product finite elements that are graded towards the corners, and known to about 1e-5. */
    @Test
    void aCavityBehindAThinNeckHasItsOwnLowMode() {
        double[][] vertices = {
            {0, 0}, {1, 0}, {1, 0.49975}, {1.05, 0.49975}, {1.05, 0.475}, {1.1, 0.475},
            {1.1, 0.525}, {1.05, 0.525}, {1.05, 0.50025}, {1, 0.50025}, {1, 1}, {0, 1}
        };
        Problem problem = Problem.modes(Domain.of(Shapes.polygon(vertices)), 2).neumann(0);
        assertSpectrum(problem, 2e-3, List.of(0.0, 3.82611));
    }

    @Test
    void aLongStripIsAnsweredRoughlyWhenThereIsNoTime() {
        Problem problem =
                Problem.modes(Domain.of(Shapes.rectangle(0, 0, 320, 1)), 4).dirichlet(0);
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-6).within(Duration.ofNanos(1)));
        assertThat(solution.status()).isNotEqualTo(Solution.Status.OK);
        assertThat(solution.steps().get(0).unknowns()).isLessThan(450);
        assertThat(solution.eigenvalues().get(0)).isCloseTo(PI * PI, within(10 * solution.errorEstimate()));
    }

    @Test
    void aBallHasATripleEigenvalue() {
        double second = 4.493409457909064 * 4.493409457909064;
        Problem problem = Problem.modes(Domain.of(Shapes.ball(1)), 4).dirichlet(0);
        assertSpectrum(problem, 1e-2, List.of(PI * PI, second, second, second));
    }

    @Test
    void refusesWhatHasNoModes() {
        assertThatThrownBy(() -> SOLVER.check(Problem.modes(Exact.DISC, 1).dirichlet(1)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("must be 0");
        assertThatThrownBy(() -> SOLVER.check(Problem.modes(Exact.DISC, 100_000).dirichlet(0)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("limit");
    }
}
