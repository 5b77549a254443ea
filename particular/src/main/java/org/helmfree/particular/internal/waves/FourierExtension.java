package org.helmfree.particular.internal.waves;

import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.dense.Svd;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.specialfunctions.Bessel;

/**
 * The factored map from the waves of one axis to their Chebyshev series on [−1, 1]. The waves' period is longer than
 * the interval, so their sum need not be periodic on it, and the map is ill-conditioned.
 */
final class FourierExtension {
    /** The least ratio of the waves' period to the interval's length. Empirical: a larger one costs waves. */
    private static final double PERIOD = 1.4;

    private final WaveAxis waves;
    private final double[] singular;

    /** A row for each singular value: its left vector, over the Chebyshev terms. */
    private final double[][] analysis;

    /** A column for each singular value: its right vector, over the waves. */
    private final double[][] synthesis;

    /**
     * Factors the map for waves up to a bandwidth, with enough of them to give any function of that bandwidth to an
     * accuracy.
     */
    FourierExtension(double bandwidth, double accuracy, boolean even, boolean odd) {
        int count = (int) Math.ceil(Math.max(terms(bandwidth / 2, accuracy) / 2.0, bandwidth * PERIOD / Math.PI));
        waves = new WaveAxis(0, 1, bandwidth / count, count, even, odd);
        int rows = Math.max(count, (terms(bandwidth, accuracy) + 1) / 2);
        double[][] bessel = new double[count][2 * rows];
        for (int harmonic = 0; harmonic < count; harmonic++) {
            Bessel.jSequence(0, (harmonic + 0.5) * waves.step(), bessel[harmonic]);
        }
        singular = new double[waves.size()];
        analysis = new double[waves.size()][2 * rows];
        synthesis = new double[waves.size()][waves.size()];
        if (even) {
            factor(bessel, 0, 0);
        }
        if (odd) {
            factor(bessel, 1, even ? 1 : 0);
        }
    }

    /** The first n at which (e·x/2n)ⁿ, which bounds J<sub>n</sub>(x), is below the accuracy. */
    private static int terms(double x, double accuracy) {
        int n = (int) Math.ceil(x);
        while (n * Math.log(Math.E * x / (2 * n)) > Math.log(accuracy)) {
            n++;
        }
        return n;
    }

    /** Cosines hold only even Chebyshev terms and sines only odd ones, with Bessel functions as their coefficients. */
    private void factor(double[][] bessel, int parity, int first) {
        int count = waves.count();
        int stride = waves.size() / count;
        double[][] columns = new double[count][bessel[0].length / 2];
        for (int harmonic = 0; harmonic < count; harmonic++) {
            for (int i = 0; i < columns[harmonic].length; i++) {
                double factor = i == 0 && parity == 0 ? 1 : 2;
                columns[harmonic][i] = (i % 2 == 0 ? factor : -factor) * bessel[harmonic][2 * i + parity];
            }
        }
        Svd svd = Svd.ofColumns(columns);
        for (int s = 0; s < count; s++) {
            int index = first + stride * s;
            singular[index] = svd.values()[s];
            for (int i = 0; i < columns[s].length; i++) {
                analysis[index][2 * i + parity] = svd.left()[s][i];
            }
            for (int harmonic = 0; harmonic < count; harmonic++) {
                synthesis[first + stride * harmonic][index] = svd.right()[s][harmonic];
            }
        }
    }

    /** The waves, stretched over an axis of a box. */
    WaveAxis waves(AxisBox box, int axis) {
        double half = box.half(axis);
        return new WaveAxis(box.centre(axis), half, waves.step() / half, waves.count(), waves.cosines(), waves.sines());
    }

    double[] singular() {
        return singular;
    }

    double[][] analysis() {
        return analysis;
    }

    double[][] synthesis() {
        return synthesis;
    }

    /** Whether the damped fit of a Chebyshev series stays within an error and a length of the coefficients. */
    boolean fits(double[] series, double damping, double error, double length) {
        double[] left = new double[Math.max(series.length, analysis[0].length)];
        System.arraycopy(series, 0, left, 0, series.length);
        double square = 0;
        for (int s = 0; s < singular.length; s++) {
            double coefficient =
                    Loops.dot(analysis[s], left) * singular[s] / (singular[s] * singular[s] + damping * damping);
            square += coefficient * coefficient;
            for (int j = 0; j < analysis[s].length; j++) {
                left[j] -= coefficient * singular[s] * analysis[s][j];
            }
        }
        return Loops.dot(left, left) <= error * error && square <= length * length;
    }
}
