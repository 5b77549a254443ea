package org.helmfree.particular.internal.rbf;

import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.SourceMisfit;
import org.helmfree.particular.internal.survey.Survey;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Field;
import org.helmfree.solver.SourceSpace;
import org.helmfree.solver.Task;

/**
 * A source in a space of RBFs, refined by a smaller spacing. The constants are empirical: they trade the number of
 * refinements against the overshoot of the last.
 */
final class RbfExpansion implements Expansion {
    /** The spaces of one method with one RBF, by the spacing of their centres. */
    interface Family {
        /** The space at a spacing. */
        SourceSpace space(double spacing);

        /** The source's values at a space's nodes. */
        Vector read(Data source, SourceSpace space);

        /** The power of the spacing with which the residual falls. */
        double order();

        /** The smallest spacing that is affordable; the user's, if it is pinned. */
        double finest();

        boolean isPinned();

        /** The spacing that is used when this one is wanted. */
        default double allowed(double spacing) {
            return isPinned() ? finest() : Math.max(spacing, finest());
        }
    }

    /** Nodes along the bounding box's diagonal at which the residual is measured, by dimension. */
    private static final double[] CHECKS = {0, 0, 41, 13};

    /** Limits on the factor by which one refinement shrinks the spacing. */
    private static final double LEAST_SHRINK = 1.15;

    private static final double GREATEST_SHRINK = 3;

    /** The solution's error is smaller than the residual: stop this far short, and let the solver ask for more. */
    private static final double SLACK = 100;

    private final Task task;
    private final Data source;
    private final Family family;
    private final double spacing;
    private final SourceSpace space;
    private final Vector coefficients;
    private final SourceMisfit misfit;

    private RbfExpansion(Task task, Data source, Family family, double spacing) {
        this.task = task;
        this.source = source;
        this.family = family;
        this.spacing = spacing;
        space = family.space(spacing);
        coefficients = space.coefficients(family.read(source, space));
        misfit = Survey.of(task, source)
                .measure(
                        space.sources().combine(coefficients),
                        CHECKS[task.domain().dimension()] / task.domain().size());
    }

    /** Starts at a spacing, unless one is pinned, and refines towards a relative residual. */
    static Expansion expand(Task task, Data source, Family family, double spacing, double tolerance) {
        Expansion best = new RbfExpansion(task, source, family, family.allowed(spacing));
        while (best.residual() > SLACK * tolerance * best.size() && !task.isOutOfTime()) {
            Optional<Expansion> finer = best.refine(SLACK * tolerance * best.size());
            if (finer.isEmpty() || finer.get().residual() >= best.residual()) {
                break;
            }
            best = finer.get();
        }
        return best;
    }

    @Override
    public Field solve(Complex k2) {
        return space.solutions(k2).combine(coefficients);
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
        if (spacing <= family.finest() || misfit.meets(SourceMisfit.FLOOR)) {
            return Optional.empty();
        }
        task.checkpoint();
        double shrink = Math.pow(2 * residual() / target, 1 / family.order());
        double finer = spacing / Math.max(LEAST_SHRINK, Math.min(GREATEST_SHRINK, shrink));
        return Optional.of(new RbfExpansion(task, source, family, family.allowed(finer)));
    }

    @Override
    public boolean isPinned() {
        return family.isPinned();
    }

    @Override
    public String describe() {
        return space.describe();
    }
}
