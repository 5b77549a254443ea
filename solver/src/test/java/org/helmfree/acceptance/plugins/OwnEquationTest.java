package org.helmfree.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Helmfree;
import org.helmfree.Operator;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An equation of a plugin's own class agrees with the domain that its solver is given, wherever that lies. */
class OwnEquationTest {
    private static final double TOLERANCE = 1e-7;

    /** Δu = load. It says nothing of itself. */
    private record Membrane(Data load) implements Equation {}

    private record Answer(Field u, Fitted fitted) implements Approximation {
        @Override
        public Fields fields() {
            return Fields.of(List.of(u));
        }

        @Override
        public double magnitude() {
            return fitted.magnitude();
        }

        @Override
        public List<ErrorPart> errors() {
            return List.of(new ErrorPart("fit", fitted.error(), false, ""));
        }

        @Override
        public Optional<Approximation> refine(ErrorPart part, double target) {
            return Optional.empty();
        }

        @Override
        public List<String> methods() {
            return List.of();
        }

        @Override
        public int unknowns() {
            return fitted.fit().basis().size();
        }
    }

    private static final class MembraneSolver implements EquationSolver {
        @Override
        public String name() {
            return "membrane";
        }

        @Override
        public String help() {
            return "a loaded membrane";
        }

        @Override
        public int priority() {
            return 1;
        }

        @Override
        public boolean accepts(Equation equation) {
            return equation instanceof Membrane;
        }

        @Override
        public Approximation start(Task task, double tolerance) {
            Field particular = task.expand(((Membrane) task.equation()).load(), tolerance / 100)
                    .solve(Complex.ZERO);
            BoundaryValues given = nodes -> nodes.values(0);
            Fitted fitted = task.refine(
                    task.fit(new Operator.Helmholtz(Complex.ZERO), task.targets(), tolerance),
                    given.less(particular),
                    0,
                    tolerance);
            return new Answer(particular.plus(fitted.field()), fitted);
        }
    }

    /** u_t = rate·Δu, which built-in schemes can solve from its answers alone. */
    private record Cooling(double rate, boolean movable) implements Equation {
        @Override
        public int timeOrder() {
            return 1;
        }

        @Override
        public double laplacianFactor() {
            return rate;
        }

        @Override
        public Optional<Equation> inFrame(Frame frame) {
            return movable ? Optional.of(new Cooling(rate / (frame.unit() * frame.unit()), true)) : Optional.empty();
        }
    }

    private static Shape square(double left, double side) {
        return Shapes.rectangle(left, 0, left + side, side);
    }

    private static void assertRight(Solution solution, double[] probe, double exact) {
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(Math.abs(solution.snapshot(0).value(probe) - exact))
                .isLessThan(2 * TOLERANCE)
                .isLessThan(10 * solution.errorEstimate() + 1e-11);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "5000, 1", "0, 1e-4", "1, 1e-3", "0, 1e4", "5e5, 1e3"})
    void itsDataAreReadWhereTheDomainIs(double left, double side) {
        Data load = Data.steady(p -> -2
                * Math.PI
                * Math.PI
                / (side * side)
                * Math.sin(Math.PI * (p.x() - left) / side)
                * Math.sin(Math.PI * p.y() / side));
        double[] probe = {left + side / 2, side / 4};
        Problem problem = Problem.of(square(left, side), new Membrane(load))
                .dirichlet(p -> Math.exp((p.x() - left) / side) * Math.cos(p.y() / side) / 3)
                .probes(probe);
        Solution solution = Helmfree.create().with(new MembraneSolver()).solve(problem, Tolerance.of(TOLERANCE));
        assertRight(solution, probe, Math.sqrt(0.5) + Math.exp(0.5) * Math.cos(0.25) / 3);
    }

    /** u = r²/radius² − 1 about the centre, whose mean is −2/(d + 2) and whose flux is 2d/radius² times the measure. */
    @ParameterizedTest
    @CsvSource({"2, 1e4", "2, 1e-4", "3, 1e4", "3, 1e-4"})
    void itsTotalsAreInTheUsersUnits(int dimension, double radius) {
        Shape ball = dimension == 2 ? Shapes.disc(radius) : Shapes.ball(radius);
        double load = 2 * dimension / (radius * radius);
        double measure = (dimension == 2 ? Math.PI : 4 * Math.PI / 3) * Math.pow(radius, dimension);
        Problem problem = Problem.of(ball, new Membrane(Data.of(load))).dirichlet(0);
        Solution solution = Helmfree.create().with(new MembraneSolver()).solve(problem, Tolerance.of(TOLERANCE));
        assertThat(solution.integrals().re(0) / measure).isCloseTo(-2.0 / (dimension + 2), within(TOLERANCE));
        assertThat(solution.fluxes("outer").re(0) / (load * measure)).isCloseTo(1, within(100 * TOLERANCE));
    }

    @Test
    void builtInSchemesRefuseOneThatCannotBeMoved() {
        Problem problem = Problem.of(square(0, 1), new Cooling(1, false))
                .dirichlet(0)
                .initial(1)
                .at(1);
        assertThatThrownBy(() -> Helmfree.create().solve(problem))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("Equation.inFrame");
    }

    /** The reference is the square of a slab's Fourier series. */
    @ParameterizedTest
    @CsvSource({"5000, 1e3", "0, 1e-4"})
    void builtInSchemesTakeOneThatAnswersTheirQuestions(double left, double side) {
        double[] probe = {left + side / 2, side / 2};
        Problem problem = Problem.of(square(left, side), new Cooling(side * side, true))
                .dirichlet(0)
                .initial(1)
                .at(0.05)
                .probes(probe);
        double slab = 0;
        for (int n = 1; n < 20; n += 2) {
            slab += 4 / (n * Math.PI) * Math.sin(n * Math.PI / 2) * Math.exp(-0.05 * n * n * Math.PI * Math.PI);
        }
        assertRight(Helmfree.create().solve(problem, Tolerance.of(TOLERANCE)), probe, slab * slab);
    }
}
