package org.helmfree.mfs.internal.outline;

/**
 * A Gaussian filter along a row of sources. A row whose spacings and offsets change smoothly from source to source
 * cancels its own ripple as the trapezoidal rule does; a rough one needs twice the sources for the same accuracy.
 */
final class Smoothing {
    /** The filter's standard deviation, in sources. Empirical: a wider one blurs the grading. */
    private static final double WIDTH = 1.8;

    /** Filtering what the first pass took out, and putting that back, keeps a curve from shrinking. */
    private static final int PASSES = 2;

    private static final int REACH = (int) Math.ceil(7 * WIDTH);
    private static final double[] WEIGHTS = new double[2 * REACH + 1];

    static {
        double sum = 0;
        for (int k = -REACH; k <= REACH; k++) {
            WEIGHTS[k + REACH] = Math.exp(-k * k / (2 * WIDTH * WIDTH));
            sum += WEIGHTS[k + REACH];
        }
        for (int k = 0; k < WEIGHTS.length; k++) {
            WEIGHTS[k] /= sum;
        }
    }

    private Smoothing() {}

    /** Positive values, filtered in their reciprocals so that the small ones, which matter, grow little. */
    static double[] of(double[] values, boolean closed) {
        double[] reciprocals = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            reciprocals[i] = 1 / values[i];
        }
        double[] smooth = filter(reciprocals, closed);
        for (int i = 0; i < values.length; i++) {
            smooth[i] = 1 / smooth[i];
        }
        return smooth;
    }

    /** The ascending ends of steps, filtered. An open row keeps its first and last; a closed one keeps its length. */
    static double[] ends(double[] ends, boolean closed) {
        int count = ends.length - 1;
        double[] steps = new double[count];
        for (int i = 0; i < count; i++) {
            steps[i] = ends[i + 1] - ends[i];
        }
        double[] smooth = new double[count + 1];
        smooth[0] = ends[0];
        double lopsided = 0;
        for (int k = 1; k <= REACH && closed; k++) {
            lopsided += steps[(k - 1) % count] - steps[Math.floorMod(-k, count)];
            smooth[0] += WEIGHTS[REACH + k] * lopsided;
        }
        steps = filter(steps, closed);
        for (int i = 0; i < count; i++) {
            smooth[i + 1] = smooth[i] + steps[i];
        }
        return smooth;
    }

    /** A coordinate of a row of points, filtered so that its slow changes are kept. */
    static double[] curve(double[] values, boolean closed) {
        int count = values.length;
        if (count < 3) {
            return values;
        }
        double[] rest = new double[closed ? count : 2 * count - 2];
        for (int i = 0; i < count; i++) {
            rest[i] = closed ? values[i] : values[i] - values[0] - (values[count - 1] - values[0]) * i / (count - 1);
        }
        for (int i = count; i < rest.length; i++) {
            rest[i] = -rest[rest.length - i];
        }
        for (int pass = 0; pass < PASSES; pass++) {
            double[] slow = filter(rest, true);
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= slow[i];
            }
        }
        double[] smooth = new double[count];
        for (int i = 0; i < count; i++) {
            smooth[i] = values[i] - rest[i];
        }
        return smooth;
    }

    /** An open row is mirrored at its ends. */
    private static double[] filter(double[] values, boolean closed) {
        int count = values.length;
        double[] padded = new double[count + 2 * REACH];
        for (int i = 0; i < padded.length; i++) {
            int j = Math.floorMod(i - REACH, closed ? count : 2 * count);
            padded[i] = values[j < count ? j : 2 * count - 1 - j];
        }
        double[] smooth = new double[count];
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < WEIGHTS.length; k++) {
                smooth[i] += WEIGHTS[k] * padded[i + k];
            }
        }
        return smooth;
    }
}
