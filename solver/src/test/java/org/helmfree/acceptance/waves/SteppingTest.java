package org.helmfree.acceptance.waves;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.helmfree.Choice;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Helmfree;
import org.helmfree.Methods;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Shapes;
import org.helmfree.spi.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteppingTest {
    private static final Helmfree SOLVER = Helmfree.create()
            .with(new LaplacianSchemes.Newmark(), new LaplacianSchemes.TrBdf2())
            .withThreads(1);

    /** A pattern that swells and fades, so that the source and the boundary values both change. */
    private static final Exact SWELL = (x, y, t) -> sin(x + 2 * y) * (1 + sin(3 * t));

    private static Problem swelling(Equation equation) {
        return Problem.of(Exact.DISC, equation)
                .dirichlet(p -> SWELL.at(p.x(), p.y(), p.t()))
                .initial(Data.steady(p -> SWELL.at(p.x(), p.y(), 0)))
                .probes(Exact.PROBES);
    }

    private static Data pattern(double steady, double sine, double cosine) {
        return Data.of(p -> sin(p.x() + 2 * p.y()) * (steady + sine * sin(3 * p.t()) + cosine * cos(3 * p.t())));
    }

    private static void assertOrder(Problem problem, Choice scheme, int order) {
        double[] times = {0.3137, 0.5};
        double[] errors = new double[2];
        for (int n = 0; n < 2; n++) {
            Methods methods = Methods.AUTOMATIC.scheme(scheme.with("steps", 50 << (2 * n)));
            Solution solution = SOLVER.solve(problem.at(times).methods(methods));
            errors[n] = SWELL.errorOf(solution, times);
            assertThat(solution.status()).isEqualTo(Solution.Status.OK);
            assertThat(solution.errorEstimate()).isBetween(errors[n] / 2, 10 * errors[n]);
        }
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(4)).isCloseTo(order, within(0.15));
        assertThat(errors[1]).isLessThan(order == 1 ? 1e-2 : 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"backward-euler, 1", "bdf2, 2", "test-tr-bdf2, 2"})
    void diffusionSchemesHaveTheirOrder(String scheme, int order) {
        assertOrder(swelling(new Equation.Diffusion(0.3, pattern(1.5, 1.5, 3), Data.ZERO)), Choice.of(scheme), order);
    }

    @ParameterizedTest
    @CsvSource({"averaged, 2", "new-level, 1"})
    void centralDifferencesHaveTheirOrder(String laplacian, int order) {
        Problem problem =
                swelling(new Equation.Wave(1, 0.5, pattern(5, -4, 1.5))).velocity(pattern(3, 0, 0));
        assertOrder(problem, Choice.of("central-difference").with("laplacian", laplacian), order);
    }

    @Test
    void newmarkHasItsOrder() {
        Problem problem =
                swelling(new Equation.Wave(1, 0.5, pattern(5, -4, 1.5))).velocity(pattern(3, 0, 0));
        assertOrder(problem, Choice.of("test-newmark"), 2);
    }

    @Test
    void schemesThatAskForTheLaplacianPassTheChecks() {
        Checks.verify(new LaplacianSchemes.Newmark(), new LaplacianSchemes.TrBdf2());
    }

    @Test
    void backwardEulerLagsTheReactionAsInThePaper() {
        Problem problem = Problem.of(
                        Exact.DISC, new Equation.Diffusion(1, Data.ZERO, Data.of(p -> p.u() * (1 - p.u()))))
                .neumann(0)
                .initial(0.1)
                .at(2)
                .probes(Exact.PROBES)
                .methods(Methods.AUTOMATIC.scheme(Choice.of("backward-euler").with("steps", 8)));
        double u = 0.1;
        for (int n = 0; n < 8; n++) {
            u += 0.25 * u * (1 - u);
        }
        assertThat(SOLVER.solve(problem).at(2).value(0.3, 0.2)).isCloseTo(u, within(1e-6));
    }

    /** Steps far longer than the sharpest modes live, on which the trapezoidal rule would swing from step to step. */
    @ParameterizedTest
    @CsvSource({"backward-euler", "bdf2"})
    void aQuenchedPlateCoolsWithoutRinging(String scheme) {
        Problem problem = Problem.diffusion(Exact.SQUARE, 1)
                .dirichlet(0)
                .initial(1)
                .at(0.01, 0.02, 0.03, 0.04, 0.05, 0.06)
                .probes(new double[] {0.02, 0.5})
                .methods(Methods.AUTOMATIC.scheme(Choice.of(scheme).with("steps", 6)));
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-3));
        double before = 1;
        for (int n = 0; n < solution.size(); n++) {
            double value = solution.snapshot(n).value(0.02, 0.5);
            assertThat(value).isBetween(0.0, before);
            before = value;
        }
    }

    @Test
    void choosesTheStepsForATolerance() {
        Exact exact = (x, y, t) -> exp(-2 * PI * PI * t) * sin(PI * x) * sin(PI * y);
        Problem problem = Problem.diffusion(Exact.SQUARE, 1)
                .dirichlet(0)
                .initial(Data.steady(p -> exact.at(p.x(), p.y(), 0)))
                .at(0.1)
                .probes(Exact.PROBES)
                .methods(Methods.AUTOMATIC.scheme(Choice.of("bdf2")));
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-6));
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(exact.errorOf(solution, 0.1)).isLessThan(1e-6);
    }

    @Test
    void refusesAnExteriorDomain() {
        Problem problem = Problem.diffusion(Domain.exterior(Shapes.disc(0.1)), 1)
                .dirichlet(1)
                .at(1)
                .probes(Exact.PROBES)
                .methods(Methods.AUTOMATIC.scheme(Choice.of("bdf2")));
        assertThatThrownBy(() -> SOLVER.check(problem))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("bounded domain");
    }
}
