package org.helmfree.internal.resolvent;

import java.util.Optional;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Field;

/** The right-hand side of a {@link Resolvent}: boundary values, and a source as its particular solution. Immutable. */
public final class Forcing {
    /** Boundary values of zero. */
    public static final BoundaryValues HOMOGENEOUS = nodes -> Vector.zeros(nodes.size());

    private final Complex k2;
    private final Optional<Field> particular;
    private final BoundaryValues values;

    Forcing(Complex k2, Optional<Field> particular, BoundaryValues values) {
        this.k2 = k2;
        this.particular = particular;
        this.values = values;
    }

    /** With a further source. The operator must be Δ + k². */
    public Forcing plusSource(Expansion source) {
        return plusField(source.solve(k2));
    }

    /** With a multiple of a further source. */
    public Forcing plusSource(Expansion source, Complex factor) {
        return plusField(source.solve(k2).times(factor));
    }

    /** With a further part of the solution that is already known: a particular solution, or an incident field. */
    public Forcing plusField(Field known) {
        return new Forcing(k2, Optional.of(plusParticular(known)), values);
    }

    /** What the particular solution leaves of the boundary values, for the fit to meet. */
    public Vector remainder(BoundaryNodes nodes) {
        Vector given = values.at(nodes);
        return particular.isPresent() ? given.minus(nodes.trace(particular.get())) : given;
    }

    Field plusParticular(Field rest) {
        return particular.isPresent() ? particular.get().plus(rest) : rest;
    }
}
