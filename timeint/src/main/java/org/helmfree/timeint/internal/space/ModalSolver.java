package org.helmfree.timeint.internal.space;

import java.util.List;
import org.helmfree.solver.ErrorPart;

/** Solves one problem in each space that a {@link ModalApproximation} gives it. */
@FunctionalInterface
public interface ModalSolver {
    ModalSolution solve(ModalSpace space);

    /** Parts of the error that do not depend on the space. */
    default List<ErrorPart> otherErrors() {
        return List.of();
    }

    /** Its own methods, a line each. */
    default List<String> methods() {
        return List.of();
    }
}
