package org.helmfree.internal.checks;

import java.time.Duration;
import java.util.List;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Methods;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.internal.plugins.Blame;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;

/** Whole problems on a disc whose solutions are known, solved by the provider under test. */
final class KnownAnswers {
    /** Loose, so that a method of low order gets there quickly. */
    private static final Tolerance TOLERANCE = Tolerance.of(3e-3).within(Duration.ofSeconds(20));

    /** An answer that is further off than this is not merely coarse. */
    private static final double LIMIT = 0.03;

    static final double TIME = 0.3;
    private static final Points PROBES = Points.of(new double[] {0.1, 0.2}, new double[] {-0.5, 0.4});

    /** A source that knows its summands, as a formula does. */
    private record Sum(Data first, Data second) implements Data {
        @Override
        public Vector evaluate(Sample sample) {
            return first.evaluate(sample).plus(second.evaluate(sample));
        }

        @Override
        public boolean dependsOnTime() {
            return false;
        }

        @Override
        public List<Data> terms() {
            return List.of(first, second);
        }
    }

    private KnownAnswers() {}

    static Shape disc() {
        return Shapes.disc(1);
    }

    /** A method that refuses a general source is tried with a constant one. */
    static void particular(Trial trial) {
        Methods methods = Methods.AUTOMATIC.particular(trial.choice(2));
        try {
            Data source = new Sum(
                    Data.steady(p -> -2 * Math.sin(p.x()) * Math.cos(0.5) * p.y()),
                    Data.steady(p -> -2 * Math.cos(p.x()) * Math.sin(0.5) * p.y()));
            Problem problem = Problem.helmholtz(disc(), Complex.of(-1), source);
            solve(trial, problem.methods(methods), Data.steady(p -> Math.sin(p.x() + 0.5) * p.y()));
        } catch (ProblemException refusal) {
            if (Blame.isFailure(refusal)) {
                throw refusal;
            }
            solve(trial, Problem.poisson(disc(), Data.of(2)).methods(methods), Data.steady(p -> p.x() * p.x()));
        }
    }

    static void steady(Trial trial, Methods methods) {
        Problem problem = Problem.helmholtz(disc(), -3).methods(methods);
        solve(trial, problem, Data.steady(p -> Math.exp(-2 * p.x()) * Math.sin(p.y())));
    }

    static void diffusion(Trial trial, Methods methods) {
        evolve(trial, Problem.diffusion(disc(), 1).methods(methods), Data.of(p -> Math.exp(-p.t()) * Math.cos(p.x())));
    }

    static void wave(Trial trial, Methods methods) {
        evolve(trial, Problem.wave(disc(), 1).methods(methods), Data.of(p -> Math.cos(p.t()) * Math.cos(p.x())));
    }

    private static void evolve(Trial trial, Problem problem, Data exact) {
        solve(trial, problem.initial(Data.steady(p -> Math.cos(p.x()))).at(TIME), exact);
    }

    private static void solve(Trial trial, Problem problem, Data exact) {
        compare(trial, problem.boundary(Condition.dirichlet(exact)), exact, PROBES, "for " + problem.equation());
    }

    /** Solves a problem, and compares at the probes. One that evolves has the one time {@link #TIME}. */
    static void compare(Trial trial, Problem problem, Data exact, Points probes, String where) {
        Problem posed = problem.outputs(Outputs.at(probes));
        Solution solution = trial.solver().solve(posed, TOLERANCE);
        Vector wanted = exact.evaluate(Sample.of(probes).withTime(TIME));
        double error = solution.values(probes).column(0).minus(wanted).maxAbs();
        trial.within("it solves a problem with a known answer", error / wanted.maxAbs(), LIMIT, where);
        trial.require(
                "it reaches a loose tolerance",
                solution.status() == Solution.Status.OK,
                "the estimate stays at " + solution.errorEstimate());
        boolean covered = error <= 10 * solution.errorEstimate() + 1e-12;
        trial.require("the estimate covers its error", covered, error + " is estimated as " + solution.errorEstimate());
    }
}
