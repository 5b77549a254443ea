package org.helmfree.internal.resolvent;

import java.util.Optional;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.BudgetException;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;

/** Refines one boundary fit for one set of boundary values. */
public final class FitRefinement {
    private FitRefinement() {}

    /** See {@link Task#refine}. */
    public static Fitted run(Task task, BoundaryFit start, BoundaryValues values, double absolute, double relative) {
        Fitted latest = start.solve(values);
        Fitted best = latest;
        StallDetector stall = new StallDetector();
        try {
            while (!stall.after(
                            latest.error(),
                            latest.magnitude(),
                            latest.fit().basis().size())
                    && !task.isOutOfTime()) {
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
}
