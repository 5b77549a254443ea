package org.helmfree.particular;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.Approximant;
import org.helmfree.solver.Field;

/** Checks a particular solution against its equation by differences of fourth order. */
public final class Residuals {
    private static final double STEP = 2e-3;
    private static final double[] FIRST = {1, -8, 0, 8, -1};
    private static final double[] SECOND = {-1, 16, -30, 16, -1};

    private Residuals() {}

    /** Its gradient must agree with its values too. */
    public static void assertSolves(
            Approximant approximant, Field source, Complex k2, double[] point, double tolerance) {
        assertSolves(approximant.solve(k2), source.values(Points.of(point)).get(0), k2, point, tolerance);
    }

    /** The same for a field, and the source's value at the point. */
    public static void assertSolves(Field u, Complex source, Complex k2, double[] point, double tolerance) {
        Points at = Points.of(point);
        Complex residual = u.values(at).get(0).times(k2).minus(source);
        for (int axis = 0; axis < point.length; axis++) {
            double[][] stencil = new double[FIRST.length][];
            for (int i = 0; i < stencil.length; i++) {
                stencil[i] = point.clone();
                stencil[i][axis] += (i - 2) * STEP;
            }
            Vector values = u.values(Points.of(stencil));
            Complex slope = u.evaluate(at, Points.along(axis, point.length, 1)).get(0);
            for (int i = 0; i < stencil.length; i++) {
                slope = slope.minus(values.get(i).times(FIRST[i] / (12 * STEP)));
                residual = residual.plus(values.get(i).times(SECOND[i] / (12 * STEP * STEP)));
            }
            assertEquals(0, slope.abs(), tolerance, "the gradient at k2 = " + k2);
        }
        assertEquals(0, residual.abs(), tolerance, "the equation at k2 = " + k2);
    }
}
