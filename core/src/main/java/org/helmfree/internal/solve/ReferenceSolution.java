package org.helmfree.internal.solve;

import org.helmfree.Listener;
import org.helmfree.geometry.Points;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.Task;

/** The automatic mode's answer, made only as accurate as a comparison with it needs. */
final class ReferenceSolution {
    /** The first accuracy: enough to measure a crude answer, at little cost. */
    private static final double FIRST_TOLERANCE = 1e-4;

    /** Its error may be this share of the tolerance... */
    private static final double SHARE_OF_TOLERANCE = 0.3;

    /** ...or this share of the distance that it measures. */
    private static final double SHARE_OF_DISTANCE = 0.2;

    private final Task task;
    private final double tolerance;
    private final Budget budget;
    private Approximation current;
    private boolean exhausted;

    ReferenceSolution(EquationSolver solver, Task task, double tolerance, Budget budget) {
        this.task = task;
        this.tolerance = tolerance;
        this.budget = budget;
        this.current = solver.start(task, Math.max(FIRST_TOLERANCE, SHARE_OF_TOLERANCE * tolerance));
    }

    Approximation current() {
        return current;
    }

    /** Where answers are compared. */
    Points points() {
        return task.targets().everywhere() ? task.samples() : task.targets().points();
    }

    /** Refines the reference if it is too coarse to measure this distance, and says whether it did. */
    boolean sharpen(double distance) {
        double magnitude = current.magnitude() > 0 ? current.magnitude() : current.error();
        double needed = Math.max(SHARE_OF_TOLERANCE * tolerance * magnitude, SHARE_OF_DISTANCE * distance);
        if (exhausted || current.error() <= needed || Double.isNaN(distance)) {
            return false;
        }
        Refinement refinement = new Refinement(0.5 * needed / magnitude, false, budget, Listener.NONE, 1);
        Approximation before = current;
        current = refinement.run(before);
        exhausted = !refinement.meets(current) || !(current.error() < before.error());
        return true;
    }
}
