package org.helmfree.internal.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Problem;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Few of these problems are ever solved, so differences show that each has the solution that it claims. */
class KnownEvolutionTest {

    private static final double TIME = 0.2;
    private static final double STEP = 1e-3;

    private static double at(Data data, double[] place, double time) {
        return data.evaluate(Sample.of(Points.of(place)).withTime(time)).re(0);
    }

    private static Differences along(Data u, double[] place, int axis) {
        return Differences.of(
                h -> {
                    double[] moved = place.clone();
                    moved[axis] += h;
                    return Complex.of(at(u, moved, TIME));
                },
                STEP);
    }

    private static Differences inTime(Data u, double[] place, double time) {
        return Differences.of(h -> Complex.of(at(u, place, time + h)), STEP);
    }

    private static double equationResidual(Equation equation, Data u, double[] place) {
        Differences change = inTime(u, place, TIME);
        double residual = equation.timeOrder() == 1
                ? change.first().re()
                : change.second().re() + equation.dampingRate() * change.first().re();
        for (int axis = 0; axis < place.length; axis++) {
            residual -=
                    equation.laplacianFactor() * along(u, place, axis).second().re();
        }
        Sample state = Sample.of(Points.of(place)).withTime(TIME).withSolution(new double[] {at(u, place, TIME)});
        return residual
                - at(equation.sourceTerm(), place, TIME)
                - equation.reactionTerm().evaluate(state).re(0);
    }

    /** Where the x axis leaves the domain, and is its normal. */
    private static double wallResidual(Condition condition, Data u, int dimension) {
        double[] wall = Arrays.copyOf(new double[] {1}, dimension);
        Sample sample = Sample.of(Points.of(wall)).withNormals(Points.of(wall)).withTime(TIME);
        return at(condition.a(), wall, 0) * at(u, wall, TIME)
                + at(condition.b(), wall, 0) * along(u, wall, 0).first().re()
                - condition.value().evaluate(sample).re(0);
    }

    @ParameterizedTest
    @EnumSource
    void eachSolutionMeetsItsEquationAndConditions(SingleModeProblem.Form form) {
        for (KnownEvolution known : KnownEvolution.all(form)) {
            Problem problem = known.problem();
            Data u = known.exact();
            double[] place = known.probes().get(0);
            double[] residuals = {
                equationResidual(problem.equation(), u, place),
                wallResidual(problem.conditions().get(0), u, place.length),
                at(u, place, 0) - at(problem.initial(), place, 0),
                form == SingleModeProblem.Form.WAVE
                        ? inTime(u, place, 0).first().re() - at(problem.velocity(), place, 0)
                        : 0
            };
            assertThat(residuals).as("%s", known).containsExactly(new double[4], within(1e-7));
        }
    }
}
