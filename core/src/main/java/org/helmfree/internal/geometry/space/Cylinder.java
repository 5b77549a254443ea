package org.helmfree.internal.geometry.space;

import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.plane.Ellipse;
import org.helmfree.internal.geometry.plane.Loop;

/** A cylinder along z, centred on the origin. */
record Cylinder(double radius, double halfHeight) implements LocalSolid {
    /** A line from (r0, z0) to (r1, z1), turned about the z axis through {@code turn}. */
    private record Turned(double r0, double z0, double r1, double z1, double turn) implements Patch {
        @Override
        public void at(double u, double v, double[] out) {
            double cos = Math.cos(turn * v);
            double sin = Math.sin(turn * v);
            double r = r0 + u * (r1 - r0);
            out[0] = r * cos;
            out[1] = r * sin;
            out[2] = z0 + u * (z1 - z0);
            out[3] = (r1 - r0) * cos;
            out[4] = (r1 - r0) * sin;
            out[5] = z1 - z0;
            out[6] = -turn * r * sin;
            out[7] = turn * r * cos;
            out[8] = 0;
        }

        @Override
        public Topology topology() {
            return r0 == 0 ? Topology.DISC : Topology.TUBE;
        }
    }

    @Override
    public List<Patch> patches() {
        return List.of(
                new Turned(radius, halfHeight, radius, -halfHeight, 2 * Math.PI),
                new Turned(0, -halfHeight, radius, -halfHeight, -2 * Math.PI),
                new Turned(0, halfHeight, radius, halfHeight, 2 * Math.PI));
    }

    @Override
    public List<String> names() {
        return List.of("side", "bottom", "top");
    }

    @Override
    public Bounds bounds() {
        return new Bounds().add(-radius, -radius, -halfHeight).add(radius, radius, halfHeight);
    }

    @Override
    public double volume() {
        return 2 * Math.PI * radius * radius * halfHeight;
    }

    @Override
    public double signedDistance(double x, double y, double z, double reach) {
        return Cuboid.beyond(Norms.of(x, y) - radius, Math.abs(z) - halfHeight, Double.NEGATIVE_INFINITY);
    }

    @Override
    public Optional<Loop> section(double z, double scale, double[] origin) {
        return Optional.of(Loop.of(new Ellipse(origin[0], origin[1], scale * radius, scale * radius)));
    }
}
