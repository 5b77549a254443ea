package org.helmfree.internal.geometry.space;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.BoxTree;
import org.helmfree.internal.geometry.Norms;
import org.jspecify.annotations.Nullable;

/** A solid known only by the patches that enclose it, and so measured and searched numerically. */
final class PatchSolid implements LocalSolid {
    // The counts are empirical: more tiles and nodes cost time, and find thinner features.

    /** The tiles of all patches together. */
    private static final int TILES = 2304;

    private static final int FEWEST_ALONG = 8;
    private static final int MOST_EXTRA_NODES = 128;

    /** The volume has converged when it changes by less than this share. */
    private static final double CONVERGED = 1e-12;

    /** The normals of a closed surface sum to less than this share of its area. */
    private static final double CLOSED = 1e-3;

    /** A walk has found the foot of a perpendicular if the cosine between the normal and the way to it is above this. */
    private static final double PERPENDICULAR = 0.999;

    private final List<Patch> patches;
    private final List<String> names;
    private final @Nullable StarSurface star;
    private final List<PatchTile> tiles;
    private final BoxTree<PatchTile> tree;
    private final Bounds bounds = new Bounds();
    private final double volume;

    PatchSolid(List<Patch> patches, List<String> names) {
        this.patches = patches;
        this.names = names;
        star = patches.get(0) instanceof StarSurface surface ? surface : null;
        tiles = PatchTile.cover(patches, Math.max(FEWEST_ALONG, (int) Math.sqrt((double) TILES / patches.size())));
        tree = new BoxTree<>(tiles);
        for (int side = 0; side < 6; side++) {
            addExtreme(side / 2, side % 2 == 0 ? 1 : -1);
        }
        volume = convergedVolume();
    }

    private void addExtreme(int axis, int sign) {
        PatchWalk.Height height = (x, y, z) -> sign * new double[] {x, y, z}[axis];
        for (Patch patch : patches) {
            PatchTile lowest = null;
            for (PatchTile tile : tiles) {
                if (tile.patch().equals(patch) && (lowest == null || tile.height(height) < lowest.height(height))) {
                    lowest = tile;
                }
            }
            if (lowest != null) {
                PatchWalk walk = lowest.walk();
                walk.minimise(height, lowest.bounds().diagonal());
                bounds.add(walk.here()[0], walk.here()[1], walk.here()[2]);
            }
        }
    }

    private double convergedVolume() {
        double[] sums = moments(MOST_EXTRA_NODES / 8);
        for (int extra = MOST_EXTRA_NODES / 4; extra <= MOST_EXTRA_NODES; extra *= 2) {
            double before = sums[3];
            sums = moments(extra);
            if (Math.abs(sums[3] - before) <= CONVERGED * Math.abs(before)) {
                break;
            }
        }
        if (!(Norms.of(sums[0], sums[1], sums[2]) < CLOSED * sums[4] && sums[3] > 0)) {
            throw new ProblemException(
                    "",
                    "the patches do not enclose a solid",
                    "leave no gap, and make the cross product of each one's derivatives in u and v point outwards");
        }
        return sums[3];
    }

    /** The three components of the summed normals, the volume and the area. */
    private double[] moments(int extra) {
        double[] sums = new double[5];
        double[] at = new double[9];
        for (Patch patch : patches) {
            for (Patches.Node node : Patches.rule(patch, 0, extra)) {
                patch.at(node.u(), node.v(), at);
                double[] normal = Patches.cross(at);
                for (int axis = 0; axis < 3; axis++) {
                    sums[axis] += node.weight() * normal[axis];
                    sums[3] += node.weight() * normal[axis] * (at[axis] - bounds.middle(axis)) / 3;
                }
                sums[4] += node.weight() * Norms.of(normal[0], normal[1], normal[2]);
            }
        }
        return sums;
    }

    @Override
    public List<Patch> patches() {
        return patches;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double volume() {
        return volume;
    }

    @Override
    public double signedDistance(double x, double y, double z, double reach) {
        Candidates candidates = new Candidates(x, y, z, star == null ? Double.POSITIVE_INFINITY : reach);
        tree.search(x, y, z, candidates);
        double distance = Double.POSITIVE_INFINITY;
        PatchWalk nearest = null;
        for (PatchTile tile : candidates.starts()) {
            PatchWalk walk = tile.walk();
            double reached = walk.approach(x, y, z);
            if (reached < distance) {
                distance = reached;
                nearest = walk;
            }
        }
        boolean inside =
                star == null ? nearest != null && encloses(nearest, distance, x, y, z) : star.beyond(x, y, z) < 0;
        return inside ? -distance : distance;
    }

    /** The normal at the nearest point tells the side only where that point is inside a patch, clear of its edges. */
    private boolean encloses(PatchWalk nearest, double distance, double x, double y, double z) {
        double[] normal = Patches.cross(nearest.here());
        double facing = Patches.facing(nearest.here(), x, y, z) / Norms.of(normal[0], normal[1], normal[2]);
        boolean onSurface = distance <= bounds.blur(CONVERGED);
        if (onSurface || (!nearest.isOnEdge() && Math.abs(facing) > PERPENDICULAR * distance)) {
            return facing > 0;
        }
        return WindingNumber.encloses(tiles, x, y, z);
    }

    /** The tiles that may hold the nearest point. */
    private static final class Candidates implements BoxTree.Search<PatchTile> {
        /** Walks start from no more tiles of a patch than this, which is a limit only near a centre of curvature. */
        private static final int MOST_STARTS = 4;

        /** Tiles within this many diagonals of a start lead to the same nearest point. */
        private static final double SAME_BASIN = 3;

        private final List<PatchTile> tiles = new ArrayList<>();
        private final double x;
        private final double y;
        private final double z;
        private double reach;

        Candidates(double x, double y, double z, double reach) {
            this.x = x;
            this.y = y;
            this.z = z;
            this.reach = reach;
        }

        @Override
        public double reach() {
            return reach;
        }

        @Override
        public void visit(PatchTile tile) {
            tiles.add(tile);
            reach = Math.min(reach, tile.distance(x, y, z));
        }

        List<PatchTile> starts() {
            tiles.removeIf(tile -> tile.bounds().squaredDistance(x, y, z) > reach * reach);
            tiles.sort((one, other) -> Double.compare(one.distance(x, y, z), other.distance(x, y, z)));
            List<PatchTile> starts = new ArrayList<>();
            for (PatchTile tile : tiles) {
                int onPatch = 0;
                boolean covered = false;
                for (PatchTile start : starts) {
                    if (start.patch().equals(tile.patch())) {
                        onPatch++;
                        covered |= start.isBeside(tile, SAME_BASIN);
                    }
                }
                if (!covered && onPatch < MOST_STARTS) {
                    starts.add(tile);
                }
            }
            return starts;
        }
    }
}
