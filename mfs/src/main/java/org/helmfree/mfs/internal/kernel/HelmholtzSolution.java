package org.helmfree.mfs.internal.kernel;

import java.util.Optional;
import org.helmfree.Operator;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Complex;
import org.helmfree.mfs.FundamentalSolution;
import org.helmfree.mfs.Kernel;
import org.helmfree.specialfunctions.RadialTable;

/** The fundamental solutions of Δ + k2. In a bounded domain a real k2 gets a real one, at a quarter of the cost. */
public final class HelmholtzSolution extends BuiltInProvider implements FundamentalSolution {
    public HelmholtzSolution() {
        super("helmholtz", 1, "for Δu + k2·u: a Bessel function or logarithm in 2D, an exponential over r in 3D");
    }

    @Override
    public Optional<Kernel> kernel(Operator operator, int dimension, boolean exterior) {
        if (!(operator instanceof Operator.Helmholtz helmholtz)) {
            return Optional.empty();
        }
        Complex lambda = helmholtz.lambda();
        boolean standing = lambda.re() == 0 && lambda.im() != 0 && !exterior;
        boolean logarithmic = dimension == 2 && lambda.abs() == 0;
        RadialTable table;
        if (dimension == 3) {
            table = standing ? RadialTable.cosine(lambda.abs()) : RadialTable.exponential(lambda.re(), lambda.im());
        } else if (logarithmic) {
            table = RadialTable.logarithm();
        } else {
            table = standing ? RadialTable.besselY(lambda.abs()) : RadialTable.besselK(lambda.re(), lambda.im());
        }
        return Optional.of(new RadialKernel(table, helmholtz.k2().times(-1), lambda.re(), logarithmic));
    }
}
