package org.helmfree.acceptance.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.helmfree.Choice;
import org.helmfree.Data;
import org.helmfree.Helmfree;
import org.helmfree.Methods;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.specialfunctions.Bessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the solver says when a problem is ill-posed, too hard, or pinned to settings that do not suffice. */
class VerdictTest {
    private static final double FIRST_ZERO_OF_J0 = 2.404825557695773;
    private static final double[] PROBE = {0.5, 0.5};

    private final Helmfree solver = Helmfree.create();

    private static Problem singularCorner() {
        return Problem.laplace(Parts.L_SHAPE).dirichlet(p -> p.x() * p.x()).probes(new double[] {0.99, 0.99});
    }

    private static Problem star(int count, double radius) {
        Choice sources = Choice.of("circle").with("count", count).with("radius", radius);
        return Problem.helmholtz(Parts.STAR, -3)
                .dirichlet(p -> Math.exp(-2 * p.x()) * Math.sin(p.y()))
                .methods(Methods.AUTOMATIC.boundary(Choice.of("mfs").with("sources", sources)))
                .probes(PROBE);
    }

    @Test
    void anEigenvalueIsNamedEvenWhenTheDataFit() {
        Problem problem = Problem.helmholtz(Shapes.disc(1), FIRST_ZERO_OF_J0 * FIRST_ZERO_OF_J0);
        Solution solution = solver.solve(problem.dirichlet(p -> p.x()).probes(PROBE));
        assertThat(solution.status()).isEqualTo(Solution.Status.TOLERANCE_NOT_MET);
        assertThat(solution.advice().orElseThrow()).contains("resonance", "2.40482");
    }

    @Test
    void nearAnEigenvalueTheEstimateCountsTheAmplification() {
        double k = 2.4048;
        Solution solution = solver.solve(
                Problem.helmholtz(Shapes.disc(1), k * k).dirichlet(1).probes(PROBE), Tolerance.of(1e-6));
        double exact = Bessel.j0(k * Math.sqrt(0.5)) / Bessel.j0(k);
        assertThat(solution.steady().value(PROBE)).isCloseTo(exact, within(10 * solution.errorEstimate()));
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("2.40482"));
    }

    @Test
    void unbalancedFluxIsRefused() {
        Problem problem = Problem.poisson(Shapes.disc(1), Data.of(1)).neumann(0);
        assertThatThrownBy(() -> solver.solve(problem))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("no solution", "3.14159");
    }

    @Test
    void aToleranceBeyondRoundingIsDeclinedWithTheBestAnswer() {
        Problem problem = Problem.helmholtz(Shapes.disc(1), 25).dirichlet(p -> Math.cos(5 * p.x()));
        Solution solution = solver.solve(problem.probes(PROBE), Tolerance.of(1e-15));
        assertThat(solution.advice().orElseThrow()).contains("double precision");
        assertThat(solution.steady().value(PROBE)).isCloseTo(Math.cos(2.5), within(1e-12));
    }

    @Test
    void whenTimeIsUpTheFirstAnswerComesWithAnHonestEstimate() {
        Solution solution = solver.solve(singularCorner(), Tolerance.of(1e-10).within(Duration.ofNanos(1)));
        assertThat(solution.advice().orElseThrow()).contains("time limit");
        assertThat(solution.steady().value(0.99, 0.99))
                .isCloseTo(1.0267919261073, within(10 * solution.errorEstimate()));
    }

    @Test
    void aTimeoutBeforeAnyAnswerIsARefusal() {
        assertThatThrownBy(() -> solver.solve(singularCorner(), Tolerance.DEFAULT.timeout(Duration.ofNanos(1))))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        refusal -> assertThat(refusal.key()).isEqualTo("solver.timeout"));
    }

    @Test
    void anExactResonanceIsNotRefined() {
        Problem drum = Problem.helmholtz(Shapes.disc(1), FIRST_ZERO_OF_J0 * FIRST_ZERO_OF_J0)
                .dirichlet(1);
        Solution solution = solver.solve(drum.probes(PROBE));
        assertThat(solution.advice().orElseThrow()).startsWith("resonance");
        assertThat(solution.steps()).hasSizeLessThan(3);
    }

    @Test
    void aDivergedAnswerIsNotOkThoughItsSizesArePinned() {
        Choice sources = Choice.of("circle").with("count", 40).with("radius", 2);
        Problem plate = Problem.diffusion(Shapes.rectangle(-0.1, -0.1, 0.1, 0.1), 5.8e-7)
                .dirichlet(0)
                .initial(1)
                .at(9000)
                .methods(Methods.AUTOMATIC
                        .scheme(Choice.of("stehfest").with("terms", 18))
                        .boundary(Choice.of("mfs").with("sources", sources)))
                .probes(new double[] {-0.01, 0.07}, new double[] {-0.01, 0.01});
        assertThat(solver.solve(plate).advice().orElseThrow()).contains("diverged", "pinned sources");
    }

    /** u = sin 3x·sin 3y peaks at 1, between the samples and far from the probe. */
    @Test
    void theLargestValueIsFound() {
        Problem problem = Problem.helmholtz(Shapes.rectangle(0, 0, 1, 1), 18)
                .dirichlet(p -> Math.sin(3 * p.x()) * Math.sin(3 * p.y()))
                .probes(new double[] {0.05, 0.05});
        assertThat(solver.solve(problem).magnitude()).isCloseTo(1, within(1e-3));
    }

    @Test
    void anUnboundedGradientIsDeclinedAndTheValuesKept() {
        Points points = Points.of(new double[] {0.99, 0.99}, new double[] {1, 1});
        Solution solution =
                solver.solve(singularCorner().outputs(Outputs.at(points).withGradient()));
        assertThat(solution.advice().orElseThrow()).contains("move the output points");
        assertThat(solution.steady().value(0.99, 0.99)).isCloseTo(1.0267919261073, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 16, 24})
    void theEstimateOfPinnedSourcesIsSharp(int count) {
        Solution solution = solver.solve(star(count, 5));
        double error = Math.abs(solution.steady().value(PROBE) - Math.exp(-1) * Math.sin(0.5));
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(solution.errorEstimate()).isBetween(error / 2, 2 * error + 1e-5);
    }

    @Test
    void pinnedSourcesThatMissAStatedToleranceAreBlamed() {
        assertThat(solver.solve(star(10, 5), Tolerance.of(1e-9)).advice().orElseThrow())
                .contains("pinned");
    }

    @Test
    void pinnedSourcesInsideAreRefused() {
        assertThatThrownBy(() -> solver.solve(star(30, 1)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("inside");
    }

    @Test
    void theAnswerDoesNotDependOnTheNumberOfThreads() {
        double[] values = new double[2];
        for (int i = 0; i < 2; i++) {
            values[i] = solver.withThreads(1 + 3 * i)
                    .solve(singularCorner(), Tolerance.of(1e-10))
                    .steady()
                    .value(0.99, 0.99);
        }
        assertThat(values[1]).isEqualTo(values[0]);
    }
}
