package org.helmfree.mfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleBinaryOperator;
import org.helmfree.Choice;
import org.helmfree.Methods;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fit converges at the rates that theory gives. */
class ConvergenceTest {
    /**
     * On the unit disc, with N sources at radius R and data that continue harmonically to radius ρ, the error falls like
     * the slower of ρ^(−N/2), from the harmonics left out, and R^(−N), from aliasing.
     */
    @ParameterizedTest
    @CsvSource({"2, 2.2", "1.6, 2", "4, 1.3", "9, 1.5"})
    void convergesGeometricallyOnADisc(double pole, double radius) {
        double rate = Math.log(residual(pole, radius, 21) / residual(pole, radius, 65)) / 44;
        assertThat(rate).isCloseTo(Math.min(Math.log(pole) / 2, Math.log(radius)), withinPercentage(10));
    }

    /** The largest residual, times N: the harmonics of a logarithm fall like 1/n besides. */
    private static double residual(double pole, double radius, int count) {
        Choice circle = Choice.of("circle").with("radius", radius).with("count", count);
        Task task = Fixtures.task(Problem.laplace(Fixtures.DISC)
                .dirichlet(p -> Math.log(Math.hypot(p.x() - 0.6 * pole, p.y() - 0.8 * pole)))
                .methods(Methods.AUTOMATIC.boundary(Choice.AUTOMATIC.with("sources", circle))));
        Fitted fitted = Fixtures.solve(Fixtures.firstFit(task, 1e-6));
        return count * Vector.of(fitted.report().residuals()).maxAbs();
    }

    /** With r^(2/3) at a re-entrant corner the error falls like exp(−c√N), so equal steps in √N gain equal digits. */
    @Test
    void convergesRootExponentiallyAtACorner() {
        DoubleBinaryOperator exact = (x, y) -> {
            double angle = Math.atan2(-x - y, y - x) + 0.75 * Math.PI;
            return Math.pow(Math.hypot(x, y), 2 / 3.0) * Math.sin(2 * angle / 3);
        };
        Points probe = Points.of(new double[] {-0.01, 0.02});
        Task task = Fixtures.task(Problem.laplace(Fixtures.L_SHAPE)
                .dirichlet(p -> exact.applyAsDouble(p.x(), p.y()))
                .outputs(Outputs.at(probe)));
        double[] roots = new double[3];
        double[] logErrors = new double[3];
        for (int i = 0; i < roots.length; i++) {
            Fitted fitted = Fixtures.solve(Fixtures.firstFit(task, Math.pow(1e-4, i + 0.5)));
            double value = fitted.field().values(task.targets().points()).re(0);
            double error = Math.abs(value - exact.applyAsDouble(-0.01, 0.02));
            assertThat(error).isLessThan(fitted.error());
            roots[i] = Math.sqrt(fitted.fit().basis().size());
            logErrors[i] = Math.log(error);
        }
        double early = (logErrors[0] - logErrors[1]) / (roots[1] - roots[0]);
        double late = (logErrors[1] - logErrors[2]) / (roots[2] - roots[1]);
        assertThat(early).isGreaterThan(1.5);
        assertThat(late).isCloseTo(early, withinPercentage(25));
    }
}
