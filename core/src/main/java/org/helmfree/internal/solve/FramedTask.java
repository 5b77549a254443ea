package org.helmfree.internal.solve;

import java.util.List;
import java.util.function.Function;
import org.helmfree.Choice;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Points;
import org.helmfree.internal.resolvent.FitRefinement;
import org.helmfree.internal.resolvent.Sharing;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.helmfree.spi.Registry;

/**
 * The exported view of a solve, which is all that methods and plugins see. It only passes each call on to one of its
 * parts.
 *
 * @param problem what is to be solved
 * @param methods what solves it
 * @param workers the threads
 * @param budget the limits on time and memory
 * @param sharing its part in a preparation
 * @param prepared the problem that was prepared; this one, if it draws on no other
 */
record FramedTask(
        FramedProblem problem,
        MethodSelection methods,
        WorkerPool workers,
        Budget budget,
        Sharing sharing,
        FramedProblem prepared)
        implements Task, Sharing.Owner {
    @Override
    public Frame frame() {
        return problem.frame();
    }

    @Override
    public Domain userDomain() {
        return problem.given().domain();
    }

    @Override
    public Domain domain() {
        return problem.domain();
    }

    @Override
    public Boundary boundary() {
        return problem.boundary();
    }

    @Override
    public Equation equation() {
        return problem.equation();
    }

    @Override
    public Data initial() {
        return problem.initial();
    }

    @Override
    public Data velocity() {
        return problem.velocity();
    }

    @Override
    public List<Double> times() {
        return problem.times();
    }

    @Override
    public Choice scheme() {
        return methods.given().scheme();
    }

    @Override
    public Targets targets() {
        return problem.targets();
    }

    @Override
    public Points samples() {
        return problem.samples();
    }

    @Override
    public Expansion expand(Data source, double tolerance) {
        return methods.expand(this, source, tolerance);
    }

    @Override
    public Choice particular() {
        return methods.given().particular();
    }

    @Override
    public BoundaryFit fit(Operator operator, Targets targets, double tolerance) {
        return methods.boundary().provider().start(this, methods.boundary().settings(), operator, targets, tolerance);
    }

    @Override
    public Fitted refine(BoundaryFit start, BoundaryValues values, double absolute, double relative) {
        return FitRefinement.run(this, start, values, absolute, relative);
    }

    @Override
    public LeastSquares factor(Matrix matrix, double damping) {
        return methods.dense().factor(matrix, damping, workers);
    }

    @Override
    public Task automatic() {
        return methods.isAutomatic()
                ? this
                : new FramedTask(problem, methods.automatic(), workers, budget, sharing, prepared);
    }

    @Override
    public Registry registry() {
        return methods.registry();
    }

    @Override
    public void reserve(double bytes) {
        budget.reserve(bytes);
    }

    @Override
    public boolean isOutOfTime() {
        return budget.isOutOfTime();
    }

    @Override
    public void checkpoint() {
        budget.checkpoint();
    }

    @Override
    public void progress(String stage, int done, int total) {
        budget.progress(stage, done, total);
    }

    @Override
    public <T> T onPrepared(Function<Task, T> work) {
        Budget lent = budget.lend();
        WorkerPool pool = workers.under(lent);
        pool.enter();
        try {
            return work.apply(new FramedTask(prepared, methods, pool, lent, Sharing.leaving(), prepared));
        } finally {
            lent.end();
            pool.leave();
        }
    }

    @Override
    public boolean isAutomatic() {
        return methods.isAutomatic();
    }
}
