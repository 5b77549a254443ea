package org.helmfree.timeint.internal.history;

import org.helmfree.linalg.Complex;
import org.helmfree.numerics.internal.series.Legendre;

/** The time factor of data that do not change: 1 from time 0 on. */
final class UnitStep implements Signal {
    @Override
    public int size() {
        return 1;
    }

    @Override
    public double[] values(double time) {
        return new double[] {1};
    }

    @Override
    public double[] edges() {
        return new double[] {0, Double.POSITIVE_INFINITY};
    }

    @Override
    public double[][][] responses(double[] rates, double[] times) {
        double[][] responses = new double[rates.length][times.length];
        for (int i = 0; i < rates.length; i++) {
            for (int n = 0; n < times.length; n++) {
                responses[i][n] = Legendre.rise(rates[i] * times[n]) / rates[i];
            }
        }
        return new double[][][] {responses};
    }

    @Override
    public Complex[] transform(Complex s) {
        return new Complex[] {Complex.ONE.over(s)};
    }

    @Override
    public double frequency() {
        return 0;
    }

    @Override
    public double peakTime() {
        return 0;
    }
}
