package org.helmfree.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Optional;
import org.helmfree.Choice;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.FundamentalSolution;
import org.helmfree.mfs.SourceLayout;
import org.helmfree.output.ResultWriter;
import org.helmfree.particular.RadialBasisFunction;
import org.helmfree.particular.RadialSolution;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BoundaryMethod;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.Task;
import org.helmfree.spi.Checks;
import org.helmfree.spi.Configured;
import org.helmfree.spi.DenseSolver;
import org.helmfree.spi.EquationProvider;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;
import org.helmfree.spi.Settings;
import org.helmfree.spi.ShapeProvider;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;
import org.helmfree.timeint.Stepping;
import org.helmfree.timeint.SteppingScheme;
import org.junit.jupiter.api.Test;

/** The checks catch a deliberately wrong plugin of each kind, and say what is wrong with it. */
class WrongPluginsTest {
    private interface Wrong extends Provider {
        @Override
        default String name() {
            return "wrong";
        }

        @Override
        default String help() {
            return "wrong on purpose";
        }
    }

    private interface WrongKernel extends Wrong, FundamentalSolution {}

    private interface WrongLayout extends Wrong, SourceLayout {}

    private interface WrongShape extends Wrong, ShapeProvider {}

    private interface WrongDense extends Wrong, DenseSolver {}

    private interface WrongEquation extends Wrong, EquationProvider {}

    private interface WrongBoundary extends Wrong, BoundaryMethod {}

    private interface WrongWriter extends Wrong, ResultWriter {}

    private static void assertFails(Provider provider, String property) {
        assertThatThrownBy(() -> Checks.verify(provider))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("FAIL " + property);
    }

    /** e<sup>−decay·λr</sup>/r for a real λ in 3D, with its gradient multiplied by {@code slope}. */
    private static WrongKernel yukawa(double decay, double slope) {
        return (operator, dimension, exterior) -> {
            if (dimension != 3 || !operator.k2().isReal() || operator.k2().re() >= 0) {
                return Optional.empty();
            }
            double lambda = decay * operator.rate();
            return Optional.of((x, re, im) -> {
                double r = Vector.of(x).norm();
                re[0] = Math.exp(-lambda * r) / r;
                for (int axis = 0; axis < 3; axis++) {
                    re[axis + 1] = -slope * (lambda + 1 / r) * re[0] * x[axis] / r;
                }
            });
        };
    }

    @Test
    void kernels() {
        Checks.verify(yukawa(1, 1));
        assertFails(yukawa(1.001, 1), "it satisfies its equation");
        assertFails(yukawa(1, -1), "its gradient agrees with its values");
        assertFails(yukawa(-1, 1), "outside a body it decays or goes outwards");
        assertFails((WrongKernel) (operator, dimension, exterior) -> Optional.empty(), "it serves an equation");
    }

    /** (1 − r²)², claiming an order, and the particular solution for Laplace's operator in 2D in every dimension. */
    private record Bump(int order, boolean closedForm) implements Wrong, RadialBasisFunction {
        @Override
        public double value(double r, int dimension, Settings settings) {
            return Math.pow(1 - r * r, 2);
        }

        @Override
        public double reach(Settings settings) {
            return 1;
        }

        @Override
        public int order(Settings settings) {
            return order;
        }

        @Override
        public Optional<RadialSolution> solution(Complex k2, int dimension, Settings settings) {
            RadialSolution plane = r -> Complex.of(
                    r < 1 ? r * r / 4 - Math.pow(r, 4) / 8 + Math.pow(r, 6) / 36 : 11.0 / 72 + Math.log(r) / 6);
            return closedForm && k2.abs() == 0 ? Optional.of(plane) : Optional.empty();
        }
    }

    @Test
    void radialBasisFunctions() {
        Checks.verify(new Bump(2, false));
        assertFails(new Bump(2, true), "its particular solution satisfies its equation");
        assertFails(new Bump(4, false), "its moments below its order vanish");
    }

    /** The midpoint rule, if it reads the data half way through a step. */
    private record Midpoint(double readAt) implements Wrong, SteppingScheme {
        @Override
        public boolean solves(Equation equation) {
            return equation instanceof Equation.Diffusion;
        }

        @Override
        public int order(Settings settings) {
            return 2;
        }

        @Override
        public void run(Stepping context, Settings settings) {
            double tau = context.step();
            Resolvent halfStep = context.resolvent(2 / (context.coefficient() * tau));
            State u = context.initial();
            for (int n = 0; n < context.steps(); n++) {
                double time = (n + readAt) * tau;
                u = halfStep.apply(u.plus(tau / 2, context.source(time)), time)
                        .times(2)
                        .minus(u);
                context.accept(u);
            }
        }
    }

    @Test
    void schemes() {
        Checks.verify(new Midpoint(0.5));
        assertFails(new Midpoint(1), "it converges at its stated order for diffusion: stated 2, measured 1.0");
    }

    /** A circle of this share of the domain's diagonal, run through this often. */
    private static WrongLayout circle(double share, double turns) {
        return (domain, settings, count) -> {
            double[][] points = new double[count][];
            Arrays.setAll(points, j -> {
                Complex z =
                        new Complex(0, 2 * Math.PI * turns * j / count).exp().times(share * domain.size());
                return new double[] {domain.centre()[0] + z.re(), domain.centre()[1] + z.im()};
            });
            return Optional.of(Points.of(points));
        };
    }

    @Test
    void layouts() {
        Checks.verify(circle(1, 1));
        assertFails(circle(0.4, 1), "its sources stay outside");
        assertFails(circle(1, 2), "no two of its sources coincide");
    }

    /** An ellipse whose stated tangent is right only if {@code stretch} is 2. */
    private static WrongShape ellipse(double stretch) {
        return settings -> Shapes.outline((t, out) -> {
            double angle = 2 * Math.PI * t;
            out[0] = 2 * Math.cos(angle);
            out[1] = Math.sin(angle);
            out[2] = -2 * Math.PI * stretch * Math.sin(angle);
            out[3] = 2 * Math.PI * Math.cos(angle);
        });
    }

    @Test
    void shapes() {
        Checks.verify(ellipse(2));
        assertFails(ellipse(2.01), "its tangents follow its outline");
        assertFails(ellipse(2.01), "its normals enclose its area");
    }

    @Test
    void denseSolvers() {
        DenseSolver sound = Registry.discover().automatic(DenseSolver.KIND).get(0);

        assertFails(
                (WrongDense) (a, damping, workers) -> sound.factor(a, 1e-14, workers),
                "it finds the damped least squares");
    }

    /** It forgets that k2 has the units of an inverse area. */
    private record Unscaled(Complex k2) implements Operator {
        @Override
        public Operator inUnitsOf(double unit) {
            return new Operator.Helmholtz(k2.times(unit));
        }

        @Override
        public double rate() {
            return Math.sqrt(k2.abs());
        }
    }

    @Test
    void equations() {
        assertFails(
                (WrongEquation) settings -> new Equation.Steady(new Unscaled(Complex.of(-2))), "its operator scales");
        assertFails((WrongEquation) settings -> new Equation() {}, "a solver accepts it");
    }

    /** It expands a multiple of the source. */
    private record Scaling(double factor) implements Wrong, ParticularMethod {
        @Override
        public Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance) {
            Data scaled = sample -> source.evaluate(sample).times(factor);
            return Optional.of(task.automatic().expand(scaled, tolerance / 100));
        }
    }

    @Test
    void particularMethods() {
        Checks.verify(new Scaling(1));
        assertFails(new Scaling(1.1), "it reaches a loose tolerance");
    }

    @Test
    void boundaryMethods() {
        Configured<BoundaryMethod> sound = Registry.discover().configure(BoundaryMethod.KIND, Choice.of("mfs"), "");
        WrongBoundary halfTheWavenumber = (task, settings, operator, targets, tolerance) ->
                sound.provider().start(task, sound.settings(), operator.inUnitsOf(0.5), targets, tolerance);

        assertFails(halfTheWavenumber, "it solves a problem with a known answer");
    }

    private record Unfinished(int priority) implements Wrong, EquationSolver {
        @Override
        public boolean accepts(Equation equation) {
            return equation instanceof Equation.Steady;
        }

        @Override
        public Approximation start(Task task, double tolerance) {
            throw new UnsupportedOperationException("not written yet");
        }
    }

    @Test
    void equationSolvers() {
        assertFails(new Unfinished(0), "it has a priority");
        assertFails(new Unfinished(100), "it runs: java.lang.UnsupportedOperationException");
    }

    @Test
    void writers() {
        assertFails(
                (WrongWriter) (result, destination) -> destination.open("other").write(1), "it writes the file");
    }
}
