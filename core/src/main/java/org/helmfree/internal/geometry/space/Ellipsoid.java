package org.helmfree.internal.geometry.space;

import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.plane.Ellipse;
import org.helmfree.internal.geometry.plane.Loop;

/** An ellipsoid or a ball about the origin, with its radii along x, y and z. */
record Ellipsoid(double a, double b, double c) implements LocalSolid, Patch {
    private static final int MOST_STEPS = 200;

    /** A point on a plane of symmetry is moved this share of a radius off it, where its nearest point is unique. */
    private static final double OFF_PLANE = 1e-18;

    @Override
    public void at(double u, double v, double[] out) {
        double sinTheta = Math.sin(Math.PI * u);
        double cosTheta = Math.cos(Math.PI * u);
        double sinPhi = Math.sin(2 * Math.PI * v);
        double cosPhi = Math.cos(2 * Math.PI * v);
        out[0] = a * sinTheta * cosPhi;
        out[1] = b * sinTheta * sinPhi;
        out[2] = c * cosTheta;
        out[3] = Math.PI * a * cosTheta * cosPhi;
        out[4] = Math.PI * b * cosTheta * sinPhi;
        out[5] = -Math.PI * c * sinTheta;
        out[6] = -2 * Math.PI * a * sinTheta * sinPhi;
        out[7] = 2 * Math.PI * b * sinTheta * cosPhi;
        out[8] = 0;
    }

    @Override
    public Topology topology() {
        return Topology.SPHERE;
    }

    @Override
    public List<Patch> patches() {
        return List.of(this);
    }

    @Override
    public Bounds bounds() {
        return new Bounds().add(-a, -b, -c).add(a, b, c);
    }

    @Override
    public double volume() {
        return 4 * Math.PI / 3 * a * b * c;
    }

    /**
     * The nearest point is the given one scaled by r²/(r² + t) along each radius r, for the t that puts it on the
     * surface. Newton's method climbs to that t from below, in s = t + (least radius)² to keep small values exact.
     */
    @Override
    public double signedDistance(double x, double y, double z, double reach) {
        if (a == b && b == c) {
            return Norms.of(x, y, z) - a;
        }
        double least = Math.min(a, Math.min(b, c));
        double[] radii = {a, b, c};
        double[] point = {x, y, z};
        double[] excess = new double[3];
        double s = 0;
        for (int axis = 0; axis < 3; axis++) {
            point[axis] = Math.max(Math.abs(point[axis]), OFF_PLANE * least);
            excess[axis] = (radii[axis] - least) * (radii[axis] + least);
            s = Math.max(s, radii[axis] * point[axis] - excess[axis]);
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            double square = 0;
            double slope = 0;
            for (int axis = 0; axis < 3; axis++) {
                double share = radii[axis] * point[axis] / (s + excess[axis]);
                square += share * share;
                slope += share * share / (s + excess[axis]);
            }
            double next = s + (Math.sqrt(square) - 1) * square / slope;
            if (!(next > s)) {
                break;
            }
            s = next;
        }
        return (s - least * least)
                * Norms.of(point[0] / (s + excess[0]), point[1] / (s + excess[1]), point[2] / (s + excess[2]));
    }

    @Override
    public Optional<Loop> section(double z, double scale, double[] origin) {
        double shrink = scale * Math.sqrt((c - z) * (c + z)) / c;
        return Optional.of(Loop.of(new Ellipse(origin[0], origin[1], shrink * a, shrink * b)));
    }
}
