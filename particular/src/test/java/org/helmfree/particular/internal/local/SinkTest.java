package org.helmfree.particular.internal.local;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.linalg.Complex;
import org.helmfree.particular.Residuals;
import org.helmfree.particular.Tasks;
import org.helmfree.solver.Field;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;
import org.junit.jupiter.api.Test;

class SinkTest {
    private final Task task = Tasks.poisson(
            Domain.exterior(Shapes.disc(0.5, 0.2, 0)), Data.steady(p -> Math.exp(-p.x() * p.x() - p.y() * p.y())));

    @Test
    void isMinusTheLogarithmOfTheDistanceFromTheMiddleOfARoundHole() {
        double[] point = task.domain().centre().clone();
        point[0] += 3;
        point[1] += 4;
        Field sink = Sink.inHole(task);
        assertEquals(-Math.log(5), sink.values(Points.of(point)).re(0), 1e-12);
        assertEquals(
                -4.0 / 25,
                sink.evaluate(Points.of(point), Points.along(1, 2, 1)).re(0),
                1e-12);
    }

    @Test
    void keepsThePotentialOfANetSourceBounded() {
        Data source = Tasks.source(task);
        Field u = new PolarMethod()
                .expand(task, Settings.DEFAULTS, source, 1e-8)
                .orElseThrow()
                .solve(Complex.ZERO);
        double[] far = u.values(Points.of(new double[] {1e7, 0}, new double[] {0, -1e10}))
                .re();
        assertTrue(Math.abs(far[0] - far[1]) < 1e-6, "it grows from " + far[0] + " to " + far[1]);
        double[] point = {0.9, 0.4};
        Residuals.assertSolves(u, source.evaluate(Sample.of(Points.of(point))).get(0), Complex.ZERO, point, 1e-6);
    }
}
