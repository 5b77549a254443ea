package org.helmfree.particular.internal;

import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Field;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * An approximant with its measured misfit. It is refined by expanding the source again, so that a tighter tolerance
 * may bring another method.
 *
 * @param tolerance the relative residual that was aimed at
 */
public record MeasuredExpansion(
        Task task, Data source, double tolerance, Approximant approximant, SourceMisfit misfit, boolean isPinned)
        implements Expansion {
    /** A residual this many times the aim shows that the method has done all that it can. Empirical. */
    private static final double EXHAUSTED = 3;

    /** One whose size the solver chose. */
    public MeasuredExpansion(Task task, Data source, double tolerance, Approximant approximant, SourceMisfit misfit) {
        this(task, source, tolerance, approximant, misfit, false);
    }

    /** The better of this one and the best so far, if any. A misfit that is not finite is never the better. */
    public @Nullable MeasuredExpansion orBetter(@Nullable MeasuredExpansion best) {
        return misfit.isFinite() && (best == null || residual() < best.residual()) ? this : best;
    }

    @Override
    public Field solve(Complex k2) {
        return approximant.solve(k2);
    }

    @Override
    public double residual() {
        return misfit.residual();
    }

    @Override
    public double size() {
        return misfit.size();
    }

    @Override
    public Optional<Expansion> refine(double target) {
        if (isPinned
                || misfit.meets(SourceMisfit.FLOOR)
                || !misfit.meets(EXHAUSTED * tolerance)
                || tolerance <= SourceMisfit.FLOOR) {
            return Optional.empty();
        }
        Expansion finer = task.expand(
                source, Math.max(SourceMisfit.FLOOR, Math.min(target, misfit.residual() / 2) / misfit.size()));
        return finer.residual() < misfit.residual() ? Optional.of(finer) : Optional.empty();
    }

    @Override
    public String describe() {
        return approximant.describe();
    }
}
