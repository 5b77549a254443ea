package org.helmfree.internal.data;

import java.util.Arrays;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Field;
import org.jspecify.annotations.Nullable;

/**
 * Given data as a field, with derivatives by finite differences of order eight.
 *
 * @param data in the frame
 * @param length about the length over which the data change; the step shrinks where they change faster
 */
public record DataField(Data data, double length) implements Field {
    private static final double[] ORDER_8 = {4.0 / 5, -1.0 / 5, 4.0 / 105, -1.0 / 280};
    private static final double[] ORDER_6 = {3.0 / 4, -3.0 / 20, 1.0 / 60, 0};

    /** The first step, as a share of the length: at this, rounding and truncation are both near 1e-14. */
    private static final double STEP = 1.0 / 32;

    /** The two orders differ by less than this, relatively, only where the higher is right to rounding. */
    private static final double AGREEMENT = 1e-10;

    private static final int ATTEMPTS = 7;

    @Override
    public Vector evaluate(Points points, @Nullable Points directions) {
        if (directions == null) {
            return data.evaluateFinite(Sample.of(points));
        }
        double[] re = new double[points.size()];
        double[] im = new double[points.size()];
        double[] doubt = new double[points.size()];
        Arrays.fill(doubt, Double.POSITIVE_INFINITY);
        double step = STEP * length;
        boolean settled = !data.dependsOnSpace();
        for (int attempt = 0; attempt < ATTEMPTS && !settled; attempt++, step /= 4) {
            Vector high = Vector.zeros(re.length);
            Vector low = Vector.zeros(re.length);
            for (int k = 0; k < ORDER_8.length; k++) {
                double reach = (k + 1) * step;
                Vector change = shifted(points, directions, reach).minus(shifted(points, directions, -reach));
                high = high.plus(ORDER_8[k] / step, change);
                low = low.plus(ORDER_6[k] / step, change);
            }
            settled = keepBetter(high, high.minus(low), re, im, doubt);
        }
        if (!settled) {
            keepOneSided(points, directions, step, re, im, doubt);
        }
        return Vector.of(re, data.isComplex() ? im : null);
    }

    /** Keeps each derivative that is less in doubt than the one before, and says whether all are settled. */
    private static boolean keepBetter(Vector found, Vector gap, double[] re, double[] im, double[] doubt) {
        double largest = 0;
        double worst = 0;
        for (int i = 0; i < re.length; i++) {
            if (gap.abs(i) < doubt[i]) {
                doubt[i] = gap.abs(i);
                re[i] = found.re(i);
                im[i] = found.im(i);
            }
            largest = Math.max(largest, Math.abs(re[i]) + Math.abs(im[i]));
            worst = Math.max(worst, doubt[i]);
        }
        return worst <= AGREEMENT * largest;
    }

    /** For points beside which the data are undefined on one side. */
    private void keepOneSided(Points points, Points directions, double step, double[] re, double[] im, double[] doubt) {
        Vector centre = evaluate(points, null);
        for (double reach : new double[] {step, -step}) {
            Vector found = centre.times(-1.5)
                    .plus(2, shifted(points, directions, reach))
                    .plus(-0.5, shifted(points, directions, 2 * reach))
                    .times(1 / reach);
            for (int i = 0; i < re.length; i++) {
                if (Double.isInfinite(doubt[i]) && Double.isFinite(found.abs(i))) {
                    re[i] = found.re(i);
                    im[i] = found.im(i);
                }
            }
        }
    }

    private Vector shifted(Points points, Points directions, double reach) {
        return data.evaluate(Sample.of(moved(points, directions, reach)));
    }

    /** The points, each moved along its direction. */
    public static Points moved(Points points, Points directions, double reach) {
        double[][] axes = new double[points.dimension()][];
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis] = Vector.of(points.axis(axis))
                    .plus(reach, Vector.of(directions.axis(axis)))
                    .re();
        }
        return Points.ofAxes(axes);
    }
}
