package org.helmfree.internal.geometry.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.plane.Loop;
import org.helmfree.internal.geometry.plane.SegmentOutlines;

/** A box with its low corner at the origin. */
record Cuboid(double width, double depth, double height) implements LocalSolid {
    private record Side(Cuboid box, int axis, boolean isHigh) implements Patch {
        @Override
        public void at(double u, double v, double[] out) {
            int first = (axis + (isHigh ? 1 : 2)) % 3;
            int second = (axis + (isHigh ? 2 : 1)) % 3;
            Arrays.fill(out, 0, 9, 0);
            out[axis] = isHigh ? box.length(axis) : 0;
            out[first] = u * box.length(first);
            out[second] = v * box.length(second);
            out[3 + first] = box.length(first);
            out[6 + second] = box.length(second);
        }

        @Override
        public Topology topology() {
            return Topology.RECTANGLE;
        }
    }

    private double length(int axis) {
        return switch (axis) {
            case 0 -> width;
            case 1 -> depth;
            default -> height;
        };
    }

    @Override
    public List<Patch> patches() {
        List<Patch> sides = new ArrayList<>();
        for (int side = 0; side < 6; side++) {
            sides.add(new Side(this, side / 2, side % 2 == 1));
        }
        return sides;
    }

    @Override
    public List<String> names() {
        return List.of("left", "right", "front", "back", "bottom", "top");
    }

    @Override
    public Bounds bounds() {
        return new Bounds().add(0, 0, 0).add(width, depth, height);
    }

    @Override
    public double volume() {
        return width * depth * height;
    }

    @Override
    public double signedDistance(double x, double y, double z, double reach) {
        return beyond(Math.max(-x, x - width), Math.max(-y, y - depth), Math.max(-z, z - height));
    }

    /** The signed distance from the intersection of three sets whose walls are at right angles, given that from each. */
    static double beyond(double first, double second, double third) {
        double most = Math.max(first, Math.max(second, third));
        return most <= 0 ? most : Norms.of(Math.max(first, 0), Math.max(second, 0), Math.max(third, 0));
    }

    @Override
    public Optional<Loop> section(double z, double scale, double[] origin) {
        return Optional.of(
                SegmentOutlines.rectangle(origin, new double[] {origin[0] + scale * width, origin[1] + scale * depth}));
    }
}
