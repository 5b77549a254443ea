package org.helmfree.internal.topology;

import java.util.List;
import org.helmfree.geometry.Points;

/** A point or a direction in space. */
public record Vector3(double x, double y, double z) {
    /** One of some points. In the plane its z is 0. */
    public static Vector3 at(Points points, int index) {
        return new Vector3(
                points.axis(0)[index], points.axis(1)[index], points.dimension() > 2 ? points.axis(2)[index] : 0);
    }

    /** Three numbers from an index on. */
    public static Vector3 of(double[] numbers, int first) {
        return new Vector3(numbers[first], numbers[first + 1], numbers[first + 2]);
    }

    public static Points points(List<Vector3> all) {
        double[][] axes = new double[3][all.size()];
        for (int i = 0; i < all.size(); i++) {
            axes[0][i] = all.get(i).x;
            axes[1][i] = all.get(i).y;
            axes[2][i] = all.get(i).z;
        }
        return Points.ofAxes(axes);
    }

    /** Writes three numbers from an index on. */
    public void write(double[] numbers, int first) {
        numbers[first] = x;
        numbers[first + 1] = y;
        numbers[first + 2] = z;
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** This plus a multiple of another. */
    public Vector3 plus(double factor, Vector3 other) {
        return new Vector3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(factor * x, factor * y, factor * z);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector3 unit() {
        return times(1 / length());
    }

    public double distance(Vector3 other) {
        return plus(-1, other).length();
    }
}
