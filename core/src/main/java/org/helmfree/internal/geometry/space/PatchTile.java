package org.helmfree.internal.geometry.space;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.BoxTree;
import org.helmfree.internal.geometry.Norms;

/** A small, nearly flat piece of a patch: where searches over a surface start. */
final class PatchTile implements BoxTree.Item {
    private final Patch patch;
    private final double u;
    private final double v;
    private final double side;
    private final double[] middle;
    private final Bounds bounds;

    private PatchTile(Patch patch, double u, double v, double side) {
        this.patch = patch;
        this.u = u;
        this.v = v;
        this.side = side;
        middle = Patches.at(patch, u, v);
        Bounds corners = new Bounds().add(middle[0], middle[1], middle[2]);
        double[] mean = new double[3];
        for (int corner = 0; corner < 4; corner++) {
            double[] at = Patches.at(patch, u + (corner % 2 - 0.5) * side, v + (corner < 2 ? -0.5 : 0.5) * side);
            corners.add(at[0], at[1], at[2]);
            for (int axis = 0; axis < 3; axis++) {
                mean[axis] += (at[axis] - middle[axis]) / 4;
            }
        }
        bounds = corners.widened(Norms.of(mean[0], mean[1], mean[2]));
    }

    /** Each patch cut into {@code count} by {@code count} tiles. */
    static List<PatchTile> cover(List<Patch> patches, int count) {
        List<PatchTile> tiles = new ArrayList<>();
        for (Patch patch : patches) {
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < count; j++) {
                    tiles.add(new PatchTile(patch, (i + 0.5) / count, (j + 0.5) / count, 1.0 / count));
                }
            }
        }
        return tiles;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    Patch patch() {
        return patch;
    }

    double height(PatchWalk.Height height) {
        return height.at(middle[0], middle[1], middle[2]);
    }

    double distance(double x, double y, double z) {
        return Norms.of(x - middle[0], y - middle[1], z - middle[2]);
    }

    /** Whether another tile is within so many diagonals and faces the same way, unlike the far side of a thin wall. */
    boolean isBeside(PatchTile other, double diagonals) {
        double[] normal = Patches.cross(middle);
        double[] theirs = Patches.cross(other.middle);
        return other.distance(middle[0], middle[1], middle[2]) < diagonals * bounds.diagonal()
                && normal[0] * theirs[0] + normal[1] * theirs[1] + normal[2] * theirs[2] > 0;
    }

    double solidAngle(WindingNumber seenFrom) {
        return seenFrom.solidAngle(patch, middle, u, v, side, side);
    }

    PatchWalk walk() {
        return new PatchWalk(patch, u, v);
    }
}
