package org.helmfree.particular.internal.waves;

import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.solver.Field;
import org.jspecify.annotations.Nullable;

/**
 * The particular solution of a wave whose |k|² is at or near k2. Along one axis its factor X(x), with X″ = −k²X, is
 * replaced by a W with W″ + (k² + gap)·W = X that stays finite as the gap closes: the beat between X and a free wave or,
 * where X is slow, a power series.
 */
final class ResonantWave {
    /** Dividing by the gap may give this many times the response at resonance. Empirical: more would lose digits. */
    private static final double AMPLIFICATION = 20;

    /** Terms of the series in x for a slow wave, and of that of sinc for the others. */
    private static final int SLOW_TERMS = 22;

    private static final int SINC_TERMS = 5;

    private final int[] indices;
    private final Complex coefficient;
    private final Complex gap;
    private final int axis;
    private final WaveAxis waves;

    /** The gap is k2 − |k|². */
    ResonantWave(WaveAxis[] axes, int[] indices, Complex coefficient, Complex gap) {
        this.indices = indices;
        this.coefficient = coefficient;
        this.gap = gap;
        int best = 0;
        for (int other = 1; other < axes.length; other++) {
            best = width(axes[other], indices[other]) > width(axes[best], indices[best]) ? other : best;
        }
        axis = best;
        waves = axes[best];
    }

    /** The gap below which a wave counts as resonant, if it is solved along this axis. */
    static double width(WaveAxis waves, int index) {
        return (2 * waves.wavenumber(index) + 1 / waves.half()) / (waves.half() * AMPLIFICATION);
    }

    boolean isNeeded() {
        return gap.abs() < width(waves, indices[axis]);
    }

    static Field sum(WaveAxis[] axes, List<ResonantWave> waves, boolean complex) {
        return (points, directions) -> {
            double[][][] values = new double[axes.length][][];
            double[][][] slopes = new double[axes.length][][];
            for (int axis = 0; axis < axes.length; axis++) {
                values[axis] = axes[axis].values(points.axis(axis));
                slopes[axis] = directions == null ? values[axis] : axes[axis].slopes(points.axis(axis));
            }
            Vector sum = Vector.zeros(points.size());
            for (ResonantWave wave : waves) {
                sum = sum.plus(wave.evaluate(points, directions, values, slopes));
            }
            return complex ? sum : Vector.of(sum.re());
        };
    }

    private Vector evaluate(Points points, @Nullable Points directions, double[][][] values, double[][][] slopes) {
        int count = points.size();
        double[] others = new double[count];
        double[] othersSlope = new double[count];
        Arrays.fill(others, 1);
        for (int other = 0; other < indices.length; other++) {
            if (other != axis) {
                Loops.multiply(othersSlope, values[other][indices[other]]);
                for (int p = 0; directions != null && p < count; p++) {
                    othersSlope[p] += others[p]
                            * slopes[other][indices[other]][p]
                            * directions.axis(other)[p];
                }
                Loops.multiply(others, values[other][indices[other]]);
            }
        }
        double k = waves.wavenumber(indices[axis]);
        Complex[] series = k * waves.half() < 1 ? series(k) : null;
        Complex shift =
                series == null ? gap.over(Complex.of(k * k).plus(gap).sqrt().plus(Complex.of(k))) : gap;
        double[] re = new double[count];
        double[] im = new double[count];
        for (int p = 0; p < count; p++) {
            double x = points.axis(axis)[p] - waves.centre();
            Complex[] w = series == null ? beat(k, shift, x) : sum(series, x);
            Complex value = directions == null
                    ? w[0].times(others[p])
                    : w[0].times(othersSlope[p])
                            .plus(w[1].times(others[p] * directions.axis(axis)[p]));
            re[p] = value.re();
            im[p] = value.im();
        }
        return Vector.of(re, im).times(coefficient);
    }

    /** W's Taylor coefficients. */
    private Complex[] series(double k) {
        Complex[] series = new Complex[SLOW_TERMS];
        Arrays.fill(series, Complex.ZERO);
        Complex q2 = gap.plus(Complex.of(k * k));
        int first = waves.isSine(indices[axis]) ? 1 : 0;
        double forcing = first == 1 ? k : 1;
        for (int n = first; n + 2 < SLOW_TERMS; n += 2) {
            double divisor = (n + 1.0) * (n + 2);
            series[n + 2] = Complex.of(forcing).minus(q2.times(series[n])).times(1 / divisor);
            forcing *= -k * k / divisor;
        }
        return series;
    }

    private static Complex[] sum(Complex[] series, double x) {
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (int n = series.length - 1; n >= 0; n--) {
            slope = slope.times(x).plus(value);
            value = value.times(x).plus(series[n]);
        }
        return new Complex[] {value, slope};
    }

    /** (X(kx) − X(qx))/(q² − k²) and its slope, for q = k + shift, with the difference taken analytically. */
    private Complex[] beat(double k, Complex shift, double x) {
        Complex angle = shift.times(x / 2);
        Complex square = angle.times(angle);
        Complex sinc = Complex.ONE;
        Complex cos = Complex.ONE;
        for (int n = 2 * SINC_TERMS; n > 0; n -= 2) {
            sinc = Complex.ONE.minus(square.times(sinc).times(1.0 / (n * (n + 1))));
            cos = Complex.ONE.minus(square.times(cos).times(1.0 / (n * (n - 1))));
        }
        Complex sin = sinc.times(angle);
        double phase = k * x - (waves.isSine(indices[axis]) ? Math.PI / 2 : 0);
        Complex meanSin = cos.times(Math.sin(phase)).plus(sin.times(Math.cos(phase)));
        Complex meanCos = cos.times(Math.cos(phase)).minus(sin.times(Math.sin(phase)));
        Complex mean = Complex.of(k).plus(shift.times(0.5));
        Complex value = sinc.times(meanSin).times(x / 2).over(mean);
        Complex slope = cos.times(meanSin).over(mean).plus(sinc.times(meanCos).times(x));
        return new Complex[] {value, slope.times(0.5)};
    }
}
