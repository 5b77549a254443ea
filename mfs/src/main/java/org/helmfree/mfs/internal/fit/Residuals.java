package org.helmfree.mfs.internal.fit;

import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.Sites;

/**
 * The moduli of the residuals at a layout's checks, in the units of u.
 *
 * @param atChecks each check's
 * @param largest each cell's largest
 * @param effective each cell's largest, less any ripple that dies out before it reaches a target
 */
@SuppressWarnings("ArrayRecordComponent")
record Residuals(double[] atChecks, double[] largest, double[] effective) {
    static Residuals of(Layout layout, Vector residuals) {
        Sites checks = layout.checks();
        double[] weights = checks.nodes().weights();
        double[] atChecks = new double[checks.size()];
        double[] largest = new double[layout.cells()];
        double[] measures = new double[layout.cells()];
        for (int i = 0; i < atChecks.length; i++) {
            int cell = checks.cell(i);
            atChecks[i] = residuals.abs(i);
            largest[cell] = Math.max(largest[cell], atChecks[i]);
            measures[cell] += weights[i];
        }
        double[] effective = largest.clone();
        for (int from = 0, to; from < atChecks.length; from = to) {
            int cell = checks.cell(from);
            to = from + 1;
            while (to < atChecks.length && checks.cell(to) == cell) {
                to++;
            }
            double ripple = layout.ripple(cell);
            if (ripple < 1) {
                double smooth = smoothPart(residuals, weights, from, to, measures[cell]);
                effective[cell] = Math.min(largest[cell], smooth + ripple * largest[cell]);
            }
        }
        return new Residuals(atChecks, largest, effective);
    }

    /** The largest value of the straight line that fits a cell's residuals, from their first two moments. */
    private static double smoothPart(Vector residuals, double[] weights, int from, int to, double measure) {
        double[] re = new double[2];
        double[] im = new double[2];
        double passed = 0;
        for (int i = from; i < to; i++) {
            double share = weights[i] / measure;
            double place = 2 * (passed + share / 2) - 1;
            passed += share;
            re[0] += share * residuals.re(i);
            im[0] += share * residuals.im(i);
            re[1] += 3 * share * place * residuals.re(i);
            im[1] += 3 * share * place * residuals.im(i);
        }
        return Math.hypot(re[0], im[0]) + Math.hypot(re[1], im[1]);
    }
}
