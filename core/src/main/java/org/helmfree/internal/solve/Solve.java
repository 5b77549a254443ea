package org.helmfree.internal.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.helmfree.Equation;
import org.helmfree.Listener;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.internal.derived.Seeds;
import org.helmfree.internal.resolvent.LayoutHierarchy;
import org.helmfree.internal.resolvent.Sharing;
import org.helmfree.internal.steady.SteadySolver;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BudgetException;
import org.helmfree.solver.EquationSolver;
import org.helmfree.spi.Registry;
import org.jspecify.annotations.Nullable;

/** One call of the solver: it frames the problem, picks the equation's solver, and refines. */
public final class Solve {
    /** A first answer that is too large to be made is aimed at a tolerance this much looser. */
    private static final double LOOSENING = 100;

    /** The aim of a first answer for which time has all but run out. */
    private static final double ROUGH = 1e-2;

    /** The most times that the tolerance of u is tightened for the sake of derived results, and the tightest. */
    private static final int MOST_TIGHTENINGS = 4;

    private static final double FINEST = 1e-15;

    /** Quadrature's share of the error allowed in a flux or an integral. */
    private static final double QUADRATURE_SHARE = 0.1;

    private final Tolerance tolerance;
    private final Listener listener;
    private final Budget budget;
    private final WorkerPool pool;
    private final FramedProblem framed;
    private final MethodSelection selection;
    private final FramedTask task;
    private final EquationSolver solver;
    private @Nullable SharedReference shared;

    /** What refinement ended with. */
    private record Outcome(Totals totals, Verdict verdict) {}

    /** A separate solve by the same solver. */
    private record Again(Registry registry, Threads threads) implements BiFunction<Problem, Tolerance, Solution> {
        @Override
        public Solution apply(Problem problem, Tolerance tolerance) {
            return run(problem, tolerance, Listener.NONE, registry, threads, null);
        }
    }

    private Solve(
            Problem problem,
            Tolerance tolerance,
            Listener listener,
            Registry registry,
            Threads threads,
            @Nullable Preparation prepared) {
        this.tolerance = tolerance;
        this.listener = listener;
        this.budget = new Budget(tolerance, listener);
        this.pool = new WorkerPool(threads, budget);
        Validation.check(problem);
        this.selection = MethodSelection.of(problem.methods(), registry);
        if (prepared != null && prepared.resembles(problem)) {
            this.framed = prepared.framed().with(problem);
            this.task = new FramedTask(framed, selection, pool, budget, prepared.sharing(framed), prepared.framed());
        } else {
            this.framed = FramedProblem.of(problem);
            this.task = new FramedTask(framed, selection, pool, budget, Sharing.NONE, framed);
        }
        this.solver = solverFor(task.equation(), registry);
    }

    /** The same call, under the same limits, with another part in a preparation. */
    private Solve(Solve call, Sharing sharing) {
        this.tolerance = call.tolerance;
        this.listener = call.listener;
        this.budget = call.budget;
        this.pool = call.pool;
        this.selection = call.selection;
        this.framed = call.framed;
        this.task = new FramedTask(framed, selection, pool, budget, sharing, framed);
        this.solver = call.solver;
    }

    /** Refuses a problem that cannot be solved as posed. */
    public static void check(Problem problem, Registry registry) {
        try {
            new Solve(problem, Tolerance.DEFAULT, Listener.NONE, registry, new Threads(1, null), null).check();
        } catch (RuntimeException | Error failure) {
            explain(failure);
            throw failure;
        }
    }

    private void check() {
        if (hasWork()) {
            solver.check(task);
        }
        if (solver instanceof SteadySolver) {
            SteadySolver.checkLayout(task);
        }
    }

    /** Solves a problem, on prepared layouts as far as they serve. */
    public static Solution run(
            Problem problem,
            Tolerance tolerance,
            Listener listener,
            Registry registry,
            Threads threads,
            @Nullable Preparation prepared) {
        try {
            return new Solve(problem, tolerance, listener, registry, threads, prepared).run();
        } catch (RuntimeException | Error failure) {
            explain(failure);
            throw failure;
        }
    }

    /** Solves a problem whose named methods are compared with a shared reference. */
    static Solution against(
            SharedReference shared, Problem problem, Tolerance tolerance, Registry registry, Threads threads) {
        try {
            Solve solve = new Solve(problem, tolerance, Listener.NONE, registry, threads, null);
            solve.shared = shared;
            return solve.run();
        } catch (RuntimeException | Error failure) {
            explain(failure);
            throw failure;
        }
    }

    /** Solves a problem for the sake of its layouts. Those that miss the tolerance are of no use to other data. */
    public static Preparation prepare(
            Problem problem, Tolerance tolerance, Listener listener, Registry registry, Threads threads) {
        try {
            Solve call = new Solve(problem, tolerance, listener, registry, threads, null);
            if (!Preparation.canShare(problem, call.selection)) {
                call.check();
                return new Preparation(call.framed, Map.of());
            }
            Sharing sharing = Sharing.leaving();
            boolean met = new Solve(call, sharing).run().status() == Solution.Status.OK;
            Map<Sharing.Key, LayoutHierarchy> left = sharing.close();
            return new Preparation(call.framed, met ? left : Map.of());
        } catch (RuntimeException | Error failure) {
            explain(failure);
            throw failure;
        }
    }

    /** Throws a refusal in place of a failure that a limit or a plugin caused. */
    private static void explain(Throwable failure) {
        Throwable cause = failure instanceof OutOfMemoryError ? Budget.outOfMemory("more than is left") : failure;
        if (cause instanceof BudgetException limit) {
            throw new ProblemException(
                    "solver", "the problem is too large for even a first answer: " + limit.getMessage(), limit.fix());
        }
        Optional<ProblemException> plugins = Registry.blame(failure);
        if (plugins.isPresent()) {
            throw plugins.get();
        }
    }

    private static EquationSolver solverFor(Equation equation, Registry registry) {
        for (EquationSolver solver : registry.automatic(EquationSolver.KIND)) {
            if (solver.accepts(equation)) {
                return solver;
            }
        }
        throw new ProblemException(
                "equation.type",
                "no solver on offer takes this equation",
                "depend on org.helmfree:helmfree, or add the plugin that solves it");
    }

    private boolean hasWork() {
        return !task.equation().evolves() || !task.times().isEmpty();
    }

    private Solution run() {
        pool.enter();
        try {
            budget.checkpoint();
            Outcome outcome = refine(first());
            if (outcome.verdict().advice().isPresent() && task.sharing().wasDrawnOn() && !budget.isOutOfTime()) {
                outcome = separately(outcome);
            }
            budget.end();
            return new FramedSolution(
                    framed,
                    pool,
                    outcome.totals(),
                    outcome.verdict(),
                    new PointErrors(
                            framed,
                            new Again(selection.registry(), pool.threads()),
                            tolerance,
                            budget.seconds(),
                            selection.needsReference()));
        } catch (BudgetException limit) {
            budget.refuseIfTimedOut();
            throw limit;
        } finally {
            budget.end();
            task.sharing().finish();
            pool.leave();
        }
    }

    /** Rounds on prepared layouts use up the loop's patience, so a miss is tried again as a separate solve would. */
    private Outcome separately(Outcome missed) {
        Solve alone = new Solve(this, Sharing.NONE);
        budget.answered(true);
        try {
            Outcome again = alone.refine(alone.start(tolerance.relative()));
            boolean better = again.verdict().advice().isEmpty()
                    || again.verdict().error() <= missed.verdict().error();
            return better ? again : missed;
        } catch (BudgetException | OutOfMemoryError spent) {
            return missed;
        }
    }

    /** A first answer, aimed at a looser tolerance if it would take too much memory or time. */
    private Approximation first() {
        if (!hasWork()) {
            return new InitialState(framed);
        }
        solver.check(task);
        double aim = tolerance.relative();
        while (true) {
            budget.hasFallback(aim < ROUGH && !selection.pinsSize());
            try {
                return start(aim);
            } catch (BudgetException | OutOfMemoryError tooLarge) {
                if (budget.isShort() && aim < ROUGH) {
                    aim = ROUGH;
                } else if (aim * LOOSENING < 1) {
                    aim *= LOOSENING;
                } else {
                    throw tooLarge;
                }
            } finally {
                budget.hasFallback(false);
            }
        }
    }

    private Approximation start(double aim) {
        Approximation first = solver.start(task, aim);
        if (!selection.needsReference()) {
            return first;
        }
        return new ComparedApproximation(
                first,
                shared == null
                        ? new ReferenceSolution(solver, task.automatic(), aim, budget)
                        : shared.in(task, budget));
    }

    private Outcome refine(Approximation first) {
        boolean acceptsPins = selection.pinsSize() && !tolerance.isStated();
        double unit = task.frame().unit();
        double scale = task.equation().modeCount() > 0 ? 1 / (unit * unit) : 1;
        Refinement refinement = new Refinement(tolerance.relative(), acceptsPins, budget, listener, scale);
        Approximation best = refinement.run(first);
        if (!Double.isFinite(best.error())) {
            budget.refuseIfTimedOut();
            throw new ProblemException(
                    "solver",
                    "the methods gave no finite answer",
                    budget.close(() -> Advice.on(best, refinement.spent())));
        }
        boolean met = refinement.meets(best);
        Seeds seeds = new Seeds(task);
        Totals totals = totals(best, seeds);
        List<Shortfall> lacking = shortfalls(totals);
        for (int round = 0; met && !acceptsPins && !lacking.isEmpty() && round < MOST_TIGHTENINGS; round++) {
            Approximation coarse = totals.approximation();
            double relative =
                    coarse.error() / coarse.magnitude() / (2 * lacking.get(0).factor());
            Approximation finer = relative > 0 ? refinement.tighten(coarse, Math.max(FINEST, relative)) : coarse;
            if (!(finer.error() < coarse.error())) {
                break;
            }
            totals = totals(finer, seeds);
            lacking = shortfalls(totals);
        }
        Judgement judgement = new Judgement(totals.approximation(), met, lacking, refinement.spent());
        Verdict verdict = budget.close(() -> judgement.verdict(acceptsPins, scale, refinement.steps()));
        return new Outcome(totals, verdict);
    }

    private Totals totals(Approximation approximation, Seeds seeds) {
        double quadrature = QUADRATURE_SHARE * Shortfall.allowed(tolerance.relative());
        return Totals.of(task, seeds, framed.given().times(), approximation, quadrature);
    }

    /** Finds the derived results that the problem asks for, within the time limit. */
    private List<Shortfall> shortfalls(Totals totals) {
        return budget.close(() -> Shortfall.of(framed.given().outputs(), totals, tolerance.relative()));
    }
}
