package org.helmfree.timeint.internal.space;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.helmfree.solver.Fields;

/**
 * An answer in one modal space.
 *
 * @param fields one for each time or mode
 * @param eigenvalues if there are any, they are compared between spaces in place of the fields
 * @param nearby a wave at other times near the last, since two of its phases may agree at one time by chance
 * @param checks checks it, given the space before its own. Only the finer of two answers is checked
 */
public record ModalSolution(
        Fields fields, List<Double> eigenvalues, Optional<Fields> nearby, Function<ModalSpace, SolutionChecks> checks) {
    /** Fields alone. */
    public ModalSolution(Fields fields, Function<ModalSpace, SolutionChecks> checks) {
        this(fields, List.of(), Optional.empty(), checks);
    }
}
