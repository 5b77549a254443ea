package org.helmfree.particular.internal.waves;

import java.util.Arrays;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.particular.internal.tensor.AxisBasis;

/**
 * Cosines, sines or both in turn of x − centre, at the wavenumbers step/2, 3·step/2 and so on. Leaving out 0 spares
 * Poisson's equation a special case. A step of 0 gives the constant.
 *
 * @param count the number of wavenumbers
 * @param half half the length of the interval on which they are used
 */
public record WaveAxis(double centre, double half, double step, int count, boolean cosines, boolean sines)
        implements AxisBasis {
    /** The constant 1 alone. */
    static WaveAxis constant(double centre, double half) {
        return new WaveAxis(centre, half, 0, 1, true, false);
    }

    @Override
    public int size() {
        return cosines && sines ? 2 * count : count;
    }

    public double wavenumber(int index) {
        int harmonic = cosines && sines ? index / 2 : index;
        return (harmonic + 0.5) * step;
    }

    boolean isSine(int index) {
        return !cosines || (sines && index % 2 == 1);
    }

    @Override
    public double[][] values(double[] coordinates) {
        return table(coordinates, false);
    }

    @Override
    public double[][] slopes(double[] coordinates) {
        double[][] rows = table(coordinates, true);
        for (int index = 0; index < rows.length; index++) {
            Loops.scale(rows[index], isSine(index) ? wavenumber(index) : -wavenumber(index));
        }
        return rows;
    }

    /** Each wavenumber's cosine and sine come from the last one's by a rotation. */
    private double[][] table(double[] coordinates, boolean swapped) {
        int points = coordinates.length;
        double[] cos = new double[points];
        double[] sin = new double[points];
        double[] turnCos = new double[points];
        double[] turnSin = new double[points];
        Arrays.fill(cos, 1);
        for (int p = 0; step != 0 && p < points; p++) {
            double angle = step / 2 * (coordinates[p] - centre);
            sin[p] = Math.sin(angle);
            cos[p] = Math.cos(angle);
            turnCos[p] = 1 - 2 * sin[p] * sin[p];
            turnSin[p] = 2 * sin[p] * cos[p];
        }
        double[][] rows = new double[size()][];
        for (int index = 0; index < rows.length; ) {
            if (cosines) {
                rows[index++] = swapped ? sin : cos;
            }
            if (sines) {
                rows[index++] = swapped ? cos : sin;
            }
            if (index < rows.length) {
                double[] nextCos = rotated(cos, turnCos, sin, turnSin, -1);
                sin = rotated(sin, turnCos, cos, turnSin, 1);
                cos = nextCos;
            }
        }
        return rows;
    }

    private static double[] rotated(double[] a, double[] turnCos, double[] b, double[] turnSin, double sign) {
        double[] result = new double[a.length];
        for (int p = 0; p < result.length; p++) {
            result[p] = a[p] * turnCos[p] + sign * b[p] * turnSin[p];
        }
        return result;
    }
}
