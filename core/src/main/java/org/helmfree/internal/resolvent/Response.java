package org.helmfree.internal.resolvent;

import java.util.Optional;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fitted;

/**
 * What a {@link Resolvent} made of a right-hand side.
 *
 * @param resolvent on the layout that was used in the end
 * @param forcing the right-hand side
 * @param fitted the boundary fit, with its error
 */
public record Response(Resolvent resolvent, Forcing forcing, Fitted fitted) {
    /** The solution. It does not keep the factorisation alive. */
    public Field field() {
        return forcing.plusParticular(fitted.field());
    }

    /** The absolute error that the boundary fit is expected to cause at the targets. */
    public double error() {
        return fitted.error();
    }

    /** The resolvent on a layout that is expected to bring the error down to a target, if there is a better one. */
    public Optional<Resolvent> refine(double target) {
        Optional<BoundaryFit> finer = fitted.refine(resolvent.aim(target));
        return finer.isPresent() ? Optional.of(resolvent.on(finer.get())) : Optional.empty();
    }
}
