package org.helmfree.internal.equations;

import java.util.Map;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Complex;
import org.helmfree.spi.EquationProvider;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/** The equation {@code helmholtz}. */
public final class HelmholtzEquation extends BuiltInProvider implements EquationProvider {
    static final Parameter<Data> SOURCE =
            Parameter.data("source", "the right-hand side").orElse(Data.ZERO);
    static final Parameter<Data> INCIDENT = Parameter.data(
                    "incident", "in an exterior domain, the field without the holes")
            .orElse(Data.ZERO);
    private static final Parameter<Complex> K2 = Parameter.complex(
                    "k2", "the square of the wavenumber, real or complex")
            .optional();
    private static final Parameter<Complex> K =
            Parameter.complex("k", "the wavenumber, in place of k2").optional();

    public HelmholtzEquation() {
        super("helmholtz", NAMED_ONLY, "Δu + k2·u = source", K2, K, SOURCE, INCIDENT);
    }

    @Override
    public Map<String, Object> example() {
        return Map.of("k2", -2.0);
    }

    @Override
    public Equation create(Settings settings) {
        Optional<Complex> k = settings.find(K);
        Optional<Complex> k2 = settings.find(K2);
        if (k.isPresent() && k2.isPresent()) {
            throw settings.refuse(K, "both k and k2 are given", "keep one of them");
        }
        if (k.isEmpty() && k2.isEmpty()) {
            throw settings.refuse("helmholtz needs k or k2", "add one, such as k = 5 for Δu + 25u = source");
        }
        Complex square = k.isPresent() ? k.get().times(k.get()) : k2.get();
        return new Equation.Steady(new Operator.Helmholtz(square), settings.get(SOURCE), settings.get(INCIDENT));
    }
}
