package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.Vector3;

/** New parameters for a face on which the condition changes round a circle, so that the circle is a line of them. */
final class CircularCuts {
    /** A circle is drawn through three of this many neighbouring changes. */
    private static final int NEIGHBOURS = 12;

    /** Changes this near a circle are on it. It must stay clear of the sides by the second factor. */
    private static final double ON_CIRCLE = 1e-9;

    private static final double CLEAR = 1.01;

    /** The old parameters are never taken nearer to a pole than this. */
    private static final double OFF_POLE = 1e-13;

    private CircularCuts() {}

    /** A whole surface with its poles moved to the axis of a circle through some changes {@code {u, v}}. */
    static Optional<Patch> turned(Patch sphere, List<double[]> changes) {
        List<Vector3> points = new ArrayList<>();
        for (double[] change : changes) {
            double theta = Math.PI * change[0];
            double phi = 2 * Math.PI * change[1];
            points.add(new Vector3(Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)));
        }
        if (points.size() < NEIGHBOURS) {
            return Optional.empty();
        }
        Vector3[] chords = chords(points);
        Vector3 axis = chords[0].cross(chords[1]);
        Vector3 first = chords[0].unit();
        return axis.length() > 0
                ? Optional.of(new Turned(sphere, first, axis.unit().cross(first), axis.unit()))
                : Optional.empty();
    }

    /** A disc and four pieces round it, if all the changes lie on one circle well inside a rectangle. Else none. */
    static List<Patch> punched(Patch rectangle, List<double[]> changes) {
        if (changes.size() < NEIGHBOURS) {
            return List.of();
        }
        PatchPoint middle = PatchPoint.on(rectangle, 0.5, 0.5);
        double aspect = middle.alongV().length() / middle.alongU().length();
        List<Vector3> points = new ArrayList<>();
        for (double[] change : changes) {
            points.add(new Vector3(change[0], aspect * change[1], 0));
        }
        Vector3[] chords = chords(points);
        Vector3 a = chords[0];
        Vector3 b = chords[1];
        double twice = 2 * a.cross(b).z();
        double x = points.get(0).x() + (b.y() * a.dot(a) - a.y() * b.dot(b)) / twice;
        double y = points.get(0).y() + (a.x() * b.dot(b) - b.x() * a.dot(a)) / twice;
        Vector3 centre = new Vector3(x, y, 0);
        double radius = points.get(0).distance(centre);
        boolean fits = CLEAR * radius < Math.min(Math.min(x, 1 - x), Math.min(y, aspect - y));
        for (Vector3 point : points) {
            fits &= Math.abs(point.distance(centre) - radius) < ON_CIRCLE;
        }
        if (!fits) {
            return List.of();
        }
        Circle circle = new Circle(rectangle, aspect, x, y, radius);
        Vector3[] corners = {
            new Vector3(-x, -y, 0),
            new Vector3(1 - x, -y, 0),
            new Vector3(1 - x, aspect - y, 0),
            new Vector3(-x, aspect - y, 0)
        };
        List<Patch> pieces = new ArrayList<>(List.of(circle));
        for (int i = 0; i < corners.length; i++) {
            pieces.add(new Collar(circle, corners[i], corners[(i + 1) % corners.length].plus(-1, corners[i])));
        }
        return pieces;
    }

    /** The chords from the first point to the two of its neighbours that make the largest triangle with it. */
    private static Vector3[] chords(List<Vector3> points) {
        List<Vector3> chords = points.stream()
                .map(point -> point.plus(-1, points.get(0)))
                .sorted(Comparator.comparingDouble(Vector3::length))
                .limit(NEIGHBOURS)
                .toList();
        Vector3 longest = chords.get(NEIGHBOURS - 1);
        Vector3 widest = longest;
        for (Vector3 chord : chords) {
            widest = longest.cross(chord).length() > longest.cross(widest).length() ? chord : widest;
        }
        return new Vector3[] {longest, widest};
    }

    /** Turns a patch's derivatives into those in new parameters, given the old parameters' derivatives in each. */
    private static void chain(double[] out, double[] inU, double[] inV) {
        for (int axis = 0; axis < 3; axis++) {
            double alongU = out[3 + axis];
            out[3 + axis] = inU[0] * alongU + inU[1] * out[6 + axis];
            out[6 + axis] = inV[0] * alongU + inV[1] * out[6 + axis];
        }
    }

    /** A whole surface whose unit sphere of parameters has new axes. */
    private record Turned(Patch sphere, Vector3 first, Vector3 second, Vector3 pole) implements Patch {
        private Vector3 old(double x, double y, double z) {
            return first.times(x).plus(y, second).plus(z, pole);
        }

        @Override
        public void at(double u, double v, double[] out) {
            double sin = Math.PI * Math.sin(Math.PI * u);
            double cos = Math.PI * Math.cos(Math.PI * u);
            double x = Math.cos(2 * Math.PI * v);
            double y = Math.sin(2 * Math.PI * v);
            Vector3 point = old(sin * x, sin * y, cos);
            double polar = Math.atan2(Norms.of(point.x(), point.y()), point.z()) / Math.PI;
            double oldU = Math.max(OFF_POLE, Math.min(1 - OFF_POLE, polar));
            double phi = Math.atan2(point.y(), point.x());
            sphere.at(oldU, phi / (2 * Math.PI) + (phi < 0 ? 1 : 0), out);
            chain(
                    out,
                    rates(oldU, phi, old(cos * x, cos * y, -sin)),
                    rates(oldU, phi, old(-2 * sin * y, 2 * sin * x, 0)));
        }

        /** How the old parameters change with a velocity on the unit sphere. */
        private static double[] rates(double u, double phi, Vector3 velocity) {
            double sin = Math.sin(Math.PI * u);
            double outward = velocity.x() * Math.cos(phi) + velocity.y() * Math.sin(phi);
            double east = velocity.y() * Math.cos(phi) - velocity.x() * Math.sin(phi);
            return new double[] {
                (outward * Math.cos(Math.PI * u) - velocity.z() * sin) / Math.PI, east / (2 * Math.PI * sin)
            };
        }

        @Override
        public Topology topology() {
            return Topology.SPHERE;
        }
    }

    /** A disc on a rectangle of width 1 and height {@code aspect}. */
    private record Circle(Patch rectangle, double aspect, double x, double y, double radius) implements Patch {
        /** The point at an offset from the centre, given that offset's derivatives. */
        void at(double[] offset, double[] inU, double[] inV, double[] out) {
            rectangle.at(x + offset[0], (y + offset[1]) / aspect, out);
            chain(out, new double[] {inU[0], inU[1] / aspect}, new double[] {inV[0], inV[1] / aspect});
        }

        @Override
        public void at(double u, double v, double[] out) {
            double cos = radius * Math.cos(2 * Math.PI * v);
            double sin = radius * Math.sin(2 * Math.PI * v);
            double turn = 2 * Math.PI * u;
            at(new double[] {u * cos, u * sin}, new double[] {cos, sin}, new double[] {-turn * sin, turn * cos}, out);
        }

        @Override
        public Topology topology() {
            return Topology.DISC;
        }
    }

    /** What lies between a circle and one side of its rectangle, which starts at an offset from the centre. */
    private record Collar(Circle circle, Vector3 from, Vector3 side) implements Patch {
        @Override
        public void at(double u, double v, double[] out) {
            double x = from.x() + v * side.x();
            double y = from.y() + v * side.y();
            double inner = circle.radius() / Norms.of(x, y);
            double share = inner + u * (1 - inner);
            double change = (u - 1) * inner * (x * side.x() + y * side.y()) / (x * x + y * y);
            circle.at(
                    new double[] {share * x, share * y},
                    new double[] {(1 - inner) * x, (1 - inner) * y},
                    new double[] {share * side.x() + change * x, share * side.y() + change * y},
                    out);
        }

        @Override
        public Topology topology() {
            return Topology.RECTANGLE;
        }
    }
}
