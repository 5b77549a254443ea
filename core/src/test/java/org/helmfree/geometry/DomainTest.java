package org.helmfree.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DomainTest {
    private static double integral(Domain domain, double density, ToDoubleFunction<double[]> function) {
        Quadrature rule = domain.interior(density);
        double sum = 0;
        for (int i = 0; i < rule.weights().length; i++) {
            sum += rule.weights()[i] * function.applyAsDouble(rule.points().get(i));
        }
        return sum;
    }

    private static Shape cube(double half) {
        return Shapes.box(new double[] {-half, -half, -half}, new double[] {half, half, half});
    }

    @Test
    void measuresAreTheClosedForms() {
        assertEquals(6 * Math.PI, Shapes.ellipse(3, 2, 5, -1).measure(), 1e-12);
        assertEquals(
                1.02 * Math.PI, Shapes.polar(t -> 1 + 0.2 * Math.cos(5 * t)).measure(), 1e-12);
        Shape stadium = Shapes.path(
                0, -1, Segment.line(2, -1), Segment.arc(2, 1, 3, 0), Segment.line(0, 1), Segment.arc(0, -1, -1, 0));
        assertEquals(4 + Math.PI, stadium.measure(), 1e-12);
        Shape astroid = Shapes.curve(s -> Math.pow(Math.cos(s), 3), s -> Math.pow(Math.sin(s), 3));
        assertEquals(3 * Math.PI / 8, astroid.measure(), 1e-9);
        assertEquals(8 * Math.PI, Shapes.ellipsoid(1, 2, 3).measure(), 1e-11);
        assertEquals(
                8 - Math.PI / 4, Domain.of(cube(1), Shapes.cylinder(0.5, 1)).measure(), 1e-12);
        // The volume within r = 1 + a·cos θ is 4π(1 + a²)/3.
        Shape pear = Shapes.surface((theta, phi) -> 1 + 0.3 * Math.cos(theta));
        assertEquals(4 * Math.PI * 1.09 / 3, pear.measure(), 1e-10);
    }

    @Test
    void theInteriorRuleIntegratesMoments() {
        Domain ring = Domain.of(Shapes.disc(2), Shapes.disc(0.5, 1, 0));
        double hole = Math.PI / 64 + Math.PI / 4;
        assertEquals(4 * Math.PI - hole, integral(ring, 12, p -> p[0] * p[0]), 1e-8);
        assertEquals(4 * Math.PI / 15, integral(Shapes.ball(1), 8, p -> p[0] * p[0]), 1e-9);
        assertEquals(2 * Math.PI / 3, integral(Shapes.cylinder(1, 2), 8, p -> p[2] * p[2]), 1e-9);
        Domain hollow = Domain.of(cube(1), Shapes.ball(0.5));
        assertEquals(8.0 / 3 - Math.PI / 120, integral(hollow, 10, p -> p[1] * p[1]), 1e-6);
    }

    @Test
    void solidsWithHolesAreIntegratedAlongRaysOrElseAlongLines() {
        Domain shell = Domain.of(Shapes.ball(1), Shapes.ball(0.25, 0.2, 0, 0));
        double hole = Math.PI / 48 * (0.04 + 0.0125);
        assertEquals(4 * Math.PI / 15 - hole, integral(shell, 6, p -> p[0] * p[0]), 1e-9);
        // Two holes rule out rays, and a surface by formula has no slices.
        Domain twoHoles =
                Domain.of(cube(1), Shapes.surface((theta, phi) -> 0.25, 0.5, 0, 0), Shapes.ball(0.25, -0.5, 0, 0));
        assertEquals(8.0 / 3 - Math.PI / 24 * (0.25 + 0.0125), integral(twoHoles, 3, p -> p[0] * p[0]), 2e-2);
    }

    @Test
    void aPointWithinABillionthOfTheSizeIsInside() {
        Domain plate = Domain.of(Shapes.rectangle(1e3, 0, 1e3 + 3, 4), Shapes.disc(1, 1e3 + 1.5, 2));
        Points points = Points.of(
                new double[] {1e3, 0},
                new double[] {1e3 - 2e-9, 1},
                new double[] {1e3 - 2e-8, 1},
                new double[] {1e3 + 1.5, 3 - 2e-9},
                new double[] {1e3 + 1.5, 3 - 2e-8});
        assertArrayEquals(new boolean[] {true, true, false, true, false}, plate.contains(points));
    }

    @Test
    void distancesInSpaceAreSigned() {
        Points points = Points.of(new double[] {0, 0, 0}, new double[] {2, 2, 0}, new double[] {0, 0, 4});
        assertArrayEquals(new double[] {-1, Math.sqrt(2), 3}, cube(1).signedDistance(points), 1e-14);
        assertArrayEquals(
                new double[] {1, 1 - Math.sqrt(8), -1},
                Domain.exterior(Shapes.ellipsoid(1, 1, 3)).signedDistance(points),
                1e-10);
    }

    @Test
    void fourHundredHolesLeaveTheirArea() {
        Shape[] holes = new Shape[400];
        for (int i = 0; i < holes.length; i++) {
            int row = i / 20;
            holes[i] = Shapes.disc(0.3, i % 20 + 0.5, row + 0.5);
        }
        Domain sieve = Domain.of(Shapes.rectangle(0, 0, 20, 20), holes);
        assertEquals(400 * (1 - 0.09 * Math.PI), sieve.measure(), 1e-9);
        assertEquals(0.3, sieve.signedDistance(Points.of(new double[] {7.5, 12.5}))[0], 1e-12);
        assertTrue(sieve.partNames().contains("hole400"));
    }

    @Property(tries = 40, seed = "4")
    void aPolygonsRuleIsInsideItAndGivesItsCentroidInAnyUnits(@ForAll long seed) {
        Random random = new Random(seed);
        double unit = Math.pow(10, random.nextInt(-7, 7));
        double origin = unit * random.nextDouble(-1000, 1000);
        int count = random.nextInt(4, 14);
        List<double[]> corners = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + random.nextDouble(0.8)) / count;
            double radius = random.nextDouble(0.3, 1);
            corners.add(new double[] {radius * Math.cos(angle), radius * Math.sin(angle)});
        }
        double area = 0;
        double moment = 0;
        for (int i = 0; i < count; i++) {
            double[] p = corners.get(i);
            double[] q = corners.get((i + 1) % count);
            double triangle = (p[0] * q[1] - p[1] * q[0]) / 2;
            area += triangle;
            moment += triangle * (p[0] + q[0]) / 3;
        }
        if (random.nextBoolean()) {
            Collections.reverse(corners);
        }
        Shape polygon = Shapes.polygon(corners.stream()
                .map(p -> new double[] {origin + unit * p[0], unit * p[1]})
                .toArray(double[][]::new));
        assertEquals(area, polygon.measure() / (unit * unit), 1e-10);
        assertEquals(moment, integral(polygon, 8 / unit, p -> (p[0] - origin) / unit) / (unit * unit), 1e-9);
        double[] distances = polygon.signedDistance(polygon.interior(8 / unit).points());
        assertTrue(Arrays.stream(distances).allMatch(distance -> distance < 0));
    }
}
