package org.helmfree.timeint.internal.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.helmfree.Choice;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Problem;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.timeint.InversionScheme;
import org.helmfree.timeint.Tasks;
import org.helmfree.timeint.TimeIntegrator;
import org.junit.jupiter.api.Test;

/** The rules, with no Helmholtz solve: on one mode, whose K(s) is μ/(s + μ) and whose response is 1 − e^(−μt). */
class InversionTest {
    private static final double[] RATES = {0.01, 0.3, 1, 4, 30, 1e3, 1e6};

    /** With a Robin condition no rate of decay is known, so a rule must hold for every one. */
    private static Problem heated(Data value, double... times) {
        return Problem.diffusion(Shapes.disc(1), 1)
                .boundary(Condition.robin(Data.of(1), Data.of(1), value))
                .at(times);
    }

    private static InversionRule rule(Problem problem, String name, double tolerance) {
        Task task = Tasks.of(problem);
        var scheme = task.registry().configure(TimeIntegrator.KIND, Choice.of(name), "time");
        Inversion inversion = scheme.provider() instanceof InversionScheme given
                ? SchemeInversion.of(task, given, scheme.settings(), tolerance)
                : ((LaplaceScheme) scheme.provider()).inversion(scheme.settings(), tolerance);
        double horizon = inversion.horizon() * task.times().get(task.times().size() - 1);
        return inversion.rule(Excitation.of(task, horizon, 1e-12, 1e-12, false));
    }

    /** The largest error, for data that are switched on at some time. */
    private static double error(InversionRule rule, double on, double... times) {
        double worst = 0;
        for (double rate : RATES) {
            double[] parts = new double[2 * rule.nodes().size()];
            for (int j = 0; j < rule.nodes().size(); j++) {
                Complex transform = Complex.of(rate).over(rule.nodes().get(j).plus(Complex.of(rate)));
                parts[2 * j] = transform.re();
                parts[2 * j + 1] = transform.im();
            }
            Vector found = rule.weights().coefficients().transposeTimes(Vector.of(parts));
            for (int n = 0; n < times.length; n++) {
                worst = Math.max(worst, Math.abs(found.re(n) + Math.expm1(-rate * Math.max(0, times[n] - on))));
            }
        }
        return worst;
    }

    @Test
    void eachSchemeMeetsItsToleranceOnEveryMode() {
        double[] times = {0.3, 1};
        Problem problem = heated(Data.of(1), times);
        assertThat(error(rule(problem, "contour", 1e-10), 0, times)).isLessThan(1e-10);
        assertThat(error(rule(problem, "talbot", 1e-10), 0, times)).isLessThan(1e-10);
        assertThat(error(rule(problem, "bromwich", 1e-6), 0, times)).isLessThan(1e-6);
        assertThat(error(rule(problem, "stehfest", 1e-4), 0, times)).isLessThan(1e-4);
    }

    @Test
    void theFittedContourFollowsALateSwitch() {
        double[] times = {0.5, 0.8, 1};
        Problem problem = heated(Data.of(p -> p.t() > 0.7 ? 1 : 0), times);
        assertThat(error(rule(problem, "contour", 1e-7), 0.7, times)).isLessThan(1e-7);
    }

    @Test
    void theFittedContourNeedsFewerNodesThanTalbots() {
        Problem problem = heated(Data.of(1), 1);
        assertThat(rule(problem, "contour", 1e-9).nodes())
                .hasSizeLessThan(rule(problem, "talbot", 1e-9).nodes().size());
    }

    @Test
    void stehfestsCoefficientsForSixTermsAreTheKnownIntegers() {
        assertThat(IntStream.rangeClosed(1, 6)
                        .mapToDouble(k -> Stehfest.coefficient(k, 6))
                        .toArray())
                .containsExactly(1, -49, 366, -858, 810, -270);
    }

    @Test
    void theSlowestRateIsJustBelowTheFirstEigenvalueOfABox() {
        Task task = Tasks.of(
                Problem.diffusion(Shapes.rectangle(0, 0, 2, 1), 3).dirichlet(1).at(1));
        assertThat(SpectralBounds.slowestRate(task) / (3 * 1.25 * Math.PI * Math.PI))
                .isBetween(0.95, 1.0);
    }

    @Test
    void schemesGoByTheOrderInTimeAndNotByTheClass() {
        Equation secondOrder = new Equation() {
            @Override
            public int timeOrder() {
                return 2;
            }

            @Override
            public double dampingRate() {
                return 3;
            }

            @Override
            public double laplacianFactor() {
                return 5;
            }
        };
        assertThat(new Bromwich().solves(secondOrder)).isTrue();
        assertThat(new Talbot().solves(secondOrder)).isFalse();
        assertThat(new Bromwich().solves(new Equation() {})).isFalse();
        assertThat(Transform.operator(secondOrder, Complex.of(2)).k2().re()).isCloseTo(-2, within(1e-15));
    }

    @Test
    void anOffsetIsPutBackIntoValuesAndNotIntoDerivatives() {
        Field wave = (points, directions) -> Vector.of(new double[] {1}, new double[] {2});
        Fields restored = new ConstantOffset(290).restore(Fields.of(List.of(wave, wave)));
        Points point = Points.of(new double[] {0, 0});
        Matrix values = restored.evaluate(point, null);
        assertThat(values.row(0).get(1)).isEqualTo(new Complex(291, 2));
        assertThat(restored.get(1).values(point).get(0)).isEqualTo(new Complex(291, 2));
        assertThat(restored.evaluate(point, Points.along(0, 2, 1)).row(0).get(1))
                .isEqualTo(new Complex(1, 2));
    }
}
