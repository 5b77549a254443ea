package org.helmfree.io.internal.output.picture;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Solution;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.ComplexPart;
import org.helmfree.io.internal.output.Grid;
import org.helmfree.io.internal.output.Range;
import org.helmfree.io.internal.output.SnapshotSampler;
import org.helmfree.linalg.Vector;

/** Some snapshots of a solution on the grid of a plane. */
public final class SliceField {
    private final Slice slice;
    private final List<Vector> snapshots;

    /** Evaluates the snapshots of these numbers. */
    public SliceField(Slice slice, Solution solution, int[] numbers) {
        this.slice = slice;
        Points points = slice.grid().points();
        moveIntoThinParts(points);
        this.snapshots = SnapshotSampler.sample(solution, slice.inSpace(points), numbers, SnapshotSampler.VALUES);
    }

    /** Where it is. */
    public Slice slice() {
        return slice;
    }

    /** A component of one of the snapshots, counted among those evaluated. */
    public Raster raster(int snapshot, ComplexPart component) {
        return new Raster(
                component.from(snapshots.get(snapshot)), slice.grid().counts().get(0));
    }

    /** The range of a {@link #raster}. */
    public Range range(int snapshot, ComplexPart component) {
        return Range.NONE.with(component.from(snapshots.get(snapshot)));
    }

    /** A fin or a wall may pass between the nodes. Those beside it are then sampled in it, or it would have no colour. */
    private void moveIntoThinParts(Points nodes) {
        boolean[] inside = slice.domain().contains(slice.inSpace(nodes));
        List<Integer> lonely = new ArrayList<>();
        List<double[]> places = new ArrayList<>();
        for (double[] place : besideOutline()) {
            int node = nearestNode(place);
            if (!hasNeighbour(inside, node)) {
                lonely.add(node);
                places.add(place);
            }
        }
        if (places.isEmpty()) {
            return;
        }
        boolean[] usable = slice.domain().contains(slice.inSpace(Points.of(places.toArray(double[][]::new))));
        for (int k = 0; k < usable.length; k++) {
            if (usable[k]) {
                nodes.axis(0)[lonely.get(k)] = places.get(k)[0];
                nodes.axis(1)[lonely.get(k)] = places.get(k)[1];
            }
        }
    }

    /** Points on the outline and just to each side of it, at most half a cell apart. */
    private List<double[]> besideOutline() {
        double aside = 2 * Polylines.DEVIATION * slice.domain().size();
        List<double[]> places = new ArrayList<>();
        for (Points loop : slice.loops()) {
            for (int i = 1; i < loop.size(); i++) {
                double[] from = loop.get(i - 1);
                double dx = loop.axis(0)[i] - from[0];
                double dy = loop.axis(1)[i] - from[1];
                double steps = Math.ceil(2
                        * Math.hypot(
                                dx / slice.grid().spacing(0), dy / slice.grid().spacing(1)));
                for (int step = 0; step < steps; step++) {
                    for (int side = -1; side <= 1; side++) {
                        double shift = side * aside / Math.hypot(dx, dy);
                        places.add(new double[] {
                            from[0] + step / steps * dx - shift * dy, from[1] + step / steps * dy + shift * dx
                        });
                    }
                }
            }
        }
        return places;
    }

    private int nearestNode(double[] place) {
        Grid grid = slice.grid();
        int node = 0;
        for (int axis = 1; axis >= 0; axis--) {
            int count = grid.counts().get(axis);
            long index = Math.round(grid.box().get(axis).share(place[axis]) * (count - 1));
            node = node * count + (int) Math.max(0, Math.min(count - 1, index));
        }
        return node;
    }

    private boolean hasNeighbour(boolean[] inside, int node) {
        int columns = slice.grid().counts().get(0);
        for (int row = Math.max(0, node / columns - 1); row <= node / columns + 1; row++) {
            for (int column = Math.max(0, node % columns - 1); column <= node % columns + 1; column++) {
                if (column < columns && row * columns < inside.length && inside[row * columns + column]) {
                    return true;
                }
            }
        }
        return false;
    }
}
