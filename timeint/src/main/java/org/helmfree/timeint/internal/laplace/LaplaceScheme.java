package org.helmfree.timeint.internal.laplace;

import java.util.Optional;
import org.helmfree.Equation;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.Task;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.TimeIntegrator;

/** An {@link Inversion} whose nodes depend on the data, and whose own estimate the automatic mode can rest on. */
abstract class LaplaceScheme extends BuiltInProvider implements TimeIntegrator {
    LaplaceScheme(String name, int priority, String help, Parameter<?>... parameters) {
        super(name, priority, help, parameters);
    }

    /** Its inversion at the size that the settings pin, or else at one that suits a relative tolerance. */
    abstract Inversion inversion(Settings settings, double tolerance);

    @Override
    public boolean solves(Equation equation) {
        return equation.timeOrder() == 1 || equation.timeOrder() == 2;
    }

    @Override
    public final Optional<String> objection(Task task) {
        return SpectralBounds.objection(task);
    }

    @Override
    public final Approximation start(Task task, Settings settings, double tolerance) {
        return LaplaceApproximation.start(task, inversion(settings, tolerance), tolerance);
    }
}
