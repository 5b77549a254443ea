package org.helmfree.acceptance.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Helmfree;
import org.helmfree.Problem;
import org.helmfree.Snapshot;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.junit.jupiter.api.Test;

/** A solution's results stay as they were when a variable that its lambdas captured changes. */
class HeldDataTest {
    private static final Helmfree SOLVER = Helmfree.create().withThreads(1);
    private static final Shape SQUARE = Shapes.rectangle(0, 0, 1, 1);

    private final double[] captured = {1};

    @Test
    void fluxesAndTheirEstimatesNeedNoLambda() {
        // u = x + 1, with a flux on the right and a film on the left.
        Problem bar = Problem.laplace(SQUARE)
                .boundary(Condition.neumann(Data.of(p -> captured[0])).on("right"))
                .boundary(Condition.robin(Data.of(p -> 2 * captured[0]), Data.of(1), Data.of(1))
                        .on("left"))
                .dirichlet(p -> captured[0] * p.x() + 1);
        Solution read = SOLVER.solve(bar);
        double doubt = read.steady().fluxErrorEstimate("top");
        Solution unread = SOLVER.solve(bar);
        captured[0] = Double.NaN;
        assertThat(unread.steady().flux("right")).isCloseTo(1, within(1e-13));
        assertThat(unread.steady().flux("left")).isCloseTo(-1, within(1e-5));
        assertThat(unread.steady().flux("top")).isCloseTo(0, within(10 * doubt));
        assertThat(unread.steady().fluxErrorEstimate("top")).isEqualTo(doubt);
        assertThat(unread.steady().integral()).isCloseTo(1.5, within(1e-6));
    }

    @Test
    void aNarrowHeaterThatMovesOnIsKept() {
        Problem heated = Problem.laplace(SQUARE)
                .boundary(Condition.neumann(Data.steady(p ->
                                Math.exp(-Math.pow((p.x() - 0.37 * captured[0]) / 0.004, 2))))
                        .on("top"))
                .boundary(Condition.dirichlet(Data.ZERO).on("bottom"))
                .neumann(0);
        Snapshot u = SOLVER.solve(heated).steady();
        captured[0] = 2;
        double power = 0.004 * Math.sqrt(Math.PI);
        assertThat(u.flux("top")).isCloseTo(power, within(10 * u.fluxErrorEstimate("top") + 1e-13));
        assertThat(u.flux("bottom")).isCloseTo(-power, within(10 * u.fluxErrorEstimate("bottom")));
    }

    @Test
    void soIsANarrowPeakOfTheValuesOnASmoothWall() {
        for (double width : new double[] {0.01, 0.002}) {
            captured[0] = 1;
            Problem spot = Problem.helmholtz(Shapes.disc(1), -1)
                    .dirichlet(p ->
                            1 + Math.exp(-Math.pow((Math.atan2(p.y(), p.x()) - 0.83 * captured[0]) / width, 2)));
            Snapshot u = SOLVER.solve(spot).steady();
            captured[0] = -2;
            // The integral of the values, times I₁(1)/I₀(1).
            double flux = (2 * Math.PI + width * Math.sqrt(Math.PI)) * 0.5651591039924851 / 1.2660658777520084;
            assertThat(u.flux("outer")).isCloseTo(flux, within(3 * u.fluxErrorEstimate("outer")));
            assertThat(u.integral()).isCloseTo(flux, within(3 * u.integralErrorEstimate()));
        }
    }

    @Test
    void aLambdaThatNowThrowsIsNotNeeded() {
        Snapshot u = SOLVER.solve(Problem.poisson(Shapes.disc(1), Data.steady(p -> 4 * captured[(int) captured[0] - 1]))
                        .dirichlet(p -> p.x() * captured[(int) captured[0] - 1]))
                .steady();
        captured[0] = 7;
        assertThat(u.flux("outer")).isCloseTo(4 * Math.PI, within(1e-5));
        assertThat(u.integral()).isCloseTo(-Math.PI / 2, within(1e-5));
    }

    @Test
    void theIntegralOfANarrowSourceThatMovesOnIsKept() {
        Data spot = Data.steady(p -> Math.exp(-(Math.pow(p.x() - 0.3 * captured[0], 2) + p.y() * p.y()) / 1e-4));
        Snapshot u =
                SOLVER.solve(Problem.poisson(Shapes.disc(1), spot).dirichlet(0)).steady();
        captured[0] = -2;
        // By Green's identity with (r² − 1)/4.
        assertThat(u.integral())
                .isCloseTo(Math.PI * 1e-4 * (0.09 + 1e-4 - 1) / 4, within(10 * u.integralErrorEstimate()));
    }

    @Test
    void soAreThoseOfASolidAndOfEachTime() {
        Solution solid = SOLVER.solve(
                Problem.helmholtz(Shapes.ball(1), -1).neumann(p -> captured[0] * p.z() * p.z()), Tolerance.of(1e-3));
        Solution warming = SOLVER.solve(
                Problem.diffusion(Shapes.disc(1), 1)
                        .neumann(p -> captured[0] * p.t())
                        .at(0.5, 0.25),
                Tolerance.of(1e-3));
        captured[0] = 5;
        assertThat(solid.steady().flux("outer")).isCloseTo(4 * Math.PI / 3, within(1e-4));
        assertThat(warming.fluxes("outer").re()).containsExactly(new double[] {Math.PI, Math.PI / 2}, within(1e-9));
    }

    @Test
    void whatCannotBeKeptIsRefusedAndNeverWrong() {
        Solution scattered = SOLVER.solve(Problem.laplace(Domain.exterior(Shapes.disc(1)))
                .dirichlet(0)
                .incident(Data.steady(p -> captured[0] * p.x()))
                .probes(new double[] {2, 0}));
        Solution cooling = SOLVER.solve(
                Problem.diffusion(Shapes.disc(1), 1)
                        .neumann(0)
                        .initial(Data.steady(p -> captured[0]))
                        .at(0, 1)
                        .probes(new double[2]),
                Tolerance.of(1e-3));
        Solution rough = SOLVER.solve(
                Problem.helmholtz(SQUARE, -1).neumann(p -> captured[0] * Math.sqrt(Math.abs(p.x()))),
                Tolerance.of(1e-3));
        assertThat(scattered.steady().value(4, 0)).isCloseTo(3.75, within(1e-4));
        assertThat(rough.steady().flux("top")).isCloseTo(2.0 / 3, within(1e-3));
        captured[0] = 2;
        assertThat(scattered.steady().value(2, 0)).isCloseTo(1.5, within(1e-5));
        assertThat(scattered.magnitude()).isCloseTo(1.5, within(1e-5));
        assertThat(cooling.at(0).value(0, 0)).isEqualTo(1);
        assertThat(cooling.at(1).value(0.5, 0)).isCloseTo(1, within(1e-3));
        assertThat(cooling.at(1).integral()).isCloseTo(Math.PI, within(1e-2));
        assertThatThrownBy(() -> scattered.steady().value(4, 0)).hasMessageContaining("the incident field");
        assertThatThrownBy(() -> cooling.at(0).value(0.5, 0)).hasMessageContaining("the initial state");
        assertThatThrownBy(() -> cooling.at(0).integral()).hasMessageContaining("the initial state");
        assertThatThrownBy(() -> rough.steady().flux("bottom")).hasMessageContaining("name the flux");
    }
}
