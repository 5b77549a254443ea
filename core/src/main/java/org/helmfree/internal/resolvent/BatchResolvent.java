package org.helmfree.internal.resolvent;

import java.util.List;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;

/**
 * A {@link Resolvent} for many sources, given as real particular solutions whose traces are computed once. Boundary
 * values are taken at its {@linkplain Resolvent#nodes nodes}, and no error is estimated. Immutable and thread-safe.
 */
public final class BatchResolvent {
    private final Resolvent resolvent;
    private final Fields particular;
    private final Matrix traces;

    BatchResolvent(Resolvent resolvent, Fields particular) {
        this.resolvent = resolvent;
        this.particular = particular;
        traces = resolvent.nodes().trace(particular);
    }

    /** The solution for each source, with its own real column of boundary values, which are overwritten. */
    public Fields solve(Matrix values) {
        return new FieldSum(particular, resolvent.homogeneous().combine(corrections(values)));
    }

    /** What {@link #solve} adds to each particular solution, as coefficients of {@link Resolvent#homogeneous}. */
    public Matrix corrections(Matrix values) {
        Matrices.add(values, -1, traces);
        return resolvent.lift(values);
    }

    /** The same for one particular solution whose trace is not worth keeping, and values at the resolvent's nodes. */
    public static Vector correction(Resolvent resolvent, Field particular, Vector values) {
        return resolvent.layout().coefficients(values.minus(resolvent.nodes().trace(particular)));
    }

    /** The functions that every solution is a sum of. */
    public List<Fields> bases() {
        return List.of(particular, resolvent.homogeneous());
    }

    /** The coefficients, in each of the {@link #bases}, of the solution for a weighted sum of the sources. */
    public List<Vector> coefficients(Vector weights, Vector values) {
        return List.of(weights, resolvent.layout().coefficients(values.minus(traces.times(weights))));
    }
}
