package org.helmfree.timeint.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.helmfree.Data;
import org.helmfree.Problem;
import org.helmfree.Sample;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.internal.data.FramedData;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.Task;
import org.helmfree.timeint.Tasks;
import org.junit.jupiter.api.Test;

/** Data as sums of products, and their time factors, against closed forms. */
class SeparationTest {
    private static final Task TASK =
            Tasks.of(Problem.diffusion(Shapes.disc(1), 1).dirichlet(0).at(0.5, 2));
    private static final Sample PLACE = Sample.of(Points.of(new double[] {0.3, -0.2}));

    private static Separation separate(Data data, double horizon) {
        return Separation.of(TASK, data, Probes.INSIDE, horizon, 1e-11);
    }

    private static double shape(Separation sum, int product) {
        return sum.shapes().get(product).evaluate(PLACE).re(0);
    }

    @Test
    void aTravellingWaveIsTwoProducts() {
        Separation sum = separate(Data.of(p -> Math.sin(3 * p.x() - 5 * p.t())), 2);
        assertThat(sum.shapes()).hasSize(2);
        double[] factors = sum.signal().values(1.234);
        assertThat(shape(sum, 0) * factors[0] + shape(sum, 1) * factors[1])
                .isCloseTo(Math.sin(0.9 - 5 * 1.234), within(1e-11));
        assertThat(sum.miss()).isLessThan(1e-11);
    }

    @Test
    void dataThatTurnOutNotToChangeGetTheUnitStep() {
        assertThat(separate(Data.of(p -> 1 + p.x()), 2).signal()).isSameAs(Signal.STEP);
    }

    @Test
    void dataThatTurnOutToBeZeroHaveNoProducts() {
        assertThat(separate(Data.of(p -> p.t() > 3 ? 1 : 0), 2).shapes()).isEmpty();
    }

    @Test
    void modesRespondToASwitchAsTheyShouldAtEveryRate() {
        Separation sum = separate(Data.of(p -> p.t() > 0.7 ? 3 : 0), 2);
        double[] rates = {1e-3, 1, 50, 1e4, 1e12};
        double[] times = {0.5, 0.701, 2};
        double[][] responses = sum.signal().responses(rates, times)[0];
        for (int i = 0; i < rates.length; i++) {
            for (int n = 0; n < times.length; n++) {
                double exact = -3 * Math.expm1(-rates[i] * Math.max(0, times[n] - 0.7));
                assertThat(rates[i] * shape(sum, 0) * responses[i][n]).isCloseTo(exact, within(1e-10));
            }
        }
    }

    @Test
    void atAJumpTheValueIsTheOneBeforeIt() {
        Signal signal = separate(Data.of(p -> p.t() >= 0.5 ? 1 : 0), 2).signal();
        assertThat(signal.values(0.5)[0]).isCloseTo(0, within(1e-12));
        assertThat(signal.values(0.5 + 1e-12)[0]).isCloseTo(1, within(1e-12));
    }

    @Test
    void aSineHasItsTransformAndItsFrequency() {
        Separation sum = separate(Data.of(p -> Math.sin(4 * p.t())), 4 * Math.PI);
        Complex s = new Complex(3, 7);
        Complex exact = Complex.of(4).over(s.times(s).plus(Complex.of(16)));
        assertThat(sum.signal()
                        .transform(s)[0]
                        .times(shape(sum, 0))
                        .minus(exact)
                        .abs())
                .isLessThan(1e-13);
        assertThat(sum.signal().frequency()).isCloseTo(4, within(1e-8));
    }

    @Test
    void aFluxThatIsInfiniteAtTheStartKeepsItsIntegral() {
        Separation sum = separate(Data.of(p -> 1 / Math.sqrt(p.t())), 2);
        double integral = sum.signal().responses(new double[] {1e-14}, new double[] {2})[0][0][0];
        assertThat(shape(sum, 0) * integral).isCloseTo(2 * Math.sqrt(2), within(1e-9));
    }

    @Test
    void dataThatAreDerivedTwiceStillNameTheirKey() {
        Data given = FramedData.of(Data.complex(p -> p.x(), p -> p.y()), Frame.IDENTITY, 1, "boundary[0].dirichlet");
        Data derived = new Snapshots(Component.of(given, true), new double[] {0}, new double[] {1});
        assertThat(DerivedData.keyOf(derived)).isEqualTo("boundary[0].dirichlet");
    }
}
