package org.helmfree.acceptance.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Helmfree;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.junit.jupiter.api.Test;

/** Heat that must pass a place too narrow for a coarse basis to see. */
class BottleneckTest {
    private static final Helmfree SOLVER = Helmfree.create();

    private static Shape polygon(double... xy) {
        double[][] vertices = new double[xy.length / 2][];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = new double[] {xy[2 * i], xy[2 * i + 1]};
        }
        return Shapes.polygon(Points.of(vertices));
    }

    /** A unit square, and a neck from its right side to a square room of any size. The far wall is the sixth edge. */
    private static Shape rooms(double length, double width, double room) {
        double x = 1 + length;
        double low = 0.4 - 0.4 * room;
        double top = 0.4 + width;
        return polygon(
                0,
                0,
                1,
                0,
                1,
                0.4,
                x,
                0.4,
                x,
                low,
                x + room,
                low,
                x + room,
                low + room,
                x,
                low + room,
                x,
                top,
                1,
                top,
                1,
                1,
                0,
                1);
    }

    private static Problem heated(Shape shape, String cold, double level, String hot, double slope) {
        return Problem.laplace(shape)
                .boundary(Condition.dirichlet(Data.of(level)).on(cold))
                .boundary(Condition.neumann(Data.of(slope)).on(hot))
                .neumann(0);
    }

    private static void assertRight(Problem problem, double tolerance, double[] point, double right, double doubt) {
        Solution solution = SOLVER.solve(problem.probes(point), Tolerance.of(tolerance));
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(solution.steady().value(point)).isCloseTo(right, within(solution.errorEstimate() + doubt));
    }

    /** The right value is from high-order finite elements, as are the door's and the hairpin's. */
    @Test
    void aNeck() {
        Problem problem = heated(rooms(1, 0.01, 1), "edge12", 293, "edge6", 0.02);
        assertRight(problem, 1e-4, new double[] {2.6, 0.6}, 295.08639, 3e-5);
    }

    @Test
    void aDoorToANearlyInsulatedRoom() {
        Problem problem = Problem.laplace(rooms(0.51, 0.0017, 1))
                .boundary(Condition.dirichlet(Data.of(1)).on("edge12"))
                .boundary(
                        Condition.robin(Data.of(0.001), Data.of(1), Data.of(0)).on("edge6"))
                .neumann(0);
        assertRight(problem, 1e-3, new double[] {2.11, 0.6}, 0.76609, 3e-6);
    }

    @Test
    void aHairpin() {
        Shape hairpin = polygon(0, 0, 20, 0, 20, 2.2, 0, 2.2, 0, 1.2, 19, 1.2, 19, 1, 0, 1);
        assertRight(heated(hairpin, "edge8", 293, "edge4", 0.01), 1e-4, new double[] {0.5, 1.7}, 293.387487, 1e-6);
    }

    /** The neck's resistance is its length over its width; its two mouths and the rooms add less than 10. */
    @Property(tries = 6, seed = "11")
    void aRoomOfAnySize(
            @ForAll @DoubleRange(min = -2.5, max = 0) double logRoom,
            @ForAll @DoubleRange(min = 2, max = 3) double logResistance) {
        double room = Math.pow(10, logRoom);
        double resistance = Math.pow(10, logResistance);
        Problem problem = heated(rooms(room, room / resistance, room), "edge12", 293, "edge6", 1 / (room * resistance));
        assertRight(problem, 1e-3, new double[] {1 + 1.5 * room, 0.4}, 294 + 5 / resistance, 5 / resistance);
    }

    @Test
    void fluxConditionsAlone() {
        Problem problem = Problem.laplace(rooms(1, 0.001, 1))
                .boundary(Condition.neumann(Data.of(-1)).on("edge12"))
                .boundary(Condition.neumann(Data.of(1)).on("edge6"))
                .neumann(0);
        assertRight(problem, 0.03, new double[] {2.5, 0.5}, 502.5, 2.5);
    }

    @Test
    void theEstimateHoldsWhenThereIsNoTimeToResolveTheNeck() {
        Problem problem = heated(rooms(1, 1e-4, 1), "edge12", 0, "edge6", 1).probes(new double[] {2.5, 0.5});
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-4).within(Duration.ofNanos(1)));
        assertThat(solution.status()).isEqualTo(Solution.Status.TOLERANCE_NOT_MET);
        assertThat(solution.steady().value(2.5, 0.5)).isCloseTo(1e4, within(solution.errorEstimate()));
    }

    @Test
    void aNarrowNotchIsNamed() {
        Shape notched = polygon(0, 0, 1, 0, 1, 1, 0.5005, 1, 0.5, 0.7, 0.4995, 1, 0, 1);
        Problem problem = Problem.laplace(notched)
                .boundary(Condition.dirichlet(Data.of(1)).on("edge7"))
                .boundary(Condition.dirichlet(Data.of(0)).on("edge2"))
                .neumann(0)
                .probes(new double[] {0.25, 0.8});
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-4).within(Duration.ofNanos(1)));
        assertThat(solution.advice().orElseThrow()).contains("narrow notch");
        assertThat(solution.errorEstimate()).isLessThan(3);
    }
}
