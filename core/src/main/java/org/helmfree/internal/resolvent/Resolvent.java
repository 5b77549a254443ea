package org.helmfree.internal.resolvent;

import java.util.Optional;
import org.helmfree.Operator;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;

/**
 * The inverse of an operator under the problem's boundary conditions, on one layout. It takes a particular solution,
 * subtracts its trace from the boundary values, fits what remains and adds the two. The layout is factored once, when
 * first used, and then serves any number of right-hand sides. Immutable and thread-safe.
 */
public final class Resolvent {
    private final Task task;
    private final Operator operator;
    private final BoundaryFit layout;

    private Resolvent(Task task, Operator operator, BoundaryFit layout) {
        this.task = task;
        this.operator = operator;
        this.layout = layout;
    }

    /** On a first layout, which is aimed at a relative tolerance at the targets, or on one that was prepared. */
    public static Resolvent of(Task task, Operator operator, Targets targets, double tolerance) {
        return new Resolvent(task, operator, Sharing.of(task).first(task, operator, targets, tolerance));
    }

    /** That of Δ − λ². */
    public static Resolvent shifted(Task task, double lambdaSquared, Targets targets, double tolerance) {
        return of(task, new Operator.Helmholtz(Complex.of(-lambdaSquared)), targets, tolerance);
    }

    /** That of another operator on the very same layout. It does not keep this one's factors alive. */
    public Resolvent with(Operator other) {
        return new Resolvent(task, other, layout.with(other));
    }

    /** On the layout's {@linkplain BoundaryFit#shortcut shortcut}. */
    public Resolvent shortcut() {
        return on(layout.shortcut());
    }

    Resolvent on(BoundaryFit other) {
        return new Resolvent(task, operator, other);
    }

    double aim(double error) {
        return Sharing.of(task).aim(error);
    }

    /** The operator that it inverts. */
    public Operator operator() {
        return operator;
    }

    /** The layout, to measure and describe. */
    public BoundaryFit layout() {
        return layout;
    }

    /** The right-hand side with these boundary values and no source. It suits this operator on any layout. */
    public Forcing forcing(BoundaryValues values) {
        return new Forcing(operator.k2(), Optional.empty(), values);
    }

    /** The solution on this layout, with its error. */
    public Response apply(Forcing forcing) {
        return response(forcing, layout.solve(forcing::remainder));
    }

    /**
     * The solution on a layout that is refined until it meets {@code max(absolute, relative·magnitude)}, or stops
     * improving, or the budget is spent. It is the best found: read its error.
     */
    public Response apply(Forcing forcing, double absolute, double relative) {
        return response(forcing, task.refine(layout, forcing::remainder, absolute, relative));
    }

    private Response response(Forcing forcing, Fitted fitted) {
        Sharing.of(task).used(task, operator, fitted.fit());
        return new Response(on(fitted.fit()), forcing, fitted);
    }

    /** The solution on this layout, without the cost of estimating its error. */
    public Field solve(Forcing forcing) {
        return forcing.plusParticular(layout.basis().combine(layout.coefficients(forcing.remainder(layout.nodes()))));
    }

    /** For many sources on this layout, given as their real particular solutions. */
    public BatchResolvent batch(Fields particular) {
        return new BatchResolvent(this, particular);
    }

    /** Where {@link #lift} and a {@link #batch} take boundary values. */
    public BoundaryNodes nodes() {
        return layout.nodes();
    }

    /** The solutions of the homogeneous equation with which it meets boundary values. */
    public Fields homogeneous() {
        return layout.basis();
    }

    /** For each column of boundary values, the solution with no source, as coefficients of {@link #homogeneous}. */
    public Matrix lift(Matrix values) {
        return layout.coefficients(values);
    }
}
