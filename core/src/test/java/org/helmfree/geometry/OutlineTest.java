package org.helmfree.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.helmfree.linalg.Vector;
import org.junit.jupiter.api.Test;

/** Outlines that are interpolated, from points or from a formula. */
class OutlineTest {
    private static Points polar(int count, double firstAngle, DoubleUnaryOperator radius) {
        double[][] points = new double[count][];
        Arrays.setAll(points, i -> {
            double angle = firstAngle + 2 * Math.PI * i / count;
            double r = radius.applyAsDouble(angle);
            return new double[] {r * Math.cos(angle), r * Math.sin(angle)};
        });
        return Points.of(points);
    }

    private static double miss(Shape shape, Points points) {
        return Vector.of(shape.signedDistance(points)).maxAbs();
    }

    @Test
    void aSplinePassesThroughItsPointsAndConvergesAtOrderSix() {
        Points between = polar(501, 0.1, angle -> 1);
        Shape coarse = Shapes.spline(polar(24, 0, angle -> 1), 40);
        Shape fine = Shapes.spline(polar(48, 0, angle -> 1), 40);

        assertEquals(0, miss(coarse, polar(24, 0, angle -> 1)), 1e-14);
        assertEquals(6, Math.log(miss(coarse, between) / miss(fine, between)) / Math.log(2), 0.1);
    }

    @Test
    void aSplineBreaksAtSharpTurns() {
        double[][] points = new double[33][];
        Arrays.setAll(points, i -> new double[] {Math.cos(Math.PI * i / 32), Math.sin(Math.PI * i / 32)});
        Shape halfDisc = Shapes.spline(Points.of(points), 40);

        assertEquals(List.of("outer", "outer.edge1", "edge1", "outer.edge2", "edge2"), halfDisc.partNames());
        assertEquals(Math.PI / 2, halfDisc.measure(), 1e-8);
    }

    @Test
    void aFormulaIsFollowedToRounding() {
        DoubleUnaryOperator radius = angle -> 1 + 0.3 * Math.cos(7 * angle);
        Shape star = Shapes.polar(radius);

        assertEquals(0, miss(star, polar(501, 0.1, radius)), 5e-14);
        assertEquals(List.of("outer"), star.partNames());
        assertEquals(1.3, star.max()[0], 1e-14);
    }

    @Test
    void kinksInAFormulaBecomeCorners() {
        Shape square =
                Shapes.polar(angle -> 1 / Math.max(Math.abs(Math.cos(angle - 0.3)), Math.abs(Math.sin(angle - 0.3))));
        double reach = Math.cos(0.3) + Math.sin(0.3);

        assertEquals(1 + 2 * 4, square.partNames().size());
        assertEquals(4, square.measure(), 1e-12);
        assertArrayEquals(new double[] {reach, reach}, square.max(), 1e-12);
    }

    /** ∫ ln r² dA over the unit square, from a corner, is ln 2 − 3 + π/2. */
    @Test
    void aRuleThatCrowdsTowardsASpotIntegratesASingularityThereBetter() {
        Shape twoSquares = Shapes.rectangle(0, -1, 1, 1);
        double exact = 2 * (Math.log(2) - 3 + Math.PI / 2);
        double plain = logarithm(twoSquares.interior(12)) - exact;
        double graded = logarithm(twoSquares.interior(12, Points.of(new double[2]))) - exact;

        assertTrue(Math.abs(graded) < Math.abs(plain) / 20, graded + " against " + plain);
    }

    private static double logarithm(Quadrature rule) {
        double sum = 0;
        for (int i = 0; i < rule.weights().length; i++) {
            sum += rule.weights()[i]
                    * 2
                    * Math.log(Vector.of(rule.points().get(i)).norm());
        }
        return sum;
    }
}
