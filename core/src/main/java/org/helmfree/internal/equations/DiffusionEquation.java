package org.helmfree.internal.equations;

import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.spi.EquationProvider;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/** The equation {@code diffusion}. */
public final class DiffusionEquation extends BuiltInProvider implements EquationProvider {
    static final Parameter<Data> SOURCE = Parameter.data("source", "the forcing, which may change in time", "t")
            .orElse(Data.ZERO);
    private static final Parameter<Double> DIFFUSIVITY =
            Parameter.number("diffusivity", "the coefficient of Δu").positive();
    private static final Parameter<Data> REACTION =
            Parameter.data("reaction", "a forcing that depends on u", "t", "u").orElse(Data.ZERO);

    public DiffusionEquation() {
        super("diffusion", NAMED_ONLY, "u_t = diffusivity·Δu + source + reaction", DIFFUSIVITY, SOURCE, REACTION);
    }

    @Override
    public Equation create(Settings settings) {
        return new Equation.Diffusion(settings.get(DIFFUSIVITY), settings.get(SOURCE), settings.get(REACTION));
    }
}
