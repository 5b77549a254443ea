package org.helmfree.particular.internal.rbf;

import java.util.Optional;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Complex;
import org.helmfree.particular.RadialBasisFunction;
import org.helmfree.particular.RadialSolution;
import org.helmfree.spi.Settings;

/** The function whose interpolants bend least: r²·ln r in 2D, and r in 3D. */
public final class ThinPlate extends BuiltInProvider implements RadialBasisFunction {
    public ThinPlate() {
        super("thin-plate", NAMED_ONLY, "r^2 log r in 2D and r in 3D; for collocation");
    }

    @Override
    public double value(double r, int dimension, Settings settings) {
        return dimension == 3 || r == 0 ? r : r * r * Math.log(r);
    }

    @Override
    public double reach(Settings settings) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Optional<RadialSolution> solution(Complex k2, int dimension, Settings settings) {
        if (k2.abs() != 0) {
            return Optional.empty();
        }
        return Optional.of(r ->
                Complex.of(dimension == 3 || r == 0 ? r * r * r / 12 : r * r * r * r * (2 * Math.log(r) - 1) / 32));
    }
}
