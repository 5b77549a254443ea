package org.helmfree.timeint.internal.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Frame;
import org.helmfree.timeint.Tasks;
import org.junit.jupiter.api.Test;

/** The built-in schemes solve an equation of any class that says what its order and its terms are. */
class OwnEquationTest {
    private record Own(int timeOrder, double dampingRate, Data sourceTerm, Data reactionTerm) implements Equation {
        /** The terms are uniform, and the solutions too, so the unit of length changes nothing. */
        @Override
        public Optional<Equation> inFrame(Frame frame) {
            return Optional.of(this);
        }
    }

    private static double atCentre(Equation equation, double initial) {
        Problem problem = Problem.of(Cubes.CUBE, equation)
                .neumann(0)
                .initial(initial)
                .at(1)
                .probes(new double[] {0.5, 0.5, 0.5});
        Solution solution = Tasks.solver().solve(problem, Tolerance.of(1e-2));
        return solution.snapshot(0).value(0.5, 0.5, 0.5);
    }

    @Test
    void firstOrderGrowsLogistically() {
        Equation logistic = new Own(1, 0, Data.ZERO, Data.of(p -> p.u() * (1 - p.u())));
        assertThat(atCentre(logistic, 0.5)).isCloseTo(1 / (1 + Math.exp(-1)), within(1e-4));
    }

    /** u″ + u′ = 1 from rest has u = t − 1 + exp(−t). */
    @Test
    void secondOrderFallsAgainstDrag() {
        assertThat(atCentre(new Own(2, 1, Data.of(1), Data.ZERO), 0)).isCloseTo(Math.exp(-1), within(1e-4));
    }
}
