package org.helmfree.numerics.internal.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.helmfree.linalg.Matrix;
import org.junit.jupiter.api.Test;

class BisectionTest {
    private static PiecewiseSeries resolve(DoubleUnaryOperator function, double... edges) {
        return ChebyshevBisection.resolve(
                xs -> Matrix.of(new double[][] {Arrays.stream(xs).map(function).toArray()}),
                edges,
                (from, to) -> 1e-12);
    }

    @Test
    void leavesAnAnnouncedJumpAtItsEdge() {
        PiecewiseSeries series = resolve(x -> x < 1 ? x * x : 5, 0, 1, 3);
        assertArrayEquals(new double[] {0, 1, 3}, series.edges());
        assertEquals(5, series.at(1).re(0), 1e-13);
        assertEquals(1, series.slopesAt(0.5).re(0), 1e-13);
        assertEquals(1e-6, series.at(-1e-3).re(0), 1e-13);
        assertEquals(5, series.at(3.001).re(0), 1e-13);
        assertEquals(5, series.largest(), 1e-13);
    }

    @Test
    void findsAJumpBeyondTheLastNode() {
        PiecewiseSeries series = resolve(x -> x < 0.9999 ? 0 : 1, 0, 1);
        assertEquals(0, series.at(0.9999 - 1e-9).re(0), 1e-12);
        assertEquals(1, series.at(0.9999 + 1e-9).re(0), 1e-12);
    }

    @Test
    void gradesTowardsASingularityAtZero() {
        PiecewiseSeries series = resolve(Math::log, 0, 1);
        for (double x = 1; x > 1e-11; x /= 7) {
            assertEquals(Math.log(x), series.at(x).re(0), 1e-11);
        }
        assertTrue(series.pieces().size() < 100 && series.meanTail() < 1e-12);
    }

    @Test
    void givesUpOnNoiseAndSaysSoByItsTail() {
        PiecewiseSeries series = resolve(x -> Math.sin(1e7 * x), 0, 1);
        assertEquals(401, series.pieces().size());
        assertTrue(series.meanTail() > 0.1);
    }

    @Test
    void cutsWhereASubclassSays() {
        Bisection thirds = new Bisection() {
            @Override
            protected List<Piece> interpolate(List<double[]> intervals) {
                return intervals.stream()
                        .map(ends ->
                                new Legendre(2).interpolate(ends[0], ends[1], xs -> Matrix.of(new double[][] {xs})))
                        .toList();
            }

            @Override
            protected boolean accepts(Piece piece, int count) {
                return piece.width() < 5;
            }

            @Override
            protected double cut(Piece piece) {
                return piece.from() + piece.width() / 3;
            }
        };
        assertArrayEquals(
                new double[] {0, 3, 5, 9}, thirds.resolve(new double[] {0, 9}).edges());
    }
}
