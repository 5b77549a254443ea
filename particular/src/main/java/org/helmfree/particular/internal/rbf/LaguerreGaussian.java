package org.helmfree.particular.internal.rbf;

import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.particular.RadialBasisFunction;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/** Maz'ya and Schmidt's Gaussian times a Laguerre polynomial, which makes its moments vanish below its order. */
public final class LaguerreGaussian extends BuiltInProvider implements RadialBasisFunction {
    private static final Parameter<Integer> ORDER = Parameter.integer(
                    "order", "the lattice's order of convergence, an even number")
            .between(2, 12)
            .orElse(8);

    /** With γ = 1 the error stops falling near exp(−π²/c), times a power of π²/c that grows with the order. */
    private static final Parameter<Double> C =
            Parameter.number("c", "the c in exp(-c r^2)").between(1e-6, 1e6).orElse(0.25);

    /** The cr² at which it is below rounding, at the highest order. */
    private static final double FADED = 52;

    public LaguerreGaussian() {
        super(
                "laguerre-gaussian",
                NAMED_ONLY,
                "exp(-c r^2) times the Laguerre polynomial that gives a lattice a high order",
                ORDER,
                C);
    }

    @Override
    public double value(double r, int dimension, Settings settings) {
        double x = settings.get(C) * r * r;
        double alpha = dimension / 2.0;
        double before = 0;
        double laguerre = 1;
        for (int n = 0, degree = order(settings) / 2 - 1; n < degree; n++) {
            double next = ((2 * n + 1 + alpha - x) * laguerre - (n + alpha) * before) / (n + 1);
            before = laguerre;
            laguerre = next;
        }
        return laguerre * Math.exp(-x);
    }

    @Override
    public double reach(Settings settings) {
        return Math.sqrt(FADED / settings.get(C));
    }

    @Override
    public int order(Settings settings) {
        int order = settings.get(ORDER);
        if (order % 2 != 0) {
            throw settings.refuse(ORDER, "order is " + order + ", an odd number", "make it even");
        }
        return order;
    }

    @Override
    public double gamma() {
        return 1;
    }
}
