package org.helmfree.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.helmfree.ProblemException;
import org.helmfree.internal.geometry.PartNames;
import org.helmfree.internal.geometry.Places;
import org.helmfree.internal.geometry.domain.BodyShape;
import org.helmfree.internal.geometry.plane.Edge;
import org.helmfree.internal.geometry.plane.Ellipse;
import org.helmfree.internal.geometry.plane.FormulaOutlines;
import org.helmfree.internal.geometry.plane.Loop;
import org.helmfree.internal.geometry.plane.SegmentOutlines;
import org.helmfree.internal.geometry.plane.Splines;
import org.helmfree.internal.geometry.space.Shell;
import org.helmfree.internal.text.Notation;

/**
 * Makes shapes. A {@code center} may be left out, for the origin. Outlines may run either way round. Each method throws
 * a {@link ProblemException} for a shape that cannot be, such as an outline that crosses itself.
 */
public final class Shapes {
    private Shapes() {}

    /** A disc. */
    public static Shape disc(double radius, double... center) {
        return ellipse(positive("radius", radius), radius, center);
    }

    /** An ellipse with these radii along x and y. */
    public static Shape ellipse(double radiusX, double radiusY, double... center) {
        double[] at = centre(center, 2);
        return BodyShape.of(Loop.of(new Ellipse(at[0], at[1], positive("radii", radiusX), positive("radii", radiusY))));
    }

    /** A rectangle, with the parts {@code left}, {@code right}, {@code bottom} and {@code top}. */
    public static Shape rectangle(double minX, double minY, double maxX, double maxY) {
        double[] min = {minX, minY};
        double[] max = {maxX, maxY};
        requireOrdered(min, max);
        return BodyShape.of(SegmentOutlines.rectangle(min, max));
    }

    /** A polygon, whose part {@code edge}<i>n</i> leaves its <i>n</i>th vertex. Vertices may repeat. */
    public static Shape polygon(Points vertices) {
        return BodyShape.of(SegmentOutlines.polygon(vertices));
    }

    /** A polygon with the vertices {@code {x, y}}. */
    public static Shape polygon(double[]... vertices) {
        return polygon(vertices.length == 0 ? Points.none(2) : Points.of(vertices));
    }

    /** Lines and arcs from a start, with the parts {@code edge1} and so on. An open path is closed by a line. */
    public static Shape path(double startX, double startY, Segment... segments) {
        return BodyShape.of(SegmentOutlines.path(new double[] {startX, startY}, List.of(segments)));
    }

    /** An outline at a radius for each angle from −π to π. Kinks in the function become corners. */
    public static Shape polar(DoubleUnaryOperator radius, double... center) {
        return BodyShape.of(FormulaOutlines.polar(radius, centre(center, 2)));
    }

    /** A closed curve with a parameter from 0 to 2π. Kinks in the functions become corners. */
    public static Shape curve(DoubleUnaryOperator x, DoubleUnaryOperator y) {
        return BodyShape.of(FormulaOutlines.parametric(x, y));
    }

    /** A closed quintic spline by chord length, with a corner wherever the points turn by more than so many degrees. */
    public static Shape spline(Points points, double cornerDegrees) {
        return BodyShape.of(Splines.through(points, Math.toRadians(cornerDegrees)));
    }

    /** Smooth curves that follow one another round, with the parts {@code edge1} and so on; or one closed curve. */
    public static Shape outline(Curve... curves) {
        return BodyShape.of(SegmentOutlines.of(List.of(curves)));
    }

    /** Smooth curves that follow one another round, with a part name for each. */
    public static Shape outline(List<Curve> curves, List<String> names) {
        requireOneEach(curves, names);
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            edges.add(Edge.of(curves.get(i), List.of(PartNames.checked(names.get(i)))));
        }
        return BodyShape.of(SegmentOutlines.joined(edges));
    }

    /** A ball. */
    public static Shape ball(double radius, double... center) {
        return ellipsoid(positive("radius", radius), radius, radius, center);
    }

    /** An ellipsoid with these radii along x, y and z. */
    public static Shape ellipsoid(double radiusX, double radiusY, double radiusZ, double... center) {
        return BodyShape.of(Shell.ellipsoid(
                positive("radii", radiusX), positive("radii", radiusY), positive("radii", radiusZ), centre(center, 3)));
    }

    /**
     * A box between two corners, with the parts {@code left} and {@code right} (x), {@code front} and {@code back} (y),
     * {@code bottom} and {@code top} (z).
     */
    public static Shape box(double[] min, double[] max) {
        requireOrdered(Places.checked("min", min, 3), Places.checked("max", max, 3));
        return BodyShape.of(Shell.box(min.clone(), max));
    }

    /** A cylinder along z about the centre of the solid, with the parts {@code side}, {@code bottom} and {@code top}. */
    public static Shape cylinder(double radius, double height, double... center) {
        return BodyShape.of(Shell.cylinder(positive("radius", radius), positive("height", height), centre(center, 3)));
    }

    /** A smooth surface at a radius for each θ (from the z axis, 0 to π) and φ (−π to π). */
    public static Shape surface(DoubleBinaryOperator radius, double... center) {
        return BodyShape.of(Shell.surface(radius, centre(center, 3)));
    }

    /**
     * The solid that smooth patches enclose, with a part name for each. The cross product of each patch's derivatives
     * in u and v must point out of the solid.
     */
    public static Shape solid(List<Patch> patches, List<String> names) {
        requireOneEach(patches, names);
        return BodyShape.of(Shell.of(patches, names));
    }

    private static void requireOneEach(List<?> pieces, List<String> names) {
        if (pieces.size() != names.size()) {
            throw new IllegalArgumentException("there are " + pieces.size() + " pieces and " + names.size() + " names");
        }
    }

    private static double positive(String key, double length) {
        if (!(length > 0 && Double.isFinite(length))) {
            throw new ProblemException(key, key + " cannot be " + Notation.format(length), "make it above 0");
        }
        return length;
    }

    private static double[] centre(double[] center, int dimension) {
        return center.length == 0
                ? new double[dimension]
                : Places.checked("center", center, dimension).clone();
    }

    private static void requireOrdered(double[] min, double[] max) {
        for (int axis = 0; axis < min.length; axis++) {
            if (!(min[axis] < max[axis])) {
                throw new ProblemException(
                        "max",
                        "max " + Notation.format(max) + " is not above min " + Notation.format(min) + " in "
                                + "xyz".charAt(axis),
                        "give the corner with the least coordinates as min, and the opposite one as max");
            }
        }
    }
}
