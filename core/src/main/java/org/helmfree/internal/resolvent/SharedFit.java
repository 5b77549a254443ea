package org.helmfree.internal.resolvent;

import java.util.Optional;
import org.helmfree.FitReport;
import org.helmfree.Operator;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;

/**
 * A tier of a {@link LayoutHierarchy}, in one later solve. Refining it leads to the next tier, and from the last to the
 * layout that a separate solve would start from. It finds its factors through the task's {@link Sharing}, so it keeps
 * none alive once the solve is over.
 *
 * @param tolerance what a layout of the task's own is to aim at
 */
record SharedFit(Task task, Operator operator, double tolerance, int level) implements BoundaryFit {
    static Optional<BoundaryFit> first(Task task, Operator operator, double tolerance) {
        return new SharedFit(task, operator, tolerance, 0).ifOffered();
    }

    private Optional<BoundaryFit> ifOffered() {
        return Sharing.of(task).tier(task, operator, level).isPresent() ? Optional.of(this) : Optional.empty();
    }

    private BoundaryFit fit() {
        return Sharing.of(task).tier(task, operator, level).orElseThrow();
    }

    @Override
    public BoundaryNodes nodes() {
        return fit().nodes();
    }

    @Override
    public Fields basis() {
        return fit().basis();
    }

    @Override
    public Vector coefficients(Vector values) {
        return fit().coefficients(values);
    }

    @Override
    public Matrix coefficients(Matrix values) {
        return fit().coefficients(values);
    }

    @Override
    public Fitted solve(BoundaryValues values) {
        return new OnTier(this, fit().solve(values));
    }

    @Override
    public BoundaryFit with(Operator other) {
        return other.equals(operator) ? this : fit().with(other);
    }

    @Override
    public BoundaryFit shortcut() {
        return this;
    }

    @Override
    public boolean isPinned() {
        return fit().isPinned();
    }

    @Override
    public String describe() {
        return fit().describe() + ", as prepared";
    }

    private record OnTier(SharedFit fit, Fitted fitted) implements Fitted {
        @Override
        public Optional<BoundaryFit> refine(double target) {
            if (fit.isPinned()) {
                return Optional.empty();
            }
            Task task = fit.task;
            Optional<BoundaryFit> next = new SharedFit(task, fit.operator, fit.tolerance, fit.level + 1).ifOffered();
            if (next.isPresent()) {
                return next;
            }
            BoundaryFit own = task.fit(fit.operator, task.targets(), fit.tolerance);
            return Optional.of(task.equation().evolves() ? own : own.shortcut());
        }

        @Override
        public Field field() {
            return fitted.field();
        }

        @Override
        public double error() {
            return fitted.error();
        }

        @Override
        public double magnitude() {
            return fitted.magnitude();
        }

        @Override
        public double amplification() {
            return fitted.amplification();
        }

        @Override
        public FitReport report() {
            return fitted.report();
        }

        @Override
        public double[] blame() {
            return fitted.blame();
        }
    }
}
