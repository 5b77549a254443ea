package org.helmfree.timeint;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.helmfree.Equation;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.Task;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.internal.laplace.SchemeInversion;

/**
 * A time scheme that inverts the Laplace transform F of a real function f, and gives only its nodes s and weights w:
 *
 * <pre>{@code f(t) ≈ Re Σ w·F(s/t) / t}</pre>
 *
 * <p>The framework makes a Helmholtz solve for each node, chooses the size unless the user does, and measures the
 * error against the automatic mode's answer. So the scheme is used only where it is named, whatever its priority.
 *
 * <p>For diffusion with many output times, or with data that change in time, the framework may keep the nodes and fit
 * weights of its own. The result's list of methods then says so.
 */
public interface InversionScheme extends TimeIntegrator {

    /** The usual {@link #size}. */
    Parameter<Integer> SOLVES = Parameter.integer("solves", "Helmholtz solves for each time")
            .between(1, 1000)
            .size();

    /**
     * One term of the sum, for the time 1. Of a conjugate pair, one node with twice the weight is enough.
     *
     * @param s where the transform is read; neither zero nor on the negative real axis
     * @param weight its factor
     */
    record Node(Complex s, Complex weight) {
        /** Refuses nulls. */
        public Node {
            Objects.requireNonNull(s, "s");
            Objects.requireNonNull(weight, "weight");
        }
    }

    /**
     * The rule of a size, for the time 1, in any order; empty if there is none of that size. The framework asks for
     * many sizes in the range of {@link #size}, and tries them on known transforms to learn their accuracy.
     */
    List<Node> nodes(int size, Settings settings);

    /** The key that pins the size. A scheme that overrides {@link #parameters} must keep this one among them. */
    default Parameter<Integer> size() {
        return SOLVES;
    }

    @Override
    default List<Parameter<?>> parameters() {
        return List.of(size());
    }

    /** Diffusion. A rule whose nodes all have positive real parts may take waves too. */
    @Override
    default boolean solves(Equation equation) {
        return equation.timeOrder() == 1;
    }

    @Override
    default Optional<String> objection(Task task) {
        return SchemeInversion.objection(task);
    }

    @Override
    default void check(Settings settings) {
        SchemeInversion.check(this, settings);
    }

    @Override
    default Approximation start(Task task, Settings settings, double tolerance) {
        return SchemeInversion.start(task, this, settings, tolerance);
    }
}
