package org.helmfree.acceptance.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.helmfree.Choice;
import org.helmfree.Helmfree;
import org.helmfree.Methods;
import org.helmfree.Problem;
import org.helmfree.Snapshot;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.junit.jupiter.api.Test;

/** The estimate at any point, against closed forms. */
class PointErrorsTest {
    private static final Helmfree SOLVER = Helmfree.create().withThreads(1);
    private static final Shape ELL =
            Shapes.polygon(new double[][] {{0, 0}, {1, 0}, {1, 1}, {-1, 1}, {-1, -1}, {0, -1}});
    private static final Shape SQUARE = Shapes.rectangle(0, 0, 1, 1);

    /** r^(2/3)·sin(2θ/3) about the L's inner corner. */
    private static double singular(double x, double y) {
        double angle = Math.atan2(y, x);
        return Math.pow(Math.hypot(x, y), 2.0 / 3) * Math.sin(2 * (angle < -1 ? angle + 2 * Math.PI : angle) / 3);
    }

    private static Problem corner() {
        return Problem.laplace(ELL).dirichlet(p -> singular(p.x(), p.y()));
    }

    /** Returns the largest error. */
    private static double assertHonest(Snapshot u, Points points, ToDoubleFunction<double[]> exact, double useful) {
        double[] estimates = u.valueErrors(points);
        double largest = 0;
        for (int i = 0; i < points.size(); i++) {
            double error = Math.abs(u.value(points.get(i)) - exact.applyAsDouble(points.get(i)));
            assertThat(estimates[i])
                    .as("at %s", Arrays.toString(points.get(i)))
                    .isBetween(error / 3, 3 * error + useful);
            largest = Math.max(largest, error);
        }
        return largest;
    }

    @Test
    void holdsAwayFromTheProbesAndBesideACorner() {
        List<Points> ladder = new ArrayList<>();
        for (double r = 0.9; r > 1e-9; r /= 7) {
            ladder.add(Points.of(new double[] {-r, r}, new double[] {r, 0}));
        }
        Points points = Points.join(ladder);
        Solution probed = SOLVER.solve(corner().probes(new double[] {-0.5, 0.5}));
        assertThat(assertHonest(probed.steady(), points, p -> singular(p[0], p[1]), 1e-5))
                .isGreaterThan(100 * probed.errorEstimate());
        assertThat(probed.steady().valueErrorEstimate(-0.5, 0.5)).isEqualTo(probed.errorEstimate());
        assertThat(probed.steady().valueErrorEstimate(0.5, -0.5)).isNaN();
        assertThat(probed.steady().valueErrorEstimate(0, 0)).isInfinite();
        assertHonest(SOLVER.solve(corner()).steady(), points, p -> singular(p[0], p[1]), 1e-5);
    }

    @Test
    void holdsBesideAJumpAndForPinnedSources() {
        Problem halves = Problem.laplace(Shapes.disc(1)).dirichlet(p -> p.y() > 0 ? 1 : 0);
        ToDoubleFunction<double[]> exact = p -> 0.5 + Math.atan2(2 * p[1], 1 - p[0] * p[0] - p[1] * p[1]) / Math.PI;
        Points points = Points.of(new double[][] {{0, 0.5}, {0.99, 0.01}, {1 - 1e-5, 1e-5}, {1 - 1e-8, -1e-8}});
        assertHonest(SOLVER.solve(halves.probes(new double[2])).steady(), points, exact, 1e-4);
        Choice few = Choice.of("mfs").with("sources", Choice.of("offset").with("count", 40));
        assertHonest(
                SOLVER.solve(halves.methods(Methods.AUTOMATIC.boundary(few))).steady(), points, exact, 1e-4);
    }

    private static double slab(double x, double t) {
        double sum = 0;
        for (int n = 1; n < 200; n += 2) {
            sum += 4 / (n * Math.PI) * Math.sin(n * Math.PI * x) * Math.exp(-n * n * Math.PI * Math.PI * t);
        }
        return sum;
    }

    @Test
    void holdsInTime() {
        Problem quench = Problem.diffusion(SQUARE, 1)
                .dirichlet(0)
                .initial(1)
                .at(0.002, 0)
                .probes(new double[] {0.5, 0.5});
        Solution solution = SOLVER.solve(quench, Tolerance.of(1e-4));
        Points points = Points.of(new double[][] {{0.5, 0.01}, {0.02, 0.02}, {1e-4, 2e-4}, {0.3, 0}});
        assertHonest(solution.at(0.002), points, p -> slab(p[0], 0.002) * slab(p[1], 0.002), 2e-4);
        assertThat(solution.at(0).valueErrorEstimate(0.1, 0.1)).isZero();
    }

    @Test
    void holdsInASolid() {
        ToDoubleFunction<double[]> exact = p -> 1 / Math.sqrt(Math.pow(p[0] - 1.4, 2) + p[1] * p[1] + p[2] * p[2]);
        Problem cube = Problem.laplace(Shapes.box(new double[3], new double[] {1, 1, 1}))
                .dirichlet(p -> exact.applyAsDouble(new double[] {p.x(), p.y(), p.z()}))
                .probes(new double[] {0.5, 0.5, 0.5});
        Snapshot u = SOLVER.solve(cube, Tolerance.of(1e-2)).steady();
        assertHonest(u, Points.of(new double[][] {{0.9, 0.1, 0.1}, {0.995, 0.005, 0.1}, {1, 0.2, 0.2}}), exact, 0.05);
        assertThat(u.valueErrorEstimate(1, 0, 0.5)).isInfinite();
    }

    @Test
    void holdsForModesThatLieCloseTogether() {
        double width = 1.001;
        Solution modes =
                SOLVER.solve(Problem.modes(Shapes.rectangle(0, 0, width, 1), 2).dirichlet(0), Tolerance.of(1e-5));
        for (int m = 0; m < 2; m++) {
            double wavenumber = (m + 1) * Math.PI / width;
            double sign = Math.signum(modes.snapshot(m).value(0.2, 0.5));
            Points points = Points.of(new double[][] {{0.5, 0.25}, {0.3, 0.8}, {0.01, 0.01}, {0.7, 0}});
            assertHonest(
                    modes.snapshot(m), points, p -> sign * Math.sin(wavenumber * p[0]) * Math.sin(Math.PI * p[1]), 0.2);
        }
        assertThat(modes.snapshot(0).valueErrorEstimate(1e-5, 1e-5)).isInfinite();
    }

    @Test
    void isInfiniteOnceALambdaHasChanged() {
        double[] slope = {1};
        Snapshot u = SOLVER.solve(
                        Problem.laplace(SQUARE).dirichlet(p -> slope[0] * p.x()).probes(new double[] {0.5, 0.5}))
                .steady();
        slope[0] = 1.001;
        assertThat(u.valueErrorEstimate(0.5, 0.5)).isEqualTo(u.errorEstimate());
        assertThat(u.valueErrorEstimate(0.1, 0.1)).isInfinite();
    }
}
