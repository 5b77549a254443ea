package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Listener;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;

/** The automatic mode's answer, made only as accurate as a comparison with it needs. */
final class ReferenceSolution {
    /** The first accuracy: enough to measure a crude answer, at little cost. */
    private static final double FIRST_TOLERANCE = 1e-4;

    /** Its error may be this share of the tolerance... */
    private static final double SHARE_OF_TOLERANCE = 0.3;

    /** ...or this share of the distance that it measures. */
    private static final double SHARE_OF_DISTANCE = 0.2;

    private static final int BLOCK = 256;

    private final Task task;
    private final double tolerance;
    private final Budget budget;
    private final List<Matrix> kept;
    private Approximation current;
    private boolean exhausted;

    ReferenceSolution(EquationSolver solver, Task task, double tolerance, Budget budget) {
        this.task = task;
        this.tolerance = tolerance;
        this.budget = budget;
        this.kept = List.of();
        this.current = solver.start(task, Math.max(FIRST_TOLERANCE, SHARE_OF_TOLERANCE * tolerance));
    }

    /**
     * From another solve of the same problem. It is never refined.
     *
     * @param values its values at each of the {@link #blocks}
     */
    ReferenceSolution(Approximation finished, List<Matrix> values, Task task, Budget budget) {
        this.task = task;
        this.tolerance = 0;
        this.budget = budget;
        this.kept = values;
        this.current = finished;
        this.exhausted = true;
    }

    Approximation current() {
        return current;
    }

    /** Where answers are compared, a few points at a time. */
    static List<Points> blocks(Targets targets, Points samples) {
        Points points = targets.everywhere() ? samples : targets.points();
        List<Points> blocks = new ArrayList<>();
        for (int from = 0; from < points.size(); from += BLOCK) {
            blocks.add(points.slice(from, Math.min(points.size(), from + BLOCK)));
        }
        return blocks;
    }

    /** The largest difference of another answer's eigenvalues, or else its values, from the current ones. */
    double distance(Approximation other) {
        double largest = 0;
        if (!other.eigenvalues().isEmpty()) {
            for (int i = 0; i < other.eigenvalues().size(); i++) {
                largest = Math.max(
                        largest,
                        Math.abs(other.eigenvalues().get(i)
                                - current.eigenvalues().get(i)));
            }
            return largest;
        }
        List<Points> blocks = blocks(task.targets(), task.samples());
        for (int block = 0; block < blocks.size(); block++) {
            Matrix theirs = other.fields().evaluate(blocks.get(block), null);
            Matrix own = kept.isEmpty() ? current.fields().evaluate(blocks.get(block), null) : kept.get(block);
            for (int i = 0; i < theirs.rows(); i++) {
                largest = Math.max(largest, theirs.row(i).minus(own.row(i)).maxAbs());
            }
        }
        return largest;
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
