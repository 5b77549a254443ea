package org.helmfree.solver;

import java.util.List;
import java.util.Optional;
import org.helmfree.FitReport;

/** An answer that knows its own error and how to improve itself. The refinement loop drives it. */
public interface Approximation {
    /** One field for each of the task's times, or each mode, or a single one. Real if the problem is. */
    Fields fields();

    /** What the tolerance is relative to: the largest |u| seen, or the largest eigenvalue. Never an overestimate. */
    double magnitude();

    /** The shares of the error, whose sum is the estimate. For modes they are errors of the eigenvalues. */
    List<ErrorPart> errors();

    /**
     * A better approximation, or none if there can be none.
     *
     * @param part the share to reduce: one of {@link #errors}
     * @param target the size that it should come down to
     * @throws BudgetException if that would take too much time or memory
     */
    Optional<Approximation> refine(ErrorPart part, double target);

    /** The likely cause of a share that stayed too large, and what to try. Asked once at most, so it may take time. */
    default String advice(ErrorPart part) {
        return part.advice();
    }

    /** The methods used, a line each. */
    List<String> methods();

    /** The size of the largest linear system. */
    int unknowns();

    /** The eigenvalues in the frame's units, ascending. */
    default List<Double> eigenvalues() {
        return List.of();
    }

    /**
     * Other answers, laid out like {@link #fields}, whose distance from this one is part of its estimate. Their fluxes
     * are compared with its own, since an error may be small in u and large in its gradient.
     */
    default List<Fields> comparisons() {
        return List.of();
    }

    /** A boundary fit to show, in the frame's coordinates. */
    default Optional<FitReport> fit() {
        return Optional.empty();
    }

    /** What else the user should know. */
    default List<String> warnings() {
        return List.of();
    }

    /** The sum of {@link #errors}. */
    default double error() {
        double sum = 0;
        for (ErrorPart part : errors()) {
            sum += part.size();
        }
        return sum;
    }
}
