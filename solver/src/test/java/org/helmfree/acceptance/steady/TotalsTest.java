package org.helmfree.acceptance.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.helmfree.Choice;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Helmfree;
import org.helmfree.Methods;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Snapshot;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fluxes, integrals and gradients have estimates of their own, and are held to the tolerance on their own scales. */
class TotalsTest {
    private static final Helmfree SOLVER = Helmfree.create();
    private static final Outputs PROBE = Outputs.at(Points.of(new double[] {1, 0.5}));

    /** From the fin's cosine series, for a base a tenth of a degree above the air. */
    private static final double FIN_FLUX = 0.33085753466608314;

    private static Problem fin(double level) {
        return Problem.laplace(Shapes.rectangle(0, -1, 3, 1))
                .boundary(Condition.dirichlet(Data.of(level + 0.1)).on("left"))
                .boundary(Condition.neumann(Data.of(0)).on("right"))
                .boundary(Condition.robin(Data.of(5), Data.of(1), Data.of(5 * level)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 293, -1e4, 1e6})
    void anOffsetLeavesTheFluxAlone(double level) {
        Solution solution = SOLVER.solve(fin(level).outputs(PROBE.withFluxes(List.of("left"))), Tolerance.of(1e-4));
        Snapshot u = solution.steady();
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(u.fluxErrorEstimate("left")).isLessThan(1e-3 * FIN_FLUX);
        assertThat(u.flux("left")).isCloseTo(FIN_FLUX, within(u.fluxErrorEstimate("left")));
    }

    /** u = level + Re(1/(z − 1.3)), whose slope at (0.9, 0) is −1/0.16. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e5})
    void anOffsetLeavesTheGradientAlone(double level) {
        Problem problem = Problem.laplace(Shapes.disc(1))
                .dirichlet(p -> level + (p.x() - 1.3) / (Math.pow(p.x() - 1.3, 2) + p.y() * p.y()))
                .outputs(Outputs.at(Points.of(new double[] {0.9, 0})).withGradient());
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-5));
        assertThat(solution.steady().gradient(0.9, 0)[0]).isCloseTo(-6.25, within(1e-3 * 6.25));
    }

    @Test
    void aSmallJumpOnALargeOffsetStillMakesTheFluxInfinite() {
        Problem problem = Problem.laplace(Shapes.rectangle(0, 0, 2, 1))
                .boundary(Condition.dirichlet(Data.of(293.1)).on("left"))
                .dirichlet(293)
                .outputs(PROBE.withFluxes(List.of("left")));
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-4));
        assertThatThrownBy(() -> solution.fluxes("left"))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("infinite");
    }

    @Test
    void aFluxThatMissesItsToleranceIsNotOk() {
        Problem problem = fin(1e6).outputs(PROBE.withFluxes(List.of("left")));
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-7).within(Duration.ofNanos(1)));
        assertThat(solution.errorEstimate()).isLessThan(1e-7 * solution.magnitude());
        assertThat(solution.advice().orElseThrow()).contains("the flux through left");
        assertThat(solution.steady().flux("left")).isCloseTo(FIN_FLUX, within(10 * solution.fluxErrors("left")[0]));
    }

    @Test
    void aFluxThatVanishesIsOk() {
        Problem problem = Problem.laplace(Shapes.rectangle(0, 0, 2, 1))
                .dirichlet(p -> 293 + p.x())
                .outputs(PROBE.withFluxes(List.of("top")));
        Solution solution = SOLVER.solve(problem);
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(solution.steady().flux("top")).isCloseTo(0, within(1e-7));
    }

    /** u = I₀(r)/I₀(1), whose flux and integral are both 2π·I₁(1)/I₀(1). */
    @Test
    void theEstimatesCountWhatPinnedSourcesMiss() {
        Choice sources = Choice.of("circle").with("count", 6).with("radius", 1.2);
        Problem problem = Problem.helmholtz(Shapes.disc(1), -1)
                .dirichlet(1)
                .methods(Methods.AUTOMATIC.boundary(Choice.of("mfs").with("sources", sources)))
                .outputs(Outputs.FIELD.withIntegral().withFluxes(List.of("outer")));
        Snapshot u = SOLVER.solve(problem).steady();
        double right = 2 * Math.PI * 0.565159103992485 / 1.2660658777520084;
        assertThat(u.flux("outer")).isCloseTo(right, within(u.fluxErrorEstimate("outer")));
        assertThat(u.integral()).isCloseTo(right, within(u.integralErrorEstimate()));
    }

    /** All the heat leaves through the cap, beside whose rim the gradient is infinite. */
    @Test
    void theFluxThroughAWindowInASolid() {
        Problem problem = Problem.poisson(Shapes.ball(1), Data.of(-1))
                .boundary(Condition.dirichlet(Data.of(0)).where(Data.steady(p -> p.z() - 0.8)))
                .neumann(0)
                .outputs(Outputs.at(Points.of(new double[3])).withFluxes(List.of("outer")));
        Snapshot u = SOLVER.solve(problem, Tolerance.of(1e-2)).steady();
        assertThat(u.flux("outer")).isCloseTo(-4 * Math.PI / 3, within(2 * u.fluxErrorEstimate("outer")));
    }

    @Test
    void aSolveForPointsAloneVouchesForNoTotal() {
        Snapshot u = SOLVER.solve(fin(0).outputs(PROBE)).steady();
        assertThat(u.fluxErrorEstimate("left")).isInfinite();
        assertThat(u.integralErrorEstimate()).isInfinite();
    }
}
