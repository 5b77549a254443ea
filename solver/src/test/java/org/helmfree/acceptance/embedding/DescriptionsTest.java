package org.helmfree.acceptance.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.helmfree.Choice;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Helmfree;
import org.helmfree.Methods;
import org.helmfree.Outputs;
import org.helmfree.Place;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.junit.jupiter.api.Test;

/** What jshell shows, and what the builder keeps. */
class DescriptionsTest {
    private static final Problem RING = Problem.laplace(
                    Domain.of(Shapes.disc(2), Shapes.disc(1).named("pipe")))
            .boundary(Condition.dirichlet(Data.of(1)).on("outer"))
            .dirichlet(0);

    @Test
    void probesKeepTheOtherOutputs() {
        double[] point = {1.5, 0};
        Outputs asked = Outputs.at(Points.of(new double[] {0, 1.5}))
                .withFluxes(List.of("pipe"))
                .withIntegral()
                .withGradient();
        assertThat(RING.outputs(asked).probes(point).outputs())
                .hasToString("u at 1 point [(1.5, 0)], the gradient, the flux through pipe, the integral");
        assertThat(RING.outputs(asked.withField()).probes(point).outputs().everywhere())
                .isTrue();
        assertThat(RING.probes(point).outputs().everywhere()).isFalse();
    }

    @Test
    void everythingDescribesItself() {
        Helmfree solver = Helmfree.create().withThreads(1);
        Solution solution = solver.solve(RING);
        assertThat(RING)
                .hasToString("Δu = 0 in disc of radius 2 at (0, 0) less [disc of radius 1 at (0, 0) named pipe];"
                        + " u = 1 on outer; u = 0 elsewhere; for u everywhere");
        assertThat(solution.toString())
                .startsWith("steady u, OK, error estimate ")
                .contains("sources");
        assertThat(solution.steady().toString()).startsWith("steady u, OK");
        assertThat(solver.toString()).endsWith("providers, on 1 thread");
        assertThat(Tolerance.of(1e-8)).hasToString("tolerance 1e-8 within 100 s");
        assertThat(Methods.AUTOMATIC.scheme(Choice.of("bdf2").with("steps", 10)))
                .hasToString("scheme = bdf2(steps = 10)");
        assertThat(Shapes.rectangle(0, 0, 2, 1)).hasToString("rectangle from (0, 0) to (2, 1)");
        assertThat(Domain.exterior(Shapes.ball(1))).hasToString("all 3D space less [ball of radius 1 at (0, 0, 0)]");
        assertThat(Vector.zeros(1000)).hasToString("1000 values [0.0, 0.0, 0.0, 0.0, ..., 0.0]");
        assertThat(Matrix.complex(1, 1)).hasToString("1 by 1 complex matrix [[0.0 + 0.0i]]");
        assertThat(Data.steady(Place::x)).hasToString("f(place)");
    }
}
