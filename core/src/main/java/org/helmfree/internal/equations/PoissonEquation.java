package org.helmfree.internal.equations;

import java.util.List;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Complex;
import org.helmfree.spi.EquationProvider;
import org.helmfree.spi.Settings;

/** The equation {@code poisson}. */
public final class PoissonEquation extends BuiltInProvider implements EquationProvider {

    public PoissonEquation() {
        super("poisson", NAMED_ONLY, "Δu = source", HelmholtzEquation.SOURCE, HelmholtzEquation.INCIDENT);
    }

    @Override
    public List<String> aliases() {
        return List.of("laplace");
    }

    @Override
    public Equation create(Settings settings) {
        return new Equation.Steady(
                new Operator.Helmholtz(Complex.ZERO),
                settings.get(HelmholtzEquation.SOURCE),
                settings.get(HelmholtzEquation.INCIDENT));
    }
}
