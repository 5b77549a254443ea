package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.Task;
import org.helmfree.spi.Registry;

/**
 * One automatic solution that gives their estimates to many solves of its problem by named methods. None of them then
 * makes or evaluates its own, so the time that each takes is that of its methods.
 */
public final class SharedReference {
    private final Approximation automatic;
    private final List<Matrix> values = new ArrayList<>();

    /** From a solution that the automatic mode made. */
    public SharedReference(Solution solution) {
        FramedSolution framed = (FramedSolution) solution;
        automatic = framed.approximation();
        for (Points block : ReferenceSolution.blocks(
                framed.problem().targets(), framed.problem().samples())) {
            values.add(automatic.fields().evaluate(block, null));
        }
    }

    /** Solves a problem that differs from the reference's in nothing but its methods. */
    public Solution solve(Problem problem, Tolerance tolerance, Registry registry, int threads) {
        return Solve.against(this, problem, tolerance, registry, new Threads(threads, null));
    }

    ReferenceSolution in(Task task, Budget budget) {
        return new ReferenceSolution(automatic, values, task, budget);
    }
}
