package org.helmfree.internal.derived;

import java.util.List;
import java.util.stream.IntStream;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/**
 * How large some fields are at a task's samples and seeds, and how much they vary there.
 *
 * @param largest the largest modulus
 * @param variation the largest difference between two values of one field, which no offset changes
 */
public record FieldRange(double largest, double variation) {
    /** No more than this many of the samples are read, and as many seeds. The last samples are spread over the domain. */
    private static final int MOST_SAMPLES = 64;

    /** Measures them. */
    public static FieldRange of(Task task, Fields fields, Seeds details) {
        int count = task.samples().size();
        Points seeds = details.ofValues();
        int few = Math.min(seeds.size(), MOST_SAMPLES);
        int[] some = IntStream.range(0, few).map(i -> i * seeds.size() / few).toArray();
        Points samples = task.samples().slice(Math.max(0, count - MOST_SAMPLES), count);
        Matrix values = fields.evaluate(Points.join(List.of(samples, seeds.select(some))), null);
        double largest = 0;
        double variation = 0;
        for (int f = 0; f < values.columns(); f++) {
            Vector column = values.column(f);
            double[] im = column.im();
            largest = Math.max(largest, column.maxAbs());
            variation = Math.max(variation, Math.hypot(range(column.re()), im == null ? 0 : range(im)));
        }
        return new FieldRange(largest, variation);
    }

    private static double range(double[] values) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return Math.max(0, high - low);
    }
}
