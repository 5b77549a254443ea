package org.helmfree.internal.checks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmfree.Choice;
import org.helmfree.geometry.Points;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;

/** Values with which to test a provider: those given, then its own example, then guesses of about size 1. */
final class ExampleValues {
    private static final double[] LENGTHS = {1.5, 1, 1.25};
    private static final int WHOLE_NUMBER = 4;

    private ExampleValues() {}

    static Choice of(Registry registry, Provider provider, Map<String, Object> given, int dimension) {
        Map<String, Object> values = new LinkedHashMap<>(provider.example());
        values.putAll(given);
        for (Parameter<?> parameter : provider.parameters()) {
            if (parameter.isRequired() && !values.containsKey(parameter.name())) {
                values.put(parameter.name(), guess(registry, parameter, dimension));
            }
        }
        return new Choice(provider.name(), values);
    }

    private static Object guess(Registry registry, Parameter<?> parameter, int dimension) {
        Parameter.Range range = parameter.range();
        return switch (parameter.type()) {
            case NUMBER, COMPLEX, FORMULA, DATA -> Double.valueOf(near(1, range));
            case INTEGER -> Double.valueOf(Math.rint(near(WHOLE_NUMBER, range)));
            case TEXT ->
                parameter.words().isEmpty() ? "text" : parameter.words().get(0);
            case VECTOR ->
                Arrays.stream(LENGTHS, 0, dimension)
                        .map(length -> near(length, range))
                        .toArray();
            case POINTS -> Points.ofAxes(new double[] {1, 0.4, -0.8, -0.9, 0.2}, new double[] {0, 1, 0.7, -0.5, -1});
            case PROVIDER -> of(registry, registry.all(parameter.words().get(0)).get(0), Map.of(), dimension);
            case TABLES -> List.of();
        };
    }

    private static double near(double wanted, Parameter.Range range) {
        if (range.contains(wanted)) {
            return wanted;
        }
        if (Double.isFinite(range.min()) && Double.isFinite(range.max())) {
            return (range.min() + range.max()) / 2;
        }
        return Double.isFinite(range.min()) ? range.min() + 1 : range.max() - 1;
    }
}
