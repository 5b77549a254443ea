package org.helmfree.particular.internal.waves;

import java.util.Arrays;
import org.helmfree.linalg.Complex;
import org.helmfree.particular.Residuals;
import org.helmfree.particular.internal.tensor.Tensor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneWaveSumTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-13, -1e-8, 1e-3, 0.2, 5})
    void solvesItsEquationAtAndNearResonance(double gap) {
        WaveAxis axis = new WaveAxis(0, 1, 2, 3, true, true);
        Tensor coefficients = new Tensor(false, axis.size(), axis.size());
        Arrays.setAll(coefficients.data(), i -> Math.cos(i * i));
        PlaneWaveSum waves = new PlaneWaveSum("", new WaveAxis[] {axis, axis}, coefficients);
        double[] point = {0.3, -0.7};
        // The wavenumbers along an axis are 1, 3 and 5.
        for (double square : new double[] {2, 10, 34}) {
            Residuals.assertSolves(waves, waves.source(), Complex.of(square + gap), point, 1e-6);
            Residuals.assertSolves(waves, waves.source(), new Complex(square, gap), point, 1e-6);
        }
    }
}
