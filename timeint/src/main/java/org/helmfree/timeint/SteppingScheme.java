package org.helmfree.timeint;

import java.util.List;
import java.util.Optional;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.Task;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.internal.space.WallConditions;
import org.helmfree.timeint.internal.stepping.SteppedApproximation;

/**
 * A time scheme that takes equal steps, and sees only {@link State states} and {@link Resolvent resolvents}. It then
 * works on every bounded shape, with every condition, in 2D and 3D. The framework interpolates between the steps,
 * chooses their number unless the user does, and estimates the error.
 *
 * <p>The implicit midpoint rule for diffusion without a source is:
 *
 * <pre>{@code
 * double tau = context.step();
 * Resolvent halfStep = context.resolvent(2 / (context.coefficient() * tau));
 * State u = context.initial();
 * for (int n = 1; n <= context.steps(); n++) {
 *     u = halfStep.apply(u, (n - 0.5) * tau).times(2).minus(u);
 *     context.accept(u);
 * }
 * }</pre>
 */
public interface SteppingScheme extends TimeIntegrator {
    /** The number of steps. A scheme that overrides {@link #parameters} must keep this one among them. */
    Parameter<Integer> STEPS = Parameter.integer("steps", "the number of equal steps up to the last time")
            .between(1, 10_000_000)
            .size()
            .optional();

    /** The power of the step to which the error is proportional. */
    int order(Settings settings);

    /** Takes every step, handing the state after each to {@link Stepping#accept}. */
    void run(Stepping context, Settings settings);

    @Override
    default List<Parameter<?>> parameters() {
        return List.of(STEPS);
    }

    @Override
    default Optional<String> objection(Task task) {
        return WallConditions.objection(task);
    }

    @Override
    default Approximation start(Task task, Settings settings, double tolerance) {
        return SteppedApproximation.start(task, this, settings, tolerance);
    }
}
