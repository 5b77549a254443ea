package org.helmfree.particular.internal.waves;

import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.SourceMisfit;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;

/** Measures plane waves that were fitted on the whole bounding box, on a grid that shares no point with the fit's. */
final class GridCheck {
    /** With fewer nodes than this inside, as in a thin domain, the whole box stands in for it. Empirical. */
    private static final int LEAST_INSIDE = 30;

    /** √2 − 1 of a spacing moves the nodes off those of any symmetric grid. */
    private static final double OFFSET = 0.4142;

    private GridCheck() {}

    /** The residual is the larger of the box's and the domain's. */
    static SourceMisfit measure(Domain domain, Data source, PlaneWaveSum waves, int[] sizes) {
        AxisBox box = AxisBox.around(domain);
        double[][] nodes = new double[sizes.length][];
        double[] weights = {1};
        for (int axis = 0; axis < sizes.length; axis++) {
            nodes[axis] = new double[sizes[axis]];
            double[] sines = new double[sizes[axis]];
            for (int i = 0; i < sizes[axis]; i++) {
                double angle = Math.PI * (i + OFFSET) / sizes[axis];
                nodes[axis][i] = Math.cos(angle);
                sines[i] = Math.sin(angle);
            }
            weights = Tensor.outer(weights, sines);
        }
        Points points = box.grid(nodes);
        Vector values = source.evaluate(Sample.of(points));
        Vector errors = values.minus(waves.onGrid(box, nodes));
        double inBox = meanNorm(errors, weights);
        boolean[] inside = domain.contains(points);
        double[] masked = new double[weights.length];
        int count = 0;
        for (int i = 0; i < inside.length; i++) {
            masked[i] = inside[i] ? weights[i] : 0;
            count += inside[i] ? 1 : 0;
        }
        double[] used = count < LEAST_INSIDE ? weights : masked;
        return new SourceMisfit(Math.max(inBox, meanNorm(errors, used)), meanNorm(values, used));
    }

    private static double meanNorm(Vector values, double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        return SourceMisfit.norm(values, weights) / Math.sqrt(total);
    }
}
