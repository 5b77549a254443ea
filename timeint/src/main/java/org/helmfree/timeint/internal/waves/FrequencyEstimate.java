package org.helmfree.timeint.internal.waves;

import java.util.List;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.helmfree.timeint.internal.history.Signal;

/** The frequencies in a signal, from the mean squares of its derivatives: each weighs high ones more than the last. */
final class FrequencyEstimate {
    // These constants are empirical. The estimate only sets the first space, which is then refined.

    private static final int DERIVATIVES = 4;

    /** Where each piece is read, unevenly so that no period is read at one phase only. */
    private static final double[] PLACES = {-0.71, 0.07, 0.59};

    private FrequencyEstimate() {}

    /** The highest angular frequency with a relative amplitude above a tolerance, for functions of these sizes. */
    static double highest(Signal signal, List<Double> sizes, double last, double tolerance) {
        double[] squares = new double[DERIVATIVES + 1];
        double[] edges = signal.edges();
        for (int edge = 1; edge < edges.length; edge++) {
            double width = Math.min(edges[edge], last) - edges[edge - 1];
            if (width > LocalPowers.SHORTEST * last) {
                double[][] powers = LocalPowers.on(signal, edges[edge - 1], edges[edge - 1] + width)
                        .re();
                for (int m = 0; m < powers.length; m++) {
                    add(squares, powers[m], width, sizes.get(m) / sizes.get(0));
                }
            }
        }
        double highest = 0;
        for (int p = 0; p < DERIVATIVES && squares[p] > 0; p++) {
            double frequency = Math.sqrt(squares[p + 1] / squares[p]);
            if (Math.sqrt(squares[p] / squares[0]) > tolerance * Math.pow(frequency, p)) {
                highest = Math.max(highest, frequency);
            }
        }
        return highest;
    }

    /** Adds the integrals of the squares of a polynomial's derivatives over its piece, up to a common factor. */
    private static void add(double[] squares, double[] powers, double width, double size) {
        PolynomialFunction derivative = new PolynomialFunction(powers);
        for (int p = 0; p < squares.length; p++) {
            for (double x : PLACES) {
                double value = size * Math.pow(2 / width, p) * derivative.value(x);
                squares[p] += width * value * value;
            }
            derivative = derivative.polynomialDerivative();
        }
    }
}
