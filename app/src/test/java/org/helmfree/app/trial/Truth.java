package org.helmfree.app.trial;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** A specimen's solution v, from a source that is not helmfree. */
final class Truth {
    /** What rounding and cutting off leave of a closed form or a series, relative to its size. */
    private static final double SUMMED = 1e-12;

    /** The probes, as x, y, x, y and so on. */
    final double[] probes;

    final double[] values;

    /** The least and the greatest v in the domain since the start, to about 1% of their difference. */
    final double low;

    final double high;
    final Map<String, Double> fluxes = new TreeMap<>();

    /** NaN if it is not known. */
    double integral = Double.NaN;

    double area;
    double valueDoubt;
    double fluxDoubt;
    double integralDoubt;

    /** The factor by which an error in the data grows. */
    double growth = 1;

    Truth(double[] probes, double[] values, double low, double high) {
        this.probes = probes;
        this.values = values;
        this.low = low;
        this.high = high;
        valueDoubt = SUMMED * largest();
    }

    static Truth of(double[] probes, DoubleBinaryOperator v, double low, double high) {
        double[] values = IntStream.range(0, probes.length / 2)
                .mapToDouble(i -> v.applyAsDouble(probes[2 * i], probes[2 * i + 1]))
                .toArray();
        return new Truth(probes, values, low, high);
    }

    Truth flux(String part, double flux) {
        fluxes.put(part, flux);
        fluxDoubt = Math.max(fluxDoubt, SUMMED * Math.abs(flux));
        return this;
    }

    Truth integral(double integral, double area) {
        this.integral = integral;
        this.area = area;
        integralDoubt = SUMMED * largest() * area;
        return this;
    }

    double largest() {
        return Math.max(Math.abs(low), Math.abs(high));
    }
}
