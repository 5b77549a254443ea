package org.helmfree.particular.internal.waves;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.particular.internal.Approximant;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.particular.internal.tensor.TensorField;
import org.helmfree.solver.Field;

/** A sum of products of cosines and sines. Each is an eigenfunction of Δ, so solving divides it by k2 − |k|². */
public final class PlaneWaveSum implements Approximant {
    private final String origin;
    private final WaveAxis[] axes;
    private final Tensor coefficients;

    /** For each coefficient, its wave's |k|². */
    private final double[] squares;

    /** No wave is resonant if k2 is farther from its |k|² than this. */
    private final double widestResonance;

    /** The origin says how the coefficients were found. */
    PlaneWaveSum(String origin, WaveAxis[] axes, Tensor coefficients) {
        this.origin = origin;
        this.axes = axes;
        this.coefficients = coefficients;
        double[] sums = {0};
        double widest = 0;
        for (WaveAxis axis : axes) {
            double[] longer = new double[sums.length * axis.size()];
            for (int j = 0; j < axis.size(); j++) {
                double k = axis.wavenumber(j);
                for (int i = 0; i < sums.length; i++) {
                    longer[i * axis.size() + j] = sums[i] + k * k;
                }
            }
            sums = longer;
            widest = Math.max(widest, ResonantWave.width(axis, axis.size() - 1));
        }
        squares = sums;
        widestResonance = widest;
    }

    /**
     * Interpolates a sum of products that fades towards the sides of a box.
     *
     * @param samples for each axis, its functions at an even number of {@link AxisBox#midpoints}
     */
    public static Approximant interpolating(AxisBox box, double[][][] samples, Tensor core) {
        WaveAxis[] axes = new WaveAxis[samples.length];
        Tensor spectrum = core;
        for (int axis = 0; axis < axes.length; axis++) {
            int size = samples[axis][0].length;
            axes[axis] = new WaveAxis(box.centre(axis), box.half(axis), Math.PI / box.half(axis), size / 2, true, true);
            double[][] transform = Matrix.of(axes[axis].values(box.coordinates(axis, AxisBox.midpoints(size))))
                    .times(Matrix.of(samples[axis]).transpose())
                    .re();
            for (double[] row : transform) {
                Loops.scale(row, 2.0 / size);
            }
            spectrum = spectrum.along(axis, transform);
        }
        return new PlaneWaveSum("by a Fourier transform", axes, spectrum);
    }

    /** The sum itself. */
    Field source() {
        return new TensorField(axes, coefficients);
    }

    /** The values on {@link AxisBox#grid} of these nodes, at a small share of the cost of as many scattered points. */
    Vector onGrid(AxisBox box, double[][] nodes) {
        Tensor values = coefficients;
        for (int axis = 0; axis < axes.length; axis++) {
            double[] coordinates = box.coordinates(axis, nodes[axis]);
            values = values.along(
                    axis, Matrix.of(axes[axis].values(coordinates)).transpose().re());
        }
        return values.toVector();
    }

    @Override
    public Field solve(Complex k2) {
        Tensor solution = new Tensor(coefficients.isComplex() || !k2.isReal(), coefficients.sizes());
        double[] from = coefficients.data();
        double[] to = solution.data();
        int count = squares.length;
        List<ResonantWave> resonant = new ArrayList<>();
        for (int at = 0; at < count; at++) {
            double re = from[at];
            double im = coefficients.isComplex() ? from[count + at] : 0;
            if (re == 0 && im == 0) {
                continue;
            }
            double gap = k2.re() - squares[at];
            double norm = gap * gap + k2.im() * k2.im();
            if (norm < widestResonance * widestResonance) {
                ResonantWave wave = new ResonantWave(axes, indices(at), new Complex(re, im), new Complex(gap, k2.im()));
                if (wave.isNeeded()) {
                    resonant.add(wave);
                    continue;
                }
            }
            to[at] = (re * gap + im * k2.im()) / norm;
            if (solution.isComplex()) {
                to[count + at] = (im * gap - re * k2.im()) / norm;
            }
        }
        Field regular = new TensorField(axes, solution);
        return resonant.isEmpty() ? regular : regular.plus(ResonantWave.sum(axes, resonant, solution.isComplex()));
    }

    private int[] indices(int at) {
        int[] indices = new int[axes.length];
        for (int axis = 0; axis < axes.length; axis++) {
            indices[axis] = coefficients.index(at, axis);
        }
        return indices;
    }

    @Override
    public String describe() {
        StringBuilder text = new StringBuilder();
        for (WaveAxis axis : axes) {
            text.append(text.length() == 0 ? "" : "×").append(axis.size());
        }
        return text.append(" plane waves, ").append(origin).toString();
    }
}
