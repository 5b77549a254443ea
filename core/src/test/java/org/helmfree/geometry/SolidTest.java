package org.helmfree.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The signed distance of {@link Shapes#solid}, against elementary geometry. */
class SolidTest {
    private static final int POINTS = 150;

    private record Point(double x, double y, double z) {
        static Point random(SplittableRandom random) {
            return new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
        }

        Point plus(double times, Point other) {
            return new Point(x + times * other.x, y + times * other.y, z + times * other.z);
        }

        Point minus(Point other) {
            return plus(-1, other);
        }

        double dot(Point other) {
            return x * other.x + y * other.y + z * other.z;
        }

        Point cross(Point other) {
            return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }

        double length() {
            return Math.sqrt(dot(this));
        }

        double[] array() {
            return new double[] {x, y, z};
        }
    }

    /** A flat convex face with four corners, of which two neighbours may coincide. */
    private record Face(List<Point> corners) implements Patch {
        static Face facingAway(Point inner, Point... corners) {
            List<Point> order = new ArrayList<>(Arrays.asList(corners));
            if (new Face(order).height(inner) > 0) {
                Collections.reverse(order);
            }
            return new Face(order);
        }

        @Override
        public void at(double u, double v, double[] out) {
            Point bottom = corners.get(1).minus(corners.get(0));
            Point top = corners.get(2).minus(corners.get(3));
            Point start = corners.get(0).plus(u, bottom);
            Point across = corners.get(3).plus(u, top).minus(start);
            System.arraycopy(start.plus(v, across).array(), 0, out, 0, 3);
            System.arraycopy(bottom.plus(v, top.minus(bottom)).array(), 0, out, 3, 3);
            System.arraycopy(across.array(), 0, out, 6, 3);
        }

        @Override
        public Topology topology() {
            return Topology.RECTANGLE;
        }

        Point normal() {
            return corners.get(2).minus(corners.get(0)).cross(corners.get(3).minus(corners.get(1)));
        }

        double height(Point point) {
            return point.minus(corners.get(0)).dot(normal()) / normal().length();
        }

        double distance(Point point) {
            double toEdges = Double.POSITIVE_INFINITY;
            boolean above = true;
            for (int i = 0; i < 4; i++) {
                Point edge = corners.get((i + 1) % 4).minus(corners.get(i));
                Point way = point.minus(corners.get(i));
                double along = edge.length() == 0 ? 0 : Math.max(0, Math.min(1, way.dot(edge) / edge.dot(edge)));
                toEdges = Math.min(toEdges, way.plus(-along, edge).length());
                above &= edge.cross(way).dot(normal()) >= 0;
            }
            return above ? Math.abs(height(point)) : toEdges;
        }
    }

    private static Shape solid(List<? extends Patch> faces) {
        return Shapes.solid(
                List.copyOf(faces),
                IntStream.range(0, faces.size()).mapToObj(i -> "face" + i).toList());
    }

    private static List<Face> parallelepiped(Point... edges) {
        Point origin = new Point(0, 0, 0);
        Point middle = origin.plus(0.5, edges[0]).plus(0.5, edges[1]).plus(0.5, edges[2]);
        List<Face> faces = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            Point corner = origin.plus(face % 2, edges[face % 3]);
            Point a = edges[(face + 1) % 3];
            Point b = edges[(face + 2) % 3];
            faces.add(Face.facingAway(
                    middle, corner, corner.plus(1, a), corner.plus(1, a).plus(1, b), corner.plus(1, b)));
        }
        return faces;
    }

    /** Each face has its doubled corner in a random place. */
    private static Face triangle(SplittableRandom random, Point inner, Point a, Point b, Point c) {
        List<Point> corners = new ArrayList<>(List.of(a, b, c, c));
        Collections.rotate(corners, random.nextInt(4));
        return Face.facingAway(inner, corners.toArray(Point[]::new));
    }

    private static List<Face> tetrahedron(SplittableRandom random, Point... p) {
        return IntStream.range(0, 4)
                .mapToObj(i -> triangle(random, p[i], p[(i + 1) % 4], p[(i + 2) % 4], p[(i + 3) % 4]))
                .toList();
    }

    private static boolean holds(List<Face> convex, Point point) {
        return convex.stream().allMatch(face -> face.height(point) < 0);
    }

    /** Near a vertex, an edge or a face, at any distance from 1e-6 to 3. */
    private static Point near(List<Face> faces, SplittableRandom random) {
        double[] at = new double[9];
        double u = random.nextBoolean() ? random.nextInt(2) : random.nextDouble();
        double v = random.nextBoolean() ? random.nextInt(2) : random.nextDouble();
        faces.get(random.nextInt(faces.size())).at(u, v, at);
        double reach = random.nextBoolean() ? random.nextDouble(2) : Math.pow(10, random.nextDouble(-6, 0));
        return new Point(at[0], at[1], at[2]).plus(reach, Point.random(random));
    }

    /** For the solid that is left of a convex one when a convex dent is taken out. */
    private static void assertDistances(List<Face> faces, List<Face> whole, List<Face> dent, SplittableRandom random) {
        Shape shape = solid(faces);
        for (int i = 0; i < POINTS; i++) {
            Point point = near(faces, random);
            boolean inside = holds(whole, point) && (dent.isEmpty() || !holds(dent, point));
            double distance = faces.stream()
                    .mapToDouble(face -> face.distance(point))
                    .min()
                    .orElseThrow();
            assertThat(shape.signedDistance(Points.of(point.array()))[0])
                    .as("at %s", point)
                    .isCloseTo(inside ? -distance : distance, within(1e-8 + 1e-6 * distance));
        }
    }

    @Test
    void aPointBeyondASharpVertexIsOutside() {
        Shape sheared = solid(parallelepiped(new Point(1, 0, 0), new Point(2, 1, 0), new Point(2, 2, 1)));
        assertThat(sheared.contains(Points.of(new double[] {3.163, 0.286, 0.019})))
                .containsExactly(false);
    }

    @Property(tries = 10, seed = "5", shrinking = ShrinkingMode.OFF)
    void measuresShearedCubes(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Point shear = Point.random(random);
        List<Face> faces = parallelepiped(
                new Point(1, 0, 0), new Point(3 * shear.x, 1, 0), new Point(3 * shear.y, 3 * shear.z, 1));
        assertDistances(faces, faces, List.of(), random);
    }

    /** Half of them have a dent in one face, with hollow edges and a hollow vertex. */
    @Property(tries = 20, seed = "6", shrinking = ShrinkingMode.OFF)
    void measuresTetrahedra(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Point[] p = IntStream.range(0, 4).mapToObj(i -> Point.random(random)).toArray(Point[]::new);
        List<Face> whole = tetrahedron(random, p);
        if (random.nextBoolean()) {
            assertDistances(whole, whole, List.of(), random);
            return;
        }
        Point tip = p[0].plus(0.2, p[1].minus(p[0])).plus(0.2, p[2].minus(p[0])).plus(0.2, p[3].minus(p[0]));
        List<Face> dent = tetrahedron(random, tip, p[1], p[2], p[3]);
        List<Face> faces = new ArrayList<>(whole.subList(1, 4));
        for (Face face : dent.subList(1, 4)) {
            List<Point> corners = new ArrayList<>(face.corners());
            Collections.reverse(corners);
            faces.add(new Face(corners));
        }
        assertDistances(faces, whole, dent, random);
    }

    /** The disc r ≤ 1 of the surface z = height·(1 − r), facing up if it has a height and otherwise down. */
    private record Cap(double height) implements Patch {
        @Override
        public void at(double u, double v, double[] out) {
            double turn = (height > 0 ? 2 : -2) * Math.PI;
            double cos = Math.cos(turn * v);
            double sin = Math.sin(turn * v);
            double[] all = {u * cos, u * sin, height * (1 - u), cos, sin, -height, -turn * u * sin, turn * u * cos, 0};
            System.arraycopy(all, 0, out, 0, all.length);
        }

        @Override
        public Topology topology() {
            return Topology.DISC;
        }
    }

    @Property(tries = 6, seed = "7", shrinking = ShrinkingMode.OFF)
    void knowsTheInsideOfACone(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double height = Math.pow(10, random.nextDouble(-1, 1));
        Shape cone = solid(List.of(new Cap(height), new Cap(0)));
        for (int i = 0; i < POINTS; i++) {
            Point feature = random.nextBoolean() ? new Point(0, 0, height) : new Point(0.6, 0.8, 0);
            Point p = feature.plus(Math.pow(10, random.nextDouble(-5, 0.5)), Point.random(random));
            assertThat(cone.signedDistance(Points.of(p.array()))[0] < 0)
                    .as("at %s", p)
                    .isEqualTo(p.z > 0 && p.z < height * (1 - Math.hypot(p.x, p.y)));
        }
    }
}
