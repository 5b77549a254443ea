package org.helmfree.particular.internal.rbf;

import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.particular.RadialBasisFunction;
import org.helmfree.spi.Settings;

/** (1 − r²)³ up to r = 1. */
public final class Triweight extends BuiltInProvider implements RadialBasisFunction {
    public Triweight() {
        super("triweight", NAMED_ONLY, "(1 - r^2)^3 up to r = 1");
    }

    @Override
    public double value(double r, int dimension, Settings settings) {
        double base = 1 - r * r;
        return base * base * base;
    }

    @Override
    public double reach(Settings settings) {
        return 1;
    }
}
