package org.helmfree.io.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Snapshot;
import org.helmfree.Solution;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;

/** Evaluates some of a solution's snapshots at many points, in memory that does not grow with the others. */
public final class SnapshotSampler {
    /** In place of an axis: u itself, not a derivative. */
    public static final int VALUES = -1;

    /** The entries of one block of points by snapshots. */
    private static final int BLOCK_ENTRIES = 1 << 21;

    private SnapshotSampler() {}

    /** For each of the snapshots, u or its derivative along an axis; NaN outside the domain. */
    public static List<Vector> sample(Solution solution, Points points, int[] snapshots, int axis) {
        if (snapshots.length == 1) {
            Snapshot only = solution.snapshot(snapshots[0]);
            Vector values = axis == VALUES ? only.values(points) : only.derivatives(points, axis);
            return List.of(
                    solution.isComplex() && !values.isComplex()
                            ? Vector.of(values.re(), new double[values.size()])
                            : values);
        }
        // Snapshots share their kernels, so all of them together cost little more than one.
        List<Vector> columns = new ArrayList<>();
        for (int k = 0; k < snapshots.length; k++) {
            columns.add(Vector.of(new double[points.size()], solution.isComplex() ? new double[points.size()] : null));
        }
        int block = Math.max(1, BLOCK_ENTRIES / solution.size());
        for (int from = 0; from < points.size(); from += block) {
            Points some = points.slice(from, Math.min(points.size(), from + block));
            Matrix all = axis == VALUES ? solution.values(some) : solution.derivatives(some, axis);
            for (int k = 0; k < snapshots.length; k++) {
                copy(all.column(snapshots[k]), columns.get(k), from);
            }
        }
        return columns;
    }

    private static void copy(Vector part, Vector whole, int at) {
        System.arraycopy(part.re(), 0, whole.re(), at, part.size());
        double[] from = part.im();
        double[] to = whole.im();
        if (from != null && to != null) {
            System.arraycopy(from, 0, to, at, part.size());
        }
    }
}
