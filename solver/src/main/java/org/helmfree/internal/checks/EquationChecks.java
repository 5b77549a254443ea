package org.helmfree.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.helmfree.Choice;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Methods;
import org.helmfree.Operator;
import org.helmfree.Place;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.EquationSolver;
import org.helmfree.spi.Configured;
import org.helmfree.spi.EquationProvider;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;

/** An equation can be solved, and its operator changes with the unit of length as it must. */
final class EquationChecks {
    private static final List<Complex> K2 = List.of(Complex.ZERO, Complex.of(7), Complex.of(-5), new Complex(3, 2));
    private static final double UNIT = 0.25;

    private EquationChecks() {}

    /** Helmholtz's operator in each of its regimes, and every other operator on offer. */
    static List<Operator> operators(Registry registry, int dimension) {
        List<Operator> operators = new ArrayList<>();
        K2.forEach(k2 -> operators.add(new Operator.Helmholtz(k2)));
        for (Equation equation : equations(registry, dimension)) {
            ownOperator(equation).ifPresent(operators::add);
        }
        return operators;
    }

    /** The equation that an operator's coefficients stand for, which is the one that the tests hold it to. */
    static String statedForm(Operator operator, int dimension) {
        double[] drift = new double[dimension];
        Arrays.setAll(drift, operator::drift);
        String plain = new Operator.Helmholtz(operator.k2()) + " = 0";
        if (Vector.of(drift).maxAbs() > 0) {
            return plain.replace("Δu", "Δu + " + Notation.format(drift) + "·∇u");
        }
        return operator.k2().abs() == 0 ? plain + " (Laplace's)" : plain;
    }

    /** Where the {@link #statedForm} of a plugin's operator comes from, for the author of one that fails. */
    static String origin(Operator operator) {
        return operator instanceof Operator.Helmholtz
                ? ""
                : " (the equation is Δ + drift·∇ + k2 by the operator's k2() and drift(), which are 0 unless it"
                        + " overrides them; a plugin can add no other form)";
    }

    private static Optional<Operator> ownOperator(Equation equation) {
        return equation.steadyOperator().filter(operator -> !(operator instanceof Operator.Helmholtz));
    }

    private static List<Equation> equations(Registry registry, int dimension) {
        List<Equation> equations = new ArrayList<>();
        for (Provider provider : registry.all(EquationProvider.KIND.name())) {
            try {
                Choice choice = ExampleValues.of(registry, provider, Map.of(), dimension);
                Configured<EquationProvider> configured = registry.configure(EquationProvider.KIND, choice, "");
                equations.add(configured.provider().create(configured.settings()));
            } catch (ProblemException refusal) {
                // Its own checks report an equation that refuses its example.
            }
        }
        return equations;
    }

    static void solver(EquationSolver solver, Trial trial) {
        trial.require("it has a priority, since no problem can name it", solver.priority() > 0);
        trial.require(
                "it accepts an equation on offer",
                equations(trial.registry(), 2).stream().anyMatch(solver::accepts));
        if (solver.accepts(new Equation.Steady(new Operator.Helmholtz(Complex.of(-3))))) {
            KnownAnswers.steady(trial, Methods.AUTOMATIC);
        }
        if (solver.accepts(new Equation.Diffusion(1, Data.ZERO, Data.ZERO))) {
            KnownAnswers.diffusion(trial, Methods.AUTOMATIC);
        }
        if (solver.accepts(new Equation.Wave(1, 0, Data.ZERO))) {
            KnownAnswers.wave(trial, Methods.AUTOMATIC);
        }
    }

    static void run(EquationProvider provider, Trial trial) {
        trial.inEachDimension(dimension -> {
            Equation equation = provider.create(trial.settings(dimension));
            List<EquationSolver> solvers = trial.registry().automatic(EquationSolver.KIND);
            trial.require("a solver accepts it", solvers.stream().anyMatch(solver -> solver.accepts(equation)));
            ownOperator(equation).ifPresent(operator -> {
                units(operator, dimension, trial);
                exponential(operator, dimension, trial);
            });
        });
    }

    private static void units(Operator operator, int dimension, Trial trial) {
        Operator scaled = operator.inUnitsOf(UNIT);
        double error = scaled.k2().minus(operator.k2().times(UNIT * UNIT)).abs()
                + Math.abs(scaled.rate() - UNIT * operator.rate());
        for (int axis = 0; axis < dimension; axis++) {
            error += Math.abs(scaled.drift(axis) - UNIT * operator.drift(axis));
        }
        trial.within("its operator scales with the unit of length", error / (1 + operator.rate()), 1e-12, "");
    }

    /** e<sup>px + y</sup> is a solution for one p. The ball is small, so that the solver must change the unit. */
    private static void exponential(Operator operator, int dimension, Trial trial) {
        Complex half = Complex.of(operator.drift(0) / 2);
        Complex p = half.times(half)
                .minus(operator.k2())
                .minus(Complex.of(1 + operator.drift(1)))
                .sqrt()
                .minus(half);
        Function<Place, Complex> u =
                at -> p.times(at.x()).plus(Complex.of(at.y())).exp();
        Data exact = Data.complex(at -> u.apply(at).re(), at -> u.apply(at).im());
        Shape ball = dimension == 2 ? Shapes.disc(0.5) : Shapes.ball(0.5);
        Points probe = Points.of(Arrays.copyOf(new double[] {0.1, -0.2}, dimension));
        Problem problem = Problem.of(ball, new Equation.Steady(operator)).boundary(Condition.dirichlet(exact));
        String where = "for " + statedForm(operator, dimension) + origin(operator);
        KnownAnswers.compare(trial, problem, exact, probe, where);
    }
}
