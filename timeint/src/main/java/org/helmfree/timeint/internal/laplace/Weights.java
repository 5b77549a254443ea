package org.helmfree.timeint.internal.laplace;

import java.util.List;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;

/** The weights w, by node, load and time, with which u is the sum of Re(w·K) over the transforms K. */
final class Weights {
    private final List<Load> loads;

    /** Two rows for each node and load, which multiply Re K and Im K; a column for each time. */
    private final double[][] rows;

    Weights(Excitation excitation, int nodes, int times) {
        loads = excitation.loads();
        excitation.task().reserve(2.0 * Double.BYTES * nodes * loads.size() * times);
        rows = new double[2 * nodes * loads.size()][times];
    }

    /** Where a node's and a load's real part stands among the {@link Transforms}; the imaginary part is next. */
    static int index(int node, int load, int loads) {
        return 2 * (node * loads + load);
    }

    private int times() {
        return rows[0].length;
    }

    void set(int node, int load, int time, Complex weight) {
        rows[index(node, load, loads.size())][time] = weight.re();
        rows[index(node, load, loads.size()) + 1][time] = -weight.im();
    }

    /** Sets each load's to weight·θ̂·scale, given the transforms θ̂ of the loads' time factors at the node. */
    void set(int node, int time, Complex weight, List<Complex> factors, double scale) {
        for (int load = 0; load < loads.size(); load++) {
            set(node, load, time, weight.times(factors.get(load)).times(scale));
        }
    }

    private double modulus(int node, int load, int time) {
        double re = rows[index(node, load, loads.size())][time];
        double im = rows[index(node, load, loads.size()) + 1][time];
        return Math.sqrt(re * re + im * im);
    }

    /** For each node and load, the largest modulus over time. */
    double[][] importance() {
        double[][] largest = new double[rows.length / (2 * loads.size())][loads.size()];
        for (int node = 0; node < largest.length; node++) {
            for (int load = 0; load < loads.size(); load++) {
                for (int time = 0; time < times(); time++) {
                    largest[node][load] = Math.max(largest[node][load], modulus(node, load, time));
                }
            }
        }
        return largest;
    }

    /** The most that errors of these sizes, by node and load, can add up to at one time. */
    double worstSum(double[][] errors) {
        double worst = 0;
        for (int time = 0; time < times(); time++) {
            double sum = 0;
            for (int node = 0; node < errors.length; node++) {
                for (int load = 0; load < loads.size(); load++) {
                    sum += modulus(node, load, time) * errors[node][load];
                }
            }
            worst = Math.max(worst, sum);
        }
        return worst;
    }

    /** The coefficients of the {@link Transforms}: imaginary for the loads that are. */
    Matrix coefficients() {
        double[] none = new double[times()];
        double[][] re = new double[rows.length][];
        double[][] im = new double[rows.length][];
        boolean complex = false;
        for (int row = 0; row < rows.length; row++) {
            boolean imaginary = loads.get(row / 2 % loads.size()).imaginary();
            re[row] = imaginary ? none : rows[row];
            im[row] = imaginary ? rows[row] : none;
            complex |= imaginary;
        }
        return Matrix.of(re, complex ? im : null);
    }
}
