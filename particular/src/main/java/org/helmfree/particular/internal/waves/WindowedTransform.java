package org.helmfree.particular.internal.waves;

import java.util.Arrays;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;

/**
 * The discrete Fourier transform of a source times a window that is 1 on a box and falls to 0 outside it. It is taken
 * by one matrix product for each axis, which costs less than summing the series on the boundary afterwards. The
 * constants are empirical: they trade the width of the ramps against the leakage of the window.
 */
final class WindowedTransform {
    /** Each ramp takes a third of the samples, up to this many. Its spectrum then reaches rounding in half the band. */
    private static final int MAX_RAMP = 44;

    /** The share of the band that the window's own spectrum may take. */
    private static final double WINDOW_BAND = 0.8;

    private final WaveAxis[] axes;
    private final int[] checks;
    private final Tensor spectrum;

    /** The sizes are even. */
    WindowedTransform(Data source, AxisBox box, int[] sizes, double tolerance) {
        axes = new WaveAxis[sizes.length];
        checks = new int[sizes.length];
        double[][] nodes = new double[sizes.length][];
        for (int axis = 0; axis < sizes.length; axis++) {
            int inner = sizes[axis] - 2 * ramp(sizes[axis]);
            double stretch = (double) sizes[axis] / inner;
            nodes[axis] = AxisBox.midpoints(sizes[axis]);
            Loops.scale(nodes[axis], stretch);
            double step = Math.PI / (stretch * box.half(axis));
            axes[axis] = new WaveAxis(box.centre(axis), box.half(axis), step, sizes[axis] / 2, true, true);
            checks[axis] = inner + 9;
        }
        Tensor values = Tensor.of(source.evaluate(Sample.of(box.grid(nodes))), sizes.clone());
        for (int axis = 0; axis < sizes.length && Double.isFinite(values.maxAbs()); axis++) {
            double[][] transform = axes[axis].values(box.coordinates(axis, nodes[axis]));
            double[] window = window(sizes[axis], tolerance);
            for (double[] row : transform) {
                Loops.multiply(row, window);
                Loops.scale(row, 2.0 / sizes[axis]);
            }
            values = values.along(axis, transform);
        }
        spectrum = values;
    }

    private static int ramp(int size) {
        return Math.min(MAX_RAMP, size / 3);
    }

    /** Running sums of the exponential of a semicircle, the bump that is about as narrow in frequency as any can be. */
    private static double[] window(int size, double tolerance) {
        int ramp = ramp(size);
        double sharpness = Math.min(WINDOW_BAND * Math.PI * ramp / 2, 5 - Math.log(tolerance));
        double[] window = new double[size];
        Arrays.fill(window, 1);
        double[] places = AxisBox.midpoints(ramp);
        double[] sums = new double[ramp + 1];
        for (int i = 0; i < ramp; i++) {
            sums[i + 1] = sums[i] + Math.exp(sharpness * (Math.sqrt(1 - places[i] * places[i]) - 1));
        }
        for (int i = 0; i < ramp; i++) {
            window[i] = sums[i + 1] / sums[ramp];
            window[size - 1 - i] = window[i];
        }
        return window;
    }

    boolean isFinite() {
        return Double.isFinite(spectrum.maxAbs());
    }

    PlaneWaveSum waves() {
        return new PlaneWaveSum("by a windowed Fourier transform", axes, spectrum);
    }

    /** The sizes of a grid on the box that sees all the waves. */
    int[] checks() {
        return checks;
    }

    /** The size of the terms in the top tenth of an axis's band. */
    double tail(int axis) {
        double[] profile = spectrum.profile(axis);
        return Vector.of(Arrays.copyOfRange(profile, profile.length * 9 / 10 - 1, profile.length))
                .norm();
    }
}
