package org.helmfree.acceptance.waves;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Helmfree;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Shapes;
import org.junit.jupiter.api.Test;

/** A strip of length 1, driven at a resonance that is above the modes which its data seem to ask for. */
class ResonanceTest {
    private static final Helmfree SOLVER = Helmfree.create();

    private static Problem strip(Data source, Data left, double height, double time) {
        return Problem.of(Shapes.rectangle(0, 0, 1, 0.1), new Equation.Wave(1, 0, source))
                .boundary(Condition.dirichlet(left).on("left"))
                .boundary(Condition.dirichlet(Data.ZERO).on("right"))
                .neumann(0)
                .initial(Data.steady(p -> height * sin(PI * p.x())))
                .at(time)
                .probes(new double[] {0.5, 0.05});
    }

    private static void assertMiddle(Problem problem, double tolerance, double exact) {
        Solution solution = SOLVER.solve(problem, Tolerance.of(tolerance));
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(solution.snapshot(0).value(0.5, 0.05)).isCloseTo(exact, within(3 * solution.errorEstimate()));
        assertThat(solution.magnitude())
                .isGreaterThanOrEqualTo(Math.abs(solution.snapshot(0).value(0.5, 0.05)));
    }

    /** After whole periods only the resonant term of the sine series is left of the response. */
    @Test
    void anEvenSourceFindsAHighMode() {
        double frequency = 25 * PI;
        double time = 60;
        double resonant = 4 / frequency * -time * cos(frequency * time) / (2 * frequency);
        assertMiddle(strip(Data.of(p -> sin(frequency * p.t())), Data.ZERO, 0.02, time), 0.03, 0.02 + resonant);
    }

    /** By d'Alembert's solution, each trip there and back adds twice the wall's amplitude at the middle. */
    @Test
    void aWallThatIsFainterThanTheToleranceBuildsUp() {
        double time = 60;
        Data wall = Data.of(p -> 1e-3 * sin(21 * PI * p.t()) + 0.2 * Math.pow(sin(PI * p.t() / 2), 3));
        double exact = 1;
        for (double delay = 0.5; delay < time; delay++) {
            double t = time - delay;
            exact += sin(PI * delay) * (1e-3 * sin(21 * PI * t) + 0.2 * Math.pow(sin(PI * t / 2), 3));
        }
        assertMiddle(strip(Data.ZERO, wall, 1, time), 0.01, exact);
    }
}
