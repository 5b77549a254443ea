package org.helmfree.internal.boundary;

import java.util.Arrays;
import java.util.Objects;
import org.helmfree.Sample;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Points;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.Places;
import org.helmfree.internal.geometry.domain.BodyDomain;
import org.helmfree.internal.geometry.plane.Edge;
import org.helmfree.internal.geometry.plane.Line;
import org.helmfree.internal.geometry.plane.Loop;
import org.helmfree.internal.search.Chart;

/**
 * Takes points of the boundary out of the frame. A point on a wall along an axis gets the wall's coordinate as typed,
 * so that tests such as {@code x >= 0.6} and values such as {@code sqrt(x - 0.1)} do not hang on rounding.
 */
final class UserCoordinates {
    private final Frame frame;
    private final double size;
    private final double rounding;
    private final double[][] walls;

    UserCoordinates(BodyDomain user, Frame frame) {
        this.frame = frame;
        size = user.size();
        rounding = user.bounds().blur(0);
        walls = new double[user.dimension()][];
        for (int axis = 0; axis < walls.length; axis++) {
            walls[axis] = walls(user, axis);
        }
    }

    private static double[] walls(BodyDomain user, int axis) {
        int most = 0;
        for (Body body : user.bodies()) {
            most += body instanceof Loop loop ? loop.edges().size() : 2;
        }
        double[] found = new double[most];
        int count = 0;
        for (Body body : user.bodies()) {
            if (body instanceof Loop loop) {
                for (Edge edge : loop.edges()) {
                    if (edge.curve() instanceof Line line
                            && (axis == 0 ? line.x0() == line.x1() : line.y0() == line.y1())) {
                        found[count++] = axis == 0 ? line.x0() : line.y0();
                    }
                }
            } else if (!body.partNames().isEmpty()) {
                found[count++] = body.bounds().low(axis);
                found[count++] = body.bounds().high(axis);
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    Frame frame() {
        return frame;
    }

    /** The domain's size, in the user's units. */
    double size() {
        return size;
    }

    /** Framed points with their normals, as the user's data see them. */
    Sample sample(Points points, Points normals) {
        Points left = frame.leave(points);
        for (int axis = 0; axis < walls.length; axis++) {
            double[] values = left.axis(axis);
            for (int i = 0; walls[axis].length > 0 && i < values.length; i++) {
                int found = Arrays.binarySearch(walls[axis], values[i] - rounding);
                int next = found >= 0 ? found : -found - 1;
                if (next < walls[axis].length && walls[axis][next] <= values[i] + rounding) {
                    values[i] = walls[axis][next];
                }
            }
        }
        return Sample.of(left).withNormals(normals).withTime(0);
    }

    /** A chart of the framed boundary, as the user's data see it. */
    Chart leave(Chart framed) {
        return framed.then(sample -> sample(sample.points(), Objects.requireNonNull(sample.normals())));
    }

    /** A framed point, for a message. */
    String format(double[] framed) {
        return Places.format(frame.leave(Points.of(framed)).get(0), size);
    }
}
