package org.helmfree.mfs.internal.fit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.helmfree.geometry.Points;
import org.helmfree.internal.topology.Vector3;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;

/**
 * A prepared basis's values at the few points where every solve reads its field: the probes, and the samples that show
 * its size. They would otherwise cost more than the solve. Keeping a row changes no result. Thread-safe.
 */
final class KeptRows {
    /** A solve reads fewer points than this at a time, and a picture more. */
    private static final int LARGEST_BATCH = 160;

    /** Room for what a solve reads, which comes first, and some of what the caller does. */
    private static final int MOST = 256;

    private final Map<Vector3, Vector> rows = new ConcurrentHashMap<>();

    static boolean suits(Points points) {
        return points.size() > 0 && points.size() <= LARGEST_BATCH;
    }

    /** A row for each point. They are shared: never write to them. */
    Matrix at(Points points, Function<double[], Vector> compute) {
        double[][] re = new double[points.size()][];
        double[][] im = new double[points.size()][];
        for (int i = 0; i < re.length; i++) {
            Vector3 place = Vector3.at(points, i);
            Vector row = rows.get(place);
            if (row == null) {
                row = compute.apply(points.get(i));
                if (rows.size() < MOST) {
                    rows.put(place, row);
                }
            }
            re[i] = row.re();
            im[i] = row.im();
        }
        return Matrix.of(re, im[0] == null ? null : im);
    }
}
