package org.helmfree.timeint.internal.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.timeint.Tasks;
import org.junit.jupiter.api.Test;

/** The cube is centred on the origin of its frame, and the fields are a + b·x there. */
class SolutionDistanceTest {
    private static final Outputs CENTRE = Outputs.at(Points.of(new double[] {0.5, 0.5, 0.5}));
    private static final ModalSpace SPACE =
            SpaceSequence.of(task(CENTRE), 0, 1e-3).next(task(CENTRE));
    private static final double HALF_SIDE = task(CENTRE).domain().max()[0];

    private static Task task(Outputs outputs) {
        return Tasks.of(Problem.diffusion(Cubes.CUBE, 1)
                .boundary(Condition.neumann(Data.ZERO).where(Data.steady(p -> p.x() > 0.999 ? 1 : -1)))
                .boundary(Condition.neumann(Data.ZERO).where(Data.steady(p -> p.x() > 0.999 ? -1 : 1)))
                .at(1)
                .outputs(outputs));
    }

    private static Fields line(double a, double b) {
        Field field = (points, directions) -> Vector.of(
                directions == null
                        ? Arrays.stream(points.axis(0)).map(x -> a + b * x).toArray()
                        : Arrays.stream(directions.axis(0)).map(dx -> b * dx).toArray());
        return Fields.of(List.of(Field.ZERO, field));
    }

    private static ModalSolution solution(Fields fields, Optional<Fields> nearby) {
        return new ModalSolution(fields, List.of(), nearby, coarser -> new SolutionChecks(1, List.of()));
    }

    private static double between(Outputs outputs, Fields coarse, Fields fine, double magnitude) {
        return SolutionDistance.between(
                task(outputs), SPACE, solution(coarse, Optional.empty()), solution(fine, Optional.empty()), magnitude);
    }

    @Test
    void readsEveryPointOfManyBatches() {
        double[] x = new double[1000];
        Arrays.setAll(x, i -> i);
        Points points = Points.ofAxes(x, x, x);
        assertThat(SolutionDistance.largest(line(0, -2), points)).isEqualTo(1998);
        assertThat(SolutionDistance.at(points, line(1, 1), line(0, 2))).isEqualTo(998);
    }

    @Test
    void isTheOffsetBetweenParallelFields() {
        assertThat(between(CENTRE, line(1, 3), line(1.25, 3), 1)).isCloseTo(0.25, within(1e-14));
    }

    @Test
    void isTheRootMeanSquareWhereFieldsCrossAtTheTarget() {
        double rootMeanSquare = HALF_SIDE / Math.sqrt(3);
        assertThat(between(CENTRE, line(0, 0), line(0, 1), 1)).isCloseTo(rootMeanSquare, within(rootMeanSquare / 5));
    }

    @Test
    void isTheLargestGapIfTheWholeFieldIsWanted() {
        assertThat(between(CENTRE.withField(), line(0, 0), line(0, 1), 1)).isBetween(0.9 * HALF_SIDE, HALF_SIDE);
    }

    @Test
    void comparesNearbyTimesWhenTheWantedOnesAgree() {
        ModalSolution coarse = solution(line(1, 0), Optional.of(line(2, 0)));
        ModalSolution fine = solution(line(1, 0), Optional.of(line(2.5, 0)));
        assertThat(SolutionDistance.between(task(CENTRE), SPACE, coarse, fine, 1))
                .isCloseTo(0.5, within(1e-14));
    }

    /** The values are the same, and the gradients 1 and 3, on a scale of 3 plus the magnitude. */
    @Test
    void countsAHundredthOfTheRelativeErrorOfTheGradient() {
        assertThat(between(CENTRE.withGradient(), slopeOnly(1), slopeOnly(3), 5))
                .isCloseTo(2.0 / (3 + 5) * 5 / 100, within(1e-14));
    }

    /** A slope of 3 crosses two faces, and the error of 2 shows on the one that has its own condition. */
    @Test
    void countsAHundredthOfTheRelativeErrorOfAFlux() {
        assertThat(between(CENTRE.withFluxes(List.of("outer")), slopeOnly(1), slopeOnly(3), 5))
                .isCloseTo(2.0 / (2 * 3) * 5 / 100, within(1e-12));
    }

    private static Fields slopeOnly(double slope) {
        Field sloping = line(0, slope).get(1);
        return Fields.of(List.of(
                (points, directions) -> (directions == null ? Field.ZERO : sloping).evaluate(points, directions)));
    }

    @Test
    void theSpaceHasTheCubesNeumannEigenvalues() {
        double unit = Math.pow(Math.PI / (2 * HALF_SIDE), 2);
        double[] lowest =
                Vector.of(Arrays.copyOf(SPACE.eigenvalues(), 8)).times(1 / unit).re();
        assertThat(lowest).containsExactly(new double[] {0, 1, 1, 1, 2, 2, 2, 3}, within(1e-3));
    }
}
