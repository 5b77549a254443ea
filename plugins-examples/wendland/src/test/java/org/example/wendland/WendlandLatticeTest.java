package org.example.wendland;

import static java.lang.Math.PI;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.helmfree.Choice;
import org.helmfree.Data;
import org.helmfree.Helmfree;
import org.helmfree.Methods;
import org.helmfree.Problem;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Shapes;
import org.junit.jupiter.api.Test;

class WendlandLatticeTest {
    /** The least-squares slope over n = 8, 16, 32, 64, against backward Euler's exact iterates for one mode. */
    @Test
    void stepsOnItsLatticeConvergeAtLeastAsOneOverN() {
        Helmfree solver = Helmfree.create();
        double[] probe = {0.1, 0.3};
        Problem problem = Problem.diffusion(Domain.of(Shapes.rectangle(0, 0, 1, 1)), 1)
                .dirichlet(0)
                .initial(Data.steady(p -> sin(PI * p.x()) * sin(PI * p.y())))
                .at(0.05)
                .probes(probe);
        double iterate = Math.pow(1 + 2 * PI * PI * 0.05 / 20, -20) * sin(PI * probe[0]) * sin(PI * probe[1]);
        double error = 0;
        double rate = 0;
        for (int i = 0; i < 4; i++) {
            Methods methods = Methods.AUTOMATIC
                    .scheme(Choice.of("backward-euler").with("steps", 20))
                    .particular(Choice.of("lattice").with("n", 8 << i).with("rbf", Choice.of("wendland")));
            error = Math.abs(solver.solve(problem.methods(methods)).at(0.05).value(probe) - iterate);
            rate += (1.5 - i) * Math.log(error) / Math.log(2) / 5;
        }
        assertTrue(rate > 1, "the rate is " + rate);
        assertTrue(error < 1e-4, "the last error is " + error);
    }
}
