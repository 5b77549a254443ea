package org.helmfree.particular.internal.polynomial;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.helmfree.linalg.Complex;
import org.helmfree.particular.Residuals;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;

class PolynomialTest {
    @Property(tries = 100, seed = "1")
    void solvesItsEquationForAnyWavenumberHoweverSmall(@ForAll long seed) {
        Random random = new Random(seed);
        int dimension = random.nextInt(2, 4);
        Tensor powers =
                new Tensor(random.nextBoolean(), random.ints(dimension, 1, 4).toArray());
        Arrays.setAll(powers.data(), i -> random.nextDouble(-1, 1));
        AxisBox box = new AxisBox(
                new double[dimension], random.doubles(dimension, 0.4, 1).toArray());
        Complex k2 = new Complex(random.nextGaussian(), random.nextBoolean() ? 0 : random.nextGaussian())
                .times(Math.pow(10, random.nextInt(-12, 3)));
        Polynomial polynomial = new Polynomial(box, powers);
        Residuals.assertSolves(
                polynomial,
                polynomial.source(),
                k2,
                random.doubles(dimension, -0.4, 0.4).toArray(),
                1e-6);
    }
}
