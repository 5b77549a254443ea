package org.helmfree.acceptance.diffusion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Helmfree;
import org.helmfree.Listener;
import org.helmfree.Place;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Shapes;
import org.junit.jupiter.api.Test;

class ReactionTest {
    private static final Helmfree SOLVER = Helmfree.create();

    private static Problem reacting(double diffusivity, ToDoubleFunction<Place> reaction) {
        Equation equation = new Equation.Diffusion(diffusivity, Data.ZERO, Data.steady(reaction));
        return UnitDisc.probed(Problem.of(Shapes.disc(1), equation));
    }

    /** Ablowitz and Zeppetella's front, for a diffusivity of 1/6. */
    private static double front(double x, double t) {
        return Math.pow(1 + Math.exp(x - 5 * t / 6), -2);
    }

    @Test
    void followsAFisherFront() {
        Problem problem = reacting(1 / 6.0, p -> p.u() * (1 - p.u()))
                .dirichlet(p -> front(p.x(), p.t()))
                .initial(Data.steady(p -> front(p.x(), 0)))
                .at(0.37, 2);
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-6));
        assertEquals(Solution.Status.OK, solution.status());
        assertEquals(front(0.3, 0.37), solution.at(0.37).value(0.3, 0.4), 1e-6);
        assertEquals(front(0.3, 2), solution.at(2).value(0.3, 0.4), 1e-6);
    }

    @Test
    void stepsGrowAsTheEighthRootOfTheAccuracy() {
        double order = Math.log(1e6) / Math.log((double) steps(1e-9) / steps(1e-3));
        assertEquals(8, order, 2);
    }

    private static int steps(double tolerance) {
        Equation equation = new Equation.Diffusion(1, Data.ZERO, Data.of(p -> p.u() * Math.cos(p.t())));
        Problem problem = UnitDisc.probed(Problem.of(Shapes.disc(1), equation))
                .neumann(0)
                .initial(1)
                .at(40);
        AtomicInteger steps = new AtomicInteger();
        Solution solution = SOLVER.solve(problem, Tolerance.of(tolerance), new Listener() {
            @Override
            public void progress(String stage, int done, int total) {
                if (stage.equals("time steps")) {
                    steps.set(done == 0 ? 1 : steps.get() + 1);
                }
            }
        });
        UnitDisc.assertRight(problem, solution, (r, t) -> Math.exp(Math.sin(t)), Math.E * tolerance);
        return steps.get();
    }

    @Test
    void aTinySeedGrowsOnTimeAndThenRests() {
        Problem problem =
                reacting(1, p -> p.u() * (1 - p.u())).neumann(0).initial(1e-4).at(9, 1000);
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-5));
        UnitDisc.assertRight(problem, solution, (r, t) -> 1 / (1 + 9999 * Math.exp(-t)), 1e-5);
    }

    @Test
    void anOffsetDoesNotDelayASeed() {
        Problem problem = reacting(1, p -> (p.u() - 300) * (301 - p.u()))
                .neumann(0)
                .initial(300.000001)
                .at(14, 40);
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-6));
        assertEquals(Solution.Status.OK, solution.status());
        double exact = 300 + 1 / (1 + 999_999 * Math.exp(-14));
        assertEquals(exact, solution.at(14).value(0.3, 0.4), Math.min(1e-5, 3 * solution.errorEstimate()));
    }

    @Test
    void whatHasFadedGrowsBackWithoutItsErrors() {
        Equation equation = new Equation.Diffusion(1, Data.ZERO, Data.of(p -> p.u() * (p.t() - 7)));
        Problem problem = UnitDisc.probed(Problem.of(Shapes.disc(1), equation))
                .neumann(0)
                .initial(1)
                .at(14);
        UnitDisc.assertRight(problem, SOLVER.solve(problem, Tolerance.of(1e-4)), (r, t) -> 1, 1e-4);
    }

    @Test
    void aStartThatDisagreesWithTheBoundaryDecays() {
        Problem problem = reacting(1, p -> -5 * p.u()).dirichlet(0).initial(1).at(0.1);
        Solution solution = SOLVER.solve(problem, Tolerance.of(1e-4));
        UnitDisc.assertRight(problem, solution, (r, t) -> Math.exp(-5 * t) * (1 - UnitDisc.rimStep(r, t)), 1e-4);
    }

    @Test
    void aBlowUpIsReportedWithItsTime() {
        Problem problem = reacting(1, p -> p.u() * p.u()).neumann(0).initial(4).at(1);
        ProblemException refusal =
                assertThrows(ProblemException.class, () -> SOLVER.solve(problem, Tolerance.of(1e-4)));
        assertTrue(refusal.fault().contains("blows up at about t = 0.25:"), refusal.fault());
    }
}
