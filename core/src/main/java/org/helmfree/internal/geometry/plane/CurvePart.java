package org.helmfree.internal.geometry.plane;

import java.util.Arrays;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Frame;

/** Part of a curve, backwards if {@code to < from}. On a closed curve a parameter above 1 goes round again. */
record CurvePart(Curve whole, double from, double to) implements KnownCurve {
    @Override
    public void at(double t, double[] out) {
        double along = t < 0.5 ? from + t * (to - from) : to - (1 - t) * (to - from);
        whole.at(along > 1 ? along - 1 : along, out);
        out[2] *= to - from;
        out[3] *= to - from;
    }

    @Override
    public Curve in(Frame frame) {
        return new CurvePart(Curves.in(whole, frame), from, to);
    }

    @Override
    public double[] joints() {
        double[] all = Curves.joints(whole);
        double[] kept = new double[2 * all.length + 2];
        int count = 1;
        for (int lap = 0; lap < 2; lap++) {
            for (int i = 1; i < all.length; i++) {
                double t = (all[i] + lap - from) / (to - from);
                if (t > 0 && t < 1) {
                    kept[count++] = t;
                }
            }
        }
        kept[count++] = 1;
        Arrays.sort(kept, 0, count);
        return Arrays.copyOf(kept, count);
    }
}
