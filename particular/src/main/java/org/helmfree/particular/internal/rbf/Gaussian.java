package org.helmfree.particular.internal.rbf;

import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.particular.RadialBasisFunction;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/** e<sup>−cr²</sup>. */
public final class Gaussian extends BuiltInProvider implements RadialBasisFunction {
    private static final Parameter<Double> C =
            Parameter.number("c", "the c in exp(-c r^2)").between(1e-6, 1e6).orElse(4.0);

    /** The cr² at which it is below rounding: e<sup>−38</sup> is 3e-17. */
    private static final double FADED = 38;

    public Gaussian() {
        super("gaussian", NAMED_ONLY, "exp(-c r^2)", C);
    }

    @Override
    public double value(double r, int dimension, Settings settings) {
        return Math.exp(-settings.get(C) * r * r);
    }

    @Override
    public double reach(Settings settings) {
        return Math.sqrt(FADED / settings.get(C));
    }
}
