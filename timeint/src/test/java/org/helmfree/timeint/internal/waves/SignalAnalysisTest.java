package org.helmfree.timeint.internal.waves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Problem;
import org.helmfree.solver.Task;
import org.helmfree.timeint.Tasks;
import org.helmfree.timeint.internal.space.Cubes;
import org.junit.jupiter.api.Test;

/** What the modal scheme reads from a source's course in time. */
class SignalAnalysisTest {
    private static final double LAST = 10;

    private static Task task(DoubleUnaryOperator source) {
        Equation wave = new Equation.Wave(1, 0, Data.of(p -> source.applyAsDouble(p.t())));
        return Tasks.of(Problem.of(Cubes.CUBE, wave).dirichlet(0).at(LAST));
    }

    private static WaveForcing source(Task task) {
        return WaveForcing.all(task, 1e-10).get(0);
    }

    /** With t = 3 + 2x, t² is 9 + 12x + 4x². */
    @Test
    void expandsASignalInPowers() {
        double[] powers =
                LocalPowers.on(source(task(t -> t * t)).signal(), 1, 5).re()[0];
        assertThat(powers[1] / powers[0]).isCloseTo(12.0 / 9, within(1e-10));
        assertThat(powers[2] / powers[0]).isCloseTo(4.0 / 9, within(1e-10));
    }

    @Test
    void findsTheFrequencyOfASine() {
        WaveForcing sine = source(task(t -> Math.sin(20 * t)));
        assertThat(FrequencyEstimate.highest(sine.signal(), sine.sizes(), LAST, 1e-6))
                .isCloseTo(20, withinPercentage(15));
    }

    /** |∫ sin(ωt)·exp(iωt) dt| is T/2, of which a pulse accounts for 4/ω. */
    @Test
    void aSineBuildsUpAtItsOwnFrequency() {
        Task task = task(t -> Math.sin(20 * t));
        WaveForcing sine = source(task);
        double amplitude = Math.abs(sine.signal().values(Math.PI / 40)[0]);
        ExcitationSpectrum.Peak peak =
                ExcitationSpectrum.of(task, sine.signal(), 0).get(0).strongest(1, 100, 0);
        assertThat(peak.frequency()).isCloseTo(20, within(Math.PI / LAST));
        assertThat(peak.height() / amplitude).isCloseTo(LAST / 2 - 4.0 / 20, withinPercentage(10));
    }

    @Test
    void aSinglePulseDoesNotBuildUp() {
        Task task = task(t -> Math.exp(-(t - 5) * (t - 5)));
        assertThat(ExcitationSpectrum.of(task, source(task).signal(), 0).get(0).isNone())
                .isTrue();
    }
}
