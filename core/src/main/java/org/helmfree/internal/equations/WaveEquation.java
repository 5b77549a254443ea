package org.helmfree.internal.equations;

import org.helmfree.Equation;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.spi.EquationProvider;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/** The equation {@code wave}. */
public final class WaveEquation extends BuiltInProvider implements EquationProvider {
    private static final Parameter<Double> SPEED =
            Parameter.number("speed", "the speed of waves").positive().orElse(1.0);
    private static final Parameter<Double> DAMPING = Parameter.number("damping", "the coefficient of u_t")
            .between(0, Double.POSITIVE_INFINITY)
            .orElse(0.0);

    public WaveEquation() {
        super("wave", NAMED_ONLY, "u_tt + damping·u_t = speed²·Δu + source", SPEED, DAMPING, DiffusionEquation.SOURCE);
    }

    @Override
    public Equation create(Settings settings) {
        return new Equation.Wave(settings.get(SPEED), settings.get(DAMPING), settings.get(DiffusionEquation.SOURCE));
    }
}
