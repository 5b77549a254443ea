package org.helmfree.particular.internal.products;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.Function;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.series.ChebyshevBisection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PiecewiseAxisTest {
    private static final double ERF_OF_ONE = 0.8427007929497149;

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e-2, 1e-4})
    void blursAnUnannouncedStepIntoTheErrorFunction(double width) {
        Function<double[], Matrix> step = places -> Matrix.of(
                new double[][] {Arrays.stream(places).map(x -> x > 1.3 ? 1 : 0).toArray()});
        PiecewiseAxis blurred = new PiecewiseAxis(
                        0, ChebyshevBisection.resolve(step, new double[] {0, 3}, (from, to) -> 1e-12))
                .blurred(width, 6);
        double[] places = {0.2, 1.3, 1.3 + width, 2.2};
        double[] values = blurred.values(places)[0];
        assertEquals(0, values[0], 1e-13);
        assertEquals(0.5, values[1], 1e-8);
        assertEquals((1 + ERF_OF_ONE) / 2, values[2], 1e-8);
        assertEquals(1, values[3], 1e-13);
        assertEquals(1, blurred.slopes(places)[0][1] * width * Math.sqrt(Math.PI), 1e-8);
    }
}
