package org.helmfree.internal.steady;

import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.ProblemException;
import org.helmfree.internal.derived.Seeds;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.internal.resolvent.Forcing;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Task;

/** Solves a steady equation as a particular solution plus a boundary fit. */
public final class SteadySolver extends BuiltInProvider implements EquationSolver {
    /** The source's share of the tolerance. It is small because the answer may be much smaller than the source. */
    private static final double SOURCE_SHARE = 0.1;

    public SteadySolver() {
        super("steady", 1, "a particular solution plus a boundary fit");
    }

    @Override
    public boolean accepts(Equation equation) {
        return equation.steadyOperator().isPresent();
    }

    @Override
    public void check(Task task) {
        Operator operator = operator(task);
        if (!task.equation().sourceTerm().isZero() && !(operator instanceof Operator.Helmholtz)) {
            throw new ProblemException(
                    "equation.source",
                    "particular solutions are known for Helmholtz operators only",
                    "remove the source");
        }
        if (!FluxBalance.applies(task) && FluxBalance.hasFreeConstant(task)) {
            throw new ProblemException(
                    "boundary[0]",
                    "with this equation, Neumann data alone fix u only up to a constant",
                    "give a Dirichlet or Robin condition somewhere");
        }
        IncidentField.check(task);
    }

    /** Refuses a task for which no first layout can be made. A solve finds that out by making its own. */
    public static void checkLayout(Task task) {
        Resolvent.of(task, operator(task), task.targets(), 1);
    }

    static Operator operator(Task task) {
        return task.equation().steadyOperator().orElseThrow();
    }

    @Override
    public Approximation start(Task task, double tolerance) {
        Resolvent resolvent = Resolvent.of(task, operator(task), task.targets(), tolerance);
        Data data = task.equation().sourceTerm();
        Optional<Expansion> source =
                data.isZero() ? Optional.empty() : Optional.of(task.expand(data, SOURCE_SHARE * tolerance));
        Forcing forcing = SteadyApproximation.forcing(task, resolvent, source);
        Seeds seeds = new Seeds(task);
        if (FluxBalance.applies(task)) {
            FluxBalance.check(task, forcing, source, seeds, tolerance);
        }
        return new SteadyApproximation(task, source, resolvent.shortcut().apply(forcing), tolerance, seeds);
    }
}
