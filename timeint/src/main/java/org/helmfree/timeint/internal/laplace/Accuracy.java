package org.helmfree.timeint.internal.laplace;

import org.helmfree.linalg.Vector;

/**
 * What the boundary fits at one node may miss: for each load, the larger of two errors.
 *
 * @param absolute in the units of u
 * @param relative to the size of the fit
 */
record Accuracy(Vector absolute, Vector relative) {

    /** What a load's fit of this size may miss. */
    double allowed(int load, double magnitude) {
        return Math.max(absolute.re(load), relative.re(load) * magnitude);
    }

    Accuracy times(double factor) {
        return new Accuracy(absolute.times(factor), relative.times(factor));
    }

    boolean isMetBy(Transform transform) {
        for (int m = 0; m < absolute.size(); m++) {
            if (transform.errors().re(m) > absolute.re(m)) {
                return false;
            }
        }
        return true;
    }

    /** The least of the relative errors. */
    double tightest() {
        double tightest = 1;
        for (double error : relative.re()) {
            tightest = Math.min(tightest, error);
        }
        return tightest;
    }
}
