package org.helmfree.timeint.internal.space;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.helmfree.solver.Fields;

/**
 * An answer in one field space.
 *
 * @param fields one for each time or mode
 * @param eigenvalues if there are any, they are compared between spaces in place of the fields
 * @param nearby a wave at other times near the last, since two of its phases may agree at one time by chance
 * @param audit examines it, given the space before its own. Only the finer of two answers is examined
 */
public record Outcome(
        Fields fields, List<Double> eigenvalues, Optional<Fields> nearby, Function<FieldSpace, Audit> audit) {
    /** Fields alone. */
    public Outcome(Fields fields, Function<FieldSpace, Audit> audit) {
        this(fields, List.of(), Optional.empty(), audit);
    }
}
