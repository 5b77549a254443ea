package org.helmfree.internal.geometry.shapes;

import java.util.List;
import java.util.Map;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.spi.Formula;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/** The providers that hand their parameters straight to one method of {@link Shapes}. */
public final class SimpleShapes {
    private static final Parameter<Double> RADIUS =
            Parameter.number("radius", "the radius").positive();
    private static final Parameter<double[]> RADII =
            Parameter.vector("radii", "the radius along each axis").positive();
    private static final Parameter<double[]> MIN = Parameter.vector("min", "the corner with the least coordinates");
    private static final Parameter<double[]> MAX = Parameter.vector("max", "the opposite corner");

    private SimpleShapes() {}

    /** The shape {@code disc}. */
    public static final class DiscShape extends BuiltInShape {
        public DiscShape() {
            super("disc", List.of("disk", "circle"), "a disc", List.of(RADIUS, CENTER));
        }

        @Override
        Shape shape(Settings settings) {
            return Shapes.disc(settings.get(RADIUS), centre(settings));
        }
    }

    /** The shape {@code ellipse}. */
    public static final class EllipseShape extends BuiltInShape {
        public EllipseShape() {
            super("ellipse", List.of(), "an ellipse with its axes along x and y", List.of(RADII, CENTER));
        }

        @Override
        public Map<String, Object> example() {
            return Map.of("radii", new double[] {2, 1});
        }

        @Override
        Shape shape(Settings settings) {
            double[] radii = vector(settings, RADII, 2);
            return Shapes.ellipse(radii[0], radii[1], centre(settings));
        }
    }

    /** The shape {@code rectangle}. */
    public static final class RectangleShape extends BuiltInShape {
        public RectangleShape() {
            super("rectangle", List.of(), "a rectangle, with the parts left, right, bottom and top", List.of(MIN, MAX));
        }

        @Override
        public Map<String, Object> example() {
            return Map.of("min", new double[] {0, 0}, "max", new double[] {2, 1});
        }

        @Override
        Shape shape(Settings settings) {
            double[] min = vector(settings, MIN, 2);
            double[] max = vector(settings, MAX, 2);
            return Shapes.rectangle(min[0], min[1], max[0], max[1]);
        }
    }

    /** The shape {@code polygon}. */
    public static final class PolygonShape extends BuiltInShape {
        private static final Parameter<Points> VERTICES =
                Parameter.points("vertices", "the vertices, in order round the outline");

        public PolygonShape() {
            super("polygon", List.of(), "a polygon, whose part edgeN leaves vertex N", List.of(VERTICES));
        }

        @Override
        public Map<String, Object> example() {
            return Map.of("vertices", Points.ofAxes(new double[] {0, 2, 2, 1, 0}, new double[] {0, 0, 2, 1, 2}));
        }

        @Override
        Shape shape(Settings settings) {
            try {
                return Shapes.polygon(settings.get(VERTICES));
            } catch (ProblemException fault) {
                throw fault.under(VERTICES.name());
            }
        }
    }

    /** The shape {@code polar}. */
    public static final class PolarShape extends BuiltInShape {
        private static final Parameter<Formula> FORMULA =
                Parameter.formula("radius", "the radius, as a formula in theta", "theta");

        public PolarShape() {
            super("polar", List.of(), "an outline at a radius for each angle", List.of(FORMULA, CENTER));
        }

        @Override
        Shape shape(Settings settings) {
            return Shapes.polar(ofOneVariable(settings.get(FORMULA)), centre(settings));
        }
    }

    /** The shape {@code ball}. */
    public static final class BallShape extends BuiltInShape {
        public BallShape() {
            super("ball", List.of("sphere"), "a ball", List.of(RADIUS, CENTER));
        }

        @Override
        Shape shape(Settings settings) {
            return Shapes.ball(settings.get(RADIUS), centre(settings));
        }
    }

    /** The shape {@code ellipsoid}. */
    public static final class EllipsoidShape extends BuiltInShape {
        public EllipsoidShape() {
            super("ellipsoid", List.of(), "an ellipsoid with its axes along x, y and z", List.of(RADII, CENTER));
        }

        @Override
        public Map<String, Object> example() {
            return Map.of("radii", new double[] {3, 2, 1});
        }

        @Override
        Shape shape(Settings settings) {
            double[] radii = vector(settings, RADII, 3);
            return Shapes.ellipsoid(radii[0], radii[1], radii[2], centre(settings));
        }
    }

    /** The shape {@code box}. */
    public static final class BoxShape extends BuiltInShape {
        public BoxShape() {
            super(
                    "box",
                    List.of(),
                    "a box, with the parts left, right (x), front, back (y), bottom and top (z)",
                    List.of(MIN, MAX));
        }

        @Override
        public Map<String, Object> example() {
            return Map.of("min", new double[] {0, 0, 0}, "max", new double[] {3, 2, 1});
        }

        @Override
        Shape shape(Settings settings) {
            return Shapes.box(settings.get(MIN), settings.get(MAX));
        }
    }

    /** The shape {@code cylinder}. */
    public static final class CylinderShape extends BuiltInShape {
        private static final Parameter<Double> HEIGHT =
                Parameter.number("height", "the whole length along z").positive();

        public CylinderShape() {
            super(
                    "cylinder",
                    List.of(),
                    "a cylinder along z, with the parts side, bottom and top",
                    List.of(RADIUS, HEIGHT, CENTER));
        }

        @Override
        Shape shape(Settings settings) {
            return Shapes.cylinder(settings.get(RADIUS), settings.get(HEIGHT), centre(settings));
        }
    }

    /** The shape {@code surface}. */
    public static final class SurfaceShape extends BuiltInShape {
        private static final Parameter<Formula> FORMULA = Parameter.formula(
                "radius", "the radius, as a formula in theta (from the z axis) and phi", "theta", "phi");

        public SurfaceShape() {
            super("surface", List.of(), "a surface at a radius for each direction", List.of(FORMULA, CENTER));
        }

        @Override
        Shape shape(Settings settings) {
            return Shapes.surface(settings.get(FORMULA)::at, centre(settings));
        }
    }
}
