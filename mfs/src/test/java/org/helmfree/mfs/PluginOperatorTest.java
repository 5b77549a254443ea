package org.helmfree.mfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.helmfree.Choice;
import org.helmfree.Equation;
import org.helmfree.Methods;
import org.helmfree.Operator;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;
import org.helmfree.specialfunctions.Bessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fit learns from a plugin's operator what it learns from the built-in one, as far as the operator says. */
class PluginOperatorTest {
    /** Δ + flow·∂/∂x − absorption, which may keep those two coefficients to itself. */
    private record Transport(double flow, double absorption, boolean tells) implements Operator {
        @Override
        public Operator inUnitsOf(double unit) {
            return new Transport(flow * unit, absorption * unit * unit, tells);
        }

        double lambda() {
            return Math.sqrt(flow * flow / 4 + absorption);
        }

        @Override
        public double rate() {
            return flow / 2 + lambda();
        }

        @Override
        public Complex k2() {
            return Complex.of(tells ? -absorption : 0);
        }

        @Override
        public double drift(int axis) {
            return tells && axis == 0 ? flow : 0;
        }
    }

    /** exp(−flow·x/2)·K₀(λr), one point at a time and unscaled. */
    private record TransportKernel() implements FundamentalSolution {
        @Override
        public String name() {
            return "transport";
        }

        @Override
        public String help() {
            return "for transport in 2D";
        }

        @Override
        public Optional<Kernel> kernel(Operator operator, int dimension, boolean exterior) {
            Transport transport = operator instanceof Transport own
                    ? own
                    : new Transport(0, -operator.k2().re(), true);
            return Optional.of((offset, re, im) -> {
                double r = Math.hypot(offset[0], offset[1]);
                double z = transport.lambda() * r;
                double factor = Math.exp(-transport.flow() * offset[0] / 2 - z);
                double radial = -transport.lambda() * factor * Bessel.kScaled(1, z) / r;
                re[0] = factor * Bessel.kScaled(0, z);
                re[1] = radial * offset[0] - transport.flow() / 2 * re[0];
                re[2] = radial * offset[1];
            });
        }
    }

    /** Solves on the disc for exp(s·(x − 1)) + level, checks the estimate, and returns the solution. */
    private static Solution solve(Transport operator, double level) {
        double s = operator.absorption() == 0 ? -operator.flow() : operator.lambda() - operator.flow() / 2;
        DoubleBinaryOperator exact = (x, y) -> level + Math.exp(s * x - Math.abs(s));
        double[] probe = {1 - 0.5 / Math.max(1, Math.abs(s)), 0};
        Problem problem = Problem.of(Fixtures.DISC, new Equation.Steady(operator))
                .dirichlet(p -> exact.applyAsDouble(p.x(), p.y()))
                .probes(probe);
        Solution solution = Fixtures.SOLVER.with(new TransportKernel()).solve(problem, Tolerance.of(1e-6));
        double error = solution.values(Points.of(probe)).re()[0][0] - exact.applyAsDouble(probe[0], probe[1]);
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(Math.abs(error)).isLessThanOrEqualTo(solution.errorEstimate());
        return solution;
    }

    private static int unknowns(Solution solution) {
        return solution.steps().get(solution.steps().size() - 1).unknowns();
    }

    @Test
    void takesDecayForALayerAndNotForWaves() {
        assertThat(unknowns(solve(new Transport(0, 6400, true), 0)))
                .isLessThan(unknowns(solve(new Transport(0, 6400, false), 0)) / 2);
    }

    @ParameterizedTest
    @CsvSource({"10, 400", "30, 1"})
    void staysWithinItsEstimate(double flow, double absorption) {
        solve(new Transport(flow, absorption, true), 0);
    }

    @Test
    void takesOutALevelThatSolvesTheEquation() {
        assertThat(solve(new Transport(3, 0, true), 1e6).errorEstimate()).isLessThan(1e-4);
    }

    /** The kernel underflows a short way from its source, so that a fit may be 0 and have weights of 0. */
    @ParameterizedTest
    @CsvSource({"offset, true", "circle, false"})
    void doesNotVouchForAKernelThatUnderflows(String layout, boolean solves) {
        double lambda = 250;
        double[] probe = {1 - 0.5 / lambda, 0};
        Choice sources = solves ? Choice.of(layout) : Choice.of(layout).with("radius", 5.0);
        Problem problem = Problem.helmholtz(Fixtures.DISC, -lambda * lambda)
                .dirichlet(p -> Math.exp(lambda * (p.x() - 1)))
                .probes(probe)
                .methods(Methods.AUTOMATIC.boundary(
                        Choice.AUTOMATIC.with("kernel", "transport").with("sources", sources)));
        Task task = Fixtures.task(problem, new TransportKernel());
        Fitted fitted = Fixtures.solve(Fixtures.firstFit(task, 1e-3));
        double error = Math.abs(fitted.field().values(task.targets().points()).re(0) - Math.exp(-0.5));
        assertThat(error).isLessThanOrEqualTo(10 * fitted.error());
        assertThat(error < 1e-3).isEqualTo(solves);
    }

    /** Its k2 of 0 is only the default. The data are nearly constant, but a constant is no solution. */
    @Test
    void takesOutNoLevelForAnOperatorThatDoesNotTell() {
        solve(new Transport(0, 0.01, false), 0);
    }
}
