package org.helmfree.acceptance.waves;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.helmfree.Choice;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Helmfree;
import org.helmfree.Methods;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.linalg.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steps on the paper's lattice, against closed forms and against a scheme's exact iterates. */
class LatticeSteppingTest {
    private static final Helmfree SOLVER = Helmfree.create()
            .with(new LaplacianSchemes.Newmark(), new LaplacianSchemes.TrBdf2())
            .withThreads(1);

    private static final Domain DISC = Domain.of(Shapes.disc(0.5, 0.35, 0.45));

    private static Choice lattice(String rbf, int n) {
        return Choice.of("lattice").with("n", n).with("rbf", Choice.of(rbf));
    }

    private static Solution solve(Problem problem, Choice scheme, Choice particular) {
        return SOLVER.solve(problem.methods(Methods.AUTOMATIC.scheme(scheme).particular(particular)));
    }

    private static Choice steps(String scheme, int steps) {
        return Choice.of(scheme).with("steps", steps);
    }

    /** sin(3x + 2y) in a disc, which fades or swings, under a·u + b·∂u/∂n = g with a g that does the same. */
    private static double errorOfRipple(double a, double b, Choice scheme, boolean wave, double end, Choice lattice) {
        Exact amplitude = (x, y, t) -> wave ? cos(Math.sqrt(13) * t) : exp(-13 * t);
        Exact exact = (x, y, t) -> sin(3 * x + 2 * y) * amplitude.at(x, y, t);
        Data g = Data.of(p -> a * exact.at(p.x(), p.y(), p.t())
                + b * (3 * p.nx() + 2 * p.ny()) * cos(3 * p.x() + 2 * p.y()) * amplitude.at(0, 0, p.t()));
        Problem problem = (wave ? Problem.wave(DISC, 1) : Problem.diffusion(DISC, 1))
                .boundary(Condition.robin(Data.of(a), Data.of(b), g))
                .initial(Data.steady(p -> exact.at(p.x(), p.y(), 0)))
                .at(end)
                .probes(Exact.PROBES);
        Solution solution = solve(problem, scheme, lattice);
        double error = exact.errorOf(solution, end);
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(solution.errorEstimate()).isBetween(0.9 * error, 2 * error);
        return error;
    }

    /** The least-squares slope over n = 8, 16, 32, 64. */
    @ParameterizedTest
    @CsvSource({"gaussian, 1, 0, bdf2, 100", "gaussian, 2, 1, test-tr-bdf2, 30", "triweight, 0, 1, test-tr-bdf2, 30"})
    void diffusionConvergesAtLeastAsOneOverN(String rbf, double a, double b, String scheme, int steps) {
        double[] errors = new double[4];
        double rate = 0;
        for (int i = 0; i < errors.length; i++) {
            errors[i] = errorOfRipple(a, b, steps(scheme, steps), false, 0.1, lattice(rbf, 8 << i));
            rate += (1.5 - i) * Math.log(errors[i]) / Math.log(2) / 5;
        }
        assertThat(rate).isGreaterThan(1);
        assertThat(errors[3]).isLessThan(2e-4);
    }

    @ParameterizedTest
    @CsvSource({"triweight, 1, 0, central-difference", "gaussian, 0, 1, test-newmark"})
    void wavesConverge(String rbf, double a, double b, String scheme) {
        double coarse = errorOfRipple(a, b, steps(scheme, 100), true, 1, lattice(rbf, 6));
        double fine = errorOfRipple(a, b, steps(scheme, 100), true, 1, lattice(rbf, 24));
        assertThat(fine).isLessThan(coarse / 4).isLessThan(3e-3);
    }

    /** Nothing damps this scheme, and the triweight's transform has negative lobes. */
    @Test
    void aWaveKeepsItsShapeOverHundredsOfSteps() {
        Problem problem = Problem.wave(Exact.SQUARE, 1)
                .dirichlet(0)
                .initial(Data.steady(p -> sin(PI * p.x()) * sin(PI * p.y())))
                .at(10)
                .probes(Exact.PROBES);
        double phase = 400 * 2 * Math.atan(PI * Math.sqrt(2) * 10 / 400 / 2);
        Exact iterates = (x, y, t) -> cos(phase) * sin(PI * x) * sin(PI * y);
        Solution solution = solve(problem, steps("central-difference", 400), lattice("triweight", 32));
        assertThat(iterates.errorOf(solution, 10)).isLessThan(2e-2);
    }

    @Test
    void convergesInABall() {
        Data mode = Data.steady(p -> {
            double r = PI * Math.sqrt(p.x() * p.x() + p.y() * p.y() + p.z() * p.z()) / 0.5;
            return r == 0 ? 1 : sin(r) / r;
        });
        Problem problem = Problem.diffusion(Domain.of(Shapes.ball(0.5)), 1)
                .dirichlet(0)
                .initial(mode)
                .at(0.02)
                .probes(new double[3]);
        double iterate = Math.pow(1 + 4 * PI * PI * 0.02 / 5, -5);
        double[] errors = new double[2];
        for (int i = 0; i < 2; i++) {
            Solution solution = solve(problem, steps("backward-euler", 5), lattice("gaussian", 6 << i));
            errors[i] = Math.abs(solution.at(0.02).value(new double[3]) - iterate);
        }
        assertThat(errors[1]).isLessThan(errors[0] / 2).isLessThan(2e-2);
    }

    @Test
    void takesASourceAndAReaction() {
        Problem problem = Problem.of(
                        DISC, new Equation.Diffusion(1, Data.of(p -> p.t()), Data.of(p -> p.u() * (1 - p.u()))))
                .neumann(0)
                .initial(0.1)
                .at(1)
                .probes(Exact.PROBES);
        double u = 0.1;
        for (int n = 1; n <= 8; n++) {
            u += (u * (1 - u) + n / 8.0) / 8;
        }
        Solution solution = solve(problem, steps("backward-euler", 8), lattice("triweight", 16));
        assertThat(solution.at(1).value(0.3, 0.2)).isCloseTo(u, within(1e-3));
    }

    @Test
    void takesComplexData() {
        Problem problem = Problem.diffusion(DISC, 1)
                .boundary(Condition.dirichlet(Data.of(new Complex(1, 2))))
                .at(1)
                .probes(Exact.PROBES);
        Complex steady = solve(problem, steps("backward-euler", 10), lattice("gaussian", 16))
                .values(Points.of(Exact.PROBES))
                .column(0)
                .get(0);
        assertThat(steady.minus(new Complex(1, 2)).abs()).isLessThan(5e-3);
    }

    /** The paper's example 5, whose RBF is wider than the plate. */
    @Test
    void thePlainFormDivergesAndSaysSo() {
        Problem plate = Problem.diffusion(Domain.of(Shapes.rectangle(-0.1, -0.1, 0.1, 0.1)), 5.8e-7)
                .dirichlet(0)
                .initial(1)
                .at(9000)
                .probes(new double[] {-0.01, 0.01});
        Choice lattice = lattice("gaussian", 14).with("delta", 0.2);
        Solution stable = solve(plate, steps("backward-euler", 10), lattice);
        assertThat(stable.status()).isEqualTo(Solution.Status.OK);
        assertThat(stable.at(9000).value(-0.01, 0.01)).isCloseTo(0.1203, within(1.1 * stable.errorEstimate()));
        assertThat(stable.errorEstimate()).isLessThan(0.1);

        Solution plain = solve(plate, steps("backward-euler", 10), lattice.with("stepping", "plain"));
        assertThat(plain.status()).isNotEqualTo(Solution.Status.OK);
        assertThat(plain.advice().orElseThrow()).contains("diverged", "plain");
    }

    @Test
    void aCoarseLatticeDoesNotMeetATolerance() {
        Problem problem = Problem.diffusion(DISC, 1)
                .dirichlet(p -> exp(-13 * p.t()) * sin(3 * p.x() + 2 * p.y()))
                .initial(Data.steady(p -> sin(3 * p.x() + 2 * p.y())))
                .at(0.1)
                .probes(Exact.PROBES)
                .methods(Methods.AUTOMATIC.scheme(Choice.of("bdf2")).particular(lattice("gaussian", 4)));
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-5));
        assertThat(solution.status()).isNotEqualTo(Solution.Status.OK);
        assertThat(solution.advice().orElseThrow()).contains("lattice");
    }
}
