package org.helmfree.internal.solve;

import java.util.Map;
import org.helmfree.Equation;
import org.helmfree.Problem;
import org.helmfree.internal.boundary.Boundaries;
import org.helmfree.internal.resolvent.LayoutHierarchy;
import org.helmfree.internal.resolvent.Sharing;

/** A problem with the factored layouts that its solve ended with, for problems that differ only in their data. */
public final class Preparation {
    private final FramedProblem framed;
    private final Map<Sharing.Key, LayoutHierarchy> hierarchies;

    Preparation(FramedProblem framed, Map<Sharing.Key, LayoutHierarchy> hierarchies) {
        this.framed = framed;
        this.hierarchies = hierarchies;
    }

    /**
     * Whether later solves would apply the very resolvents that this problem's does: those of a steady problem, or of
     * linear diffusion on the automatic mode's contour.
     */
    static boolean canShare(Problem problem, MethodSelection methods) {
        Equation equation = problem.equation();
        return equation.steadyOperator().isPresent()
                || (equation.timeOrder() == 1 && equation.reactionTerm().isZero() && !methods.needsReference());
    }

    /** Whether anything is kept. */
    public boolean isEmpty() {
        return hierarchies.isEmpty();
    }

    FramedProblem framed() {
        return framed;
    }

    /** Whether a problem is worth framing like the prepared one. */
    boolean resembles(Problem problem) {
        return !isEmpty() && framed.given().differsOnlyInData(problem);
    }

    /** What a solve of a problem that {@link #resembles} it may draw on. */
    Sharing sharing(FramedProblem other) {
        return Boundaries.cutAlike(framed.boundary(), other.boundary()) ? Sharing.drawingOn(hierarchies) : Sharing.NONE;
    }
}
