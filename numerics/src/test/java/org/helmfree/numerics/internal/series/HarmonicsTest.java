package org.helmfree.numerics.internal.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.helmfree.linalg.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HarmonicsTest {
    @Test
    void haveTheirClosedFormsOnTheSphere() {
        Harmonics harmonics = new Harmonics(3, 2);
        double[][] both = harmonics.at(new double[] {2.0 / 7, 3.0 / 7, 6.0 / 7}, new double[] {3, 0, -1});
        assertEquals(Math.sqrt(5) * (3 * 36.0 / 49 - 1) / 2, both[0][harmonics.index(2, 0)], 1e-14);
        // √15·y·z and its rate.
        assertEquals(Math.sqrt(15) * 18 / 49, both[0][harmonics.index(2, 1) + 1], 1e-14);
        assertEquals(-Math.sqrt(15) * 3 / 7, both[1][harmonics.index(2, 1) + 1], 1e-14);
    }

    @Test
    void areCosinesAndSinesOnTheCircle() {
        Harmonics harmonics = new Harmonics(2, 5);
        double[] values = harmonics.at(new double[] {Math.cos(0.7), Math.sin(0.7)});
        assertEquals(Math.sqrt(2) * Math.cos(3.5), values[harmonics.index(5, 5)], 1e-14);
        assertEquals(Math.sqrt(2) * Math.sin(3.5), values[harmonics.index(5, 5) + 1], 1e-14);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void areOrthonormalOnTheirDirections(int dimension) {
        Harmonics harmonics = new Harmonics(dimension, 6);
        double[][] values = Arrays.stream(
                        Matrix.of(harmonics.directions()).transpose().re())
                .map(harmonics::at)
                .toArray(double[][]::new);
        double[][] gram = Matrix.of(values).transposeTimes(harmonics.analysis()).re();
        for (int i = 0; i < harmonics.size(); i++) {
            double[] unit = new double[harmonics.size()];
            unit[i] = 1;
            assertArrayEquals(unit, gram[i], 1e-13);
        }
    }
}
