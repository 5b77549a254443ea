package org.helmfree.internal.solve;

import java.util.List;
import java.util.Optional;
import org.helmfree.Choice;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.FramedData;
import org.helmfree.internal.resolvent.StallDetector;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.BudgetException;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.spi.Registry;
import org.helmfree.spi.Settings;
import org.jspecify.annotations.Nullable;

/** A framed problem with its chosen methods, threads and budget. */
final class FramedTask implements Task {
    /** A relative residual that is as good as rounding allows. */
    private static final double ROUNDING = 1e-12;

    private final FramedProblem framed;
    private final MethodSelection selection;
    private final Registry registry;
    private final Workers workers;
    private final Budget budget;
    private volatile @Nullable Points samples;

    FramedTask(FramedProblem framed, MethodSelection selection, Registry registry, Workers workers, Budget budget) {
        this.framed = framed;
        this.selection = selection;
        this.registry = registry;
        this.workers = workers;
        this.budget = budget;
    }

    @Override
    public Frame frame() {
        return framed.frame();
    }

    @Override
    public Domain userDomain() {
        return framed.problem().domain();
    }

    @Override
    public Domain domain() {
        return framed.domain();
    }

    @Override
    public Boundary boundary() {
        return framed.boundary();
    }

    @Override
    public Equation equation() {
        return framed.equation();
    }

    @Override
    public Data initial() {
        return framed.initial();
    }

    @Override
    public Data velocity() {
        return framed.velocity();
    }

    @Override
    public List<Double> times() {
        return framed.times();
    }

    @Override
    public Choice scheme() {
        return selection.methods().scheme();
    }

    @Override
    public Targets targets() {
        return framed.targets();
    }

    @Override
    public Points samples() {
        Points known = samples;
        if (known == null) {
            known = Points.join(List.of(targets().points(), Samples.in(domain())));
            samples = known;
        }
        return known;
    }

    @Override
    public Expansion expand(Data source, double tolerance) {
        try {
            return selection.particular().isPresent()
                    ? expandAsNamed(selection.particular().get(), source, tolerance)
                    : expandAutomatically(source, tolerance);
        } catch (ProblemException fault) {
            throw fault.key().isEmpty() ? fault.under(FramedData.keyOf(source)) : fault;
        }
    }

    private Expansion expandAsNamed(Configured<ParticularMethod> named, Data source, double tolerance) {
        Optional<Expansion> expansion = named.provider().expand(this, named.settings(), source, tolerance);
        if (expansion.isEmpty()) {
            throw named.settings()
                    .refuse(
                            "the method " + named.provider().name() + " does not suit the source " + source,
                            "name another, or remove particular to let the solver choose");
        }
        return expansion.get();
    }

    private Expansion expandAutomatically(Data source, double tolerance) {
        Expansion best = null;
        for (ParticularMethod method : registry.automatic(ParticularMethod.KIND)) {
            Expansion next =
                    method.expand(this, Settings.DEFAULTS, source, tolerance).orElse(null);
            if (next != null && next.residual() <= Math.max(tolerance, ROUNDING) * next.size()) {
                return next;
            }
            if (next != null && (best == null || next.residual() < best.residual())) {
                best = next;
            }
        }
        if (best == null) {
            throw new ProblemException(
                    "", "no particular method suits the source " + source, "name one under [solver] particular");
        }
        return best;
    }

    @Override
    public Choice particular() {
        return selection.methods().particular();
    }

    @Override
    public BoundaryFit fit(Operator operator, Targets targets, double tolerance) {
        Settings settings = selection.boundary().settings();
        return selection.boundary().provider().start(this, settings, operator, targets, tolerance);
    }

    @Override
    public Fitted refine(BoundaryFit start, BoundaryValues values, double absolute, double relative) {
        Fitted latest = start.solve(values);
        Fitted best = latest;
        StallDetector stall = new StallDetector();
        try {
            while (!stall.after(
                            latest.error(),
                            latest.magnitude(),
                            latest.fit().basis().size())
                    && !isOutOfTime()) {
                double target = Math.max(absolute, relative * latest.magnitude());
                Optional<BoundaryFit> finer = latest.error() <= target ? Optional.empty() : latest.refine(target);
                if (finer.isEmpty()) {
                    break;
                }
                latest = finer.get().solve(values);
                best = latest.error() < best.error() || Double.isNaN(best.error()) ? latest : best;
            }
        } catch (BudgetException spent) {
            return best;
        }
        return best;
    }

    @Override
    public LeastSquares factor(Matrix matrix, double damping) {
        return selection.dense().factor(matrix, damping, workers);
    }

    @Override
    public Task automatic() {
        return selection.isAutomatic()
                ? this
                : new FramedTask(framed, selection.automatic(registry), registry, workers, budget);
    }

    @Override
    public Registry registry() {
        return registry;
    }

    @Override
    public Workers workers() {
        return workers;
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
}
