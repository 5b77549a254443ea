package org.helmfree.internal.solve;

import java.util.Optional;
import org.helmfree.Choice;
import org.helmfree.Methods;
import org.helmfree.solver.BoundaryMethod;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.spi.Configured;
import org.helmfree.spi.DenseSolver;
import org.helmfree.spi.Registry;

/**
 * A problem's methods, looked up and checked.
 *
 * @param methods as the user gave them
 * @param boundary the boundary method
 * @param particular the method for particular solutions, if one is named
 * @param dense the dense solver
 * @param pinsSize whether the user fixed any size
 */
record MethodSelection(
        Methods methods,
        Configured<BoundaryMethod> boundary,
        Optional<Configured<ParticularMethod>> particular,
        DenseSolver dense,
        boolean pinsSize) {

    static MethodSelection of(Methods methods, Registry registry) {
        Configured<BoundaryMethod> boundary = registry.configure(BoundaryMethod.KIND, methods.boundary(), "solver");
        boolean pins = boundary.settings().pinsSize();
        Optional<Configured<ParticularMethod>> particular = Optional.empty();
        if (!methods.particular().isAutomatic()) {
            particular =
                    Optional.of(registry.configure(ParticularMethod.KIND, methods.particular(), "solver.particular"));
            pins |= particular.get().settings().pinsSize();
        }
        if (!methods.scheme().name().isEmpty()) {
            pins |= registry.configure("scheme", methods.scheme(), "time")
                    .settings()
                    .pinsSize();
        }
        DenseSolver dense = registry.configure(DenseSolver.KIND, methods.dense(), "solver.dense")
                .provider();
        return new MethodSelection(methods, boundary, particular, dense, pins);
    }

    /** Whether the answer's error is best found by comparing it with the automatic mode's. */
    boolean needsReference() {
        return pinsSize || particular.isPresent() || !methods.scheme().isAutomatic();
    }

    boolean isAutomatic() {
        return !needsReference() && methods.boundary().isAutomatic();
    }

    /** With the dense solver alone kept. */
    MethodSelection automatic(Registry registry) {
        Choice kept = methods.dense();
        return of(Methods.AUTOMATIC.dense(kept), registry);
    }
}
