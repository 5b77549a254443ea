package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Points;

/**
 * Consecutive points at which fields are evaluated together.
 *
 * @param from the index of the first among all the points
 */
public record PointBatch(int from, Points points) {
    /** Empirical: enough for fast matrix products, and few enough to keep the matrix of values small. */
    private static final int SIZE = 256;

    public static List<PointBatch> split(Points all) {
        List<PointBatch> batches = new ArrayList<>();
        for (int from = 0; from < all.size(); from += SIZE) {
            batches.add(new PointBatch(from, all.slice(from, Math.min(from + SIZE, all.size()))));
        }
        return batches;
    }
}
