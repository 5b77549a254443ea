package org.helmfree.particular.internal.radial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.series.ChebyshevBisection;
import org.helmfree.numerics.internal.series.PiecewiseSeries;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadialEquationTest {
    private static final double JUMP = 0.37;

    /** The pieces narrow to 1e-13 at the jump. Solving their systems by Householder QR leaves three or four digits. */
    @ParameterizedTest
    @CsvSource({"2, 1", "2, 3", "3, 0", "3, 3"})
    void keepsItsDigitsAcrossAnUnannouncedJump(int dimension, int degree) {
        PiecewiseSeries source = ChebyshevBisection.resolve(
                radii -> Matrix.of(new double[][] {
                    Arrays.stream(radii)
                            .map(r -> r < JUMP ? Math.pow(r, degree) : 0)
                            .toArray()
                }),
                new double[] {0, 1},
                (from, to) -> 1e-14);
        PiecewiseSeries u = new RadialEquation(dimension, Complex.ZERO).solve(source, degree);
        double r = 0.2;
        int n = 2 * degree + dimension;
        double exact = Math.pow(r, degree) * (r * r / n - JUMP * JUMP / (n - 2)) / 2;
        assertEquals(1, u.at(r).re(0) / exact, 1e-11);
    }
}
