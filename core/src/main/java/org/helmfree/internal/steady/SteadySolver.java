package org.helmfree.internal.steady;

import java.util.Optional;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.ProblemException;
import org.helmfree.internal.derived.Seeds;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Task;

/** Solves a steady equation as a particular solution plus a boundary fit. */
public final class SteadySolver implements EquationSolver {
    /** The source's share of the tolerance. It is small because the answer may be much smaller than the source. */
    private static final double SOURCE_SHARE = 0.1;

    @Override
    public String name() {
        return "steady";
    }

    @Override
    public String help() {
        return "a particular solution plus a boundary fit";
    }

    @Override
    public int priority() {
        return 1;
    }

    @Override
    public boolean accepts(Equation equation) {
        return equation instanceof Equation.Steady;
    }

    @Override
    public void check(Task task) {
        Equation.Steady equation = (Equation.Steady) task.equation();
        if (!equation.source().isZero() && !(equation.operator() instanceof Operator.Helmholtz)) {
            throw new ProblemException(
                    "equation.source",
                    "particular solutions are known for Helmholtz operators only",
                    "remove the source");
        }
        if (!FluxBalance.applies(task) && FluxBalance.leavesConstantFree(task)) {
            throw new ProblemException(
                    "boundary[0]",
                    "with this equation, Neumann data alone fix u only up to a constant",
                    "give a Dirichlet or Robin condition somewhere");
        }
        Incident.check(task, equation);
        task.fit(equation.operator(), task.targets(), 1);
    }

    @Override
    public Approximation start(Task task, double tolerance) {
        Equation.Steady equation = (Equation.Steady) task.equation();
        BoundaryFit fit = task.fit(equation.operator(), task.targets(), tolerance);
        Optional<Expansion> source = equation.source().isZero()
                ? Optional.empty()
                : Optional.of(task.expand(equation.source(), SOURCE_SHARE * tolerance));
        ParticularAndIncident known = ParticularAndIncident.of(task, source);
        Seeds seeds = new Seeds(task);
        if (FluxBalance.applies(task)) {
            FluxBalance.check(task, known, seeds, tolerance);
        }
        return new SteadyApproximation(task, known, fit.shortcut(), tolerance, seeds);
    }
}
