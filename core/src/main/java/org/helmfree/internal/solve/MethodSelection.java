package org.helmfree.internal.solve;

import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Methods;
import org.helmfree.ProblemException;
import org.helmfree.internal.data.FramedData;
import org.helmfree.solver.BoundaryMethod;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.spi.DenseSolver;
import org.helmfree.spi.Registry;
import org.helmfree.spi.Settings;

/**
 * A problem's methods, looked up and checked, and the calls to them.
 *
 * @param registry the providers on offer
 * @param given the methods as the user gave them
 * @param boundary the boundary method
 * @param particular the method for particular solutions, if one is named
 * @param dense the dense solver
 * @param pinsSize whether the user fixed any size
 */
record MethodSelection(
        Registry registry,
        Methods given,
        Configured<BoundaryMethod> boundary,
        Optional<Configured<ParticularMethod>> particular,
        DenseSolver dense,
        boolean pinsSize) {

    /** A relative residual that is as good as rounding allows. */
    private static final double ROUNDING = 1e-12;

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
        return new MethodSelection(registry, methods, boundary, particular, dense, pins);
    }

    /** Whether the answer's error is best found by comparing it with the automatic mode's. */
    boolean needsReference() {
        return pinsSize || particular.isPresent() || !given.scheme().isAutomatic();
    }

    boolean isAutomatic() {
        return !needsReference() && given.boundary().isAutomatic();
    }

    /** With the dense solver alone kept. */
    MethodSelection automatic() {
        return of(Methods.AUTOMATIC.dense(given.dense()), registry);
    }

    /** By the named method, or else by the first in order of priority that meets the tolerance, or the best of them. */
    Expansion expand(Task task, Data source, double tolerance) {
        try {
            return particular.isPresent()
                    ? expandAsNamed(task, particular.get(), source, tolerance)
                    : expandAutomatically(task, source, tolerance);
        } catch (ProblemException fault) {
            throw fault.key().isEmpty() ? fault.under(FramedData.keyOf(source)) : fault;
        }
    }

    private static Expansion expandAsNamed(
            Task task, Configured<ParticularMethod> named, Data source, double tolerance) {
        Optional<Expansion> expansion = named.provider().expand(task, named.settings(), source, tolerance);
        if (expansion.isEmpty()) {
            throw named.settings()
                    .refuse(
                            "the method " + named.provider().name() + " does not suit the source " + source,
                            "name another, or remove particular to let the solver choose");
        }
        return expansion.get();
    }

    private Expansion expandAutomatically(Task task, Data source, double tolerance) {
        Expansion best = null;
        for (ParticularMethod method : registry.automatic(ParticularMethod.KIND)) {
            Expansion next =
                    method.expand(task, Settings.DEFAULTS, source, tolerance).orElse(null);
            if (next != null && next.residual() <= Math.max(tolerance, ROUNDING) * next.size()) {
                return next;
            }
            if (next != null && (best == null || next.residual() < best.residual())) {
                best = next;
            }
        }
        if (best == null) {
            throw new ProblemException(
                    "", "no particular method suits the source " + source, "name one under [solver] particular");
        }
        return best;
    }
}
