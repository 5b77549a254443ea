package org.helmfree.internal.equations;

import org.helmfree.Equation;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.spi.EquationProvider;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/** The equation {@code modes}. */
public final class ModesEquation extends BuiltInProvider implements EquationProvider {
    private static final Parameter<Integer> COUNT = Parameter.integer(
                    "count", "how many of the lowest eigenvalues, repeated ones repeated")
            .between(1, 1000);

    public ModesEquation() {
        super("modes", NAMED_ONLY, "−Δu = λu", COUNT);
    }

    @Override
    public Equation create(Settings settings) {
        return new Equation.Modes(settings.get(COUNT));
    }
}
