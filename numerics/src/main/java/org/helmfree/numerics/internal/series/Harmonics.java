package org.helmfree.numerics.internal.series;

import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.quadrature.GaussRule;

/** The real circular or spherical harmonics up to a degree, in order of degree, each with a mean square of 1. */
public record Harmonics(int dimension, int degree) {
    /** Turns the sample directions off the axes, along which formulas have their cuts. Any such angle will do. */
    private static final double TURN = 0.3;

    /** The number of harmonics below a degree. */
    public int start(int l) {
        return dimension == 2 ? Math.max(0, 2 * l - 1) : l * l;
    }

    /** The place of the harmonic of degree l with cos mφ; that with sin mφ follows. On the circle, m is l. */
    public int index(int l, int m) {
        return start(l) + (dimension == 2 ? 0 : Math.max(0, 2 * m - 1));
    }

    public int size() {
        return start(degree + 1);
    }

    private int azimuths() {
        return 2 * degree + 1;
    }

    /** Unit vectors at which samples fix the harmonics: an array for each axis. */
    public double[][] directions() {
        int rings = dimension == 2 ? 1 : degree + 1;
        double[][] axes = new double[dimension][rings * azimuths()];
        for (int at = 0; at < axes[0].length; at++) {
            double z = dimension == 2 ? 0 : 2 * GaussRule.of(rings).node(at / azimuths()) - 1;
            double angle = TURN + 2 * Math.PI * (at % azimuths()) / azimuths();
            axes[0][at] = Math.sqrt(1 - z * z) * Math.cos(angle);
            axes[1][at] = Math.sqrt(1 - z * z) * Math.sin(angle);
            if (dimension == 3) {
                axes[2][at] = z;
            }
        }
        return axes;
    }

    /** A row for each of the {@link #directions}, which a row of samples multiplies to give the coefficients. */
    public Matrix analysis() {
        double[][] rows = Matrix.of(directions()).transpose().re();
        for (int at = 0; at < rows.length; at++) {
            double weight = dimension == 2 ? 1 : GaussRule.of(degree + 1).weight(at / azimuths());
            rows[at] = Vector.of(at(rows[at])).times(weight / azimuths()).re();
        }
        return Matrix.of(rows);
    }

    /** The values at a unit vector. */
    public double[] at(double[] unit) {
        return at(unit, new double[dimension])[0];
    }

    /** The values at a unit vector, and their rates of change as it moves with a velocity along the sphere. */
    public double[][] at(double[] unit, double[] velocity) {
        double[][] result = new double[2][size()];
        double[] power = {1, 0};
        double[] rate = {0, 0};
        double norm = 1;
        for (int m = 0; m <= degree; m++) {
            for (int part = 0; part < (m == 0 ? 1 : 2); part++) {
                if (dimension == 2) {
                    result[0][start(m) + part] = norm * power[part];
                    result[1][start(m) + part] = norm * rate[part];
                } else {
                    climb(m, part, norm * power[part], norm * rate[part], unit[2], velocity[2], result);
                }
            }
            rate = new double[] {
                rate[0] * unit[0] - rate[1] * unit[1] + power[0] * velocity[0] - power[1] * velocity[1],
                rate[0] * unit[1] + rate[1] * unit[0] + power[0] * velocity[1] + power[1] * velocity[0]
            };
            power = new double[] {power[0] * unit[0] - power[1] * unit[1], power[0] * unit[1] + power[1] * unit[0]};
            norm *= Math.sqrt((m == 0 ? 2 : 1) * (dimension == 2 ? 1 : (2 * m + 3.0) / (2 * m + 2)));
        }
        return result;
    }

    /** Legendre's recurrence in the degree, from the harmonic whose degree is its order m. */
    private void climb(int m, int part, double first, double firstRate, double z, double zRate, double[][] result) {
        double value = first;
        double rate = firstRate;
        double before = 0;
        double rateBefore = 0;
        double lastFactor = 1;
        for (int l = m; l <= degree; l++) {
            int index = index(l, m) + part;
            result[0][index] = value;
            result[1][index] = rate;
            double factor = Math.sqrt((4.0 * (l + 1) * (l + 1) - 1) / ((l + 1.0) * (l + 1) - m * m));
            double next = factor * (z * value - before / lastFactor);
            double nextRate = factor * (z * rate + zRate * value - rateBefore / lastFactor);
            before = value;
            rateBefore = rate;
            value = next;
            rate = nextRate;
            lastFactor = factor;
        }
    }
}
