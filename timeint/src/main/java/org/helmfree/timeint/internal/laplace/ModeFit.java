package org.helmfree.timeint.internal.laplace;

import java.util.Arrays;
import java.util.List;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.OutputTimes;

/**
 * Weights for given nodes, found with no Helmholtz solve. Diffusion is a sum of modes, and one that decays at the rate
 * μ has K(s) = 1/(s + μ). So weights are right if they give every such mode its known response, which is a small
 * least-squares problem over μ, and what they miss bounds the error of the inversion.
 */
final class ModeFit {
    // The constants here are empirical: a finer or wider table of rates misses less of the misfit, and takes longer.

    /** The step in ln μ: several to each wiggle of the misfit. */
    private static final double STEP = 0.08;

    /** Below 1/(this·time), and above this times the largest node, the misfit varies slowly and steps are longer. */
    private static final double CALM = 8;

    private static final int CALM_STRIDE = 8;

    /** Modes beyond these rates, in units of 1/time, behave as the last ones do. */
    private static final double SLOWEST = 1e-3;

    private static final double FASTEST = 1e13;

    /** The misfit at a rate μ is weighted by μ or, where a flux or a source drives u, by μ + this/(last time). */
    private static final double DRIVEN_FLOOR = 3;

    private final Excitation excitation;
    private final List<Complex> nodes;
    private final double[] rates;
    private final double[] emphasis;
    private final Matrix modes;
    private final LeastSquares solver;

    /**
     * Factors the problem.
     *
     * @param accuracy the misfit expected: weights are kept as small as that allows
     */
    ModeFit(Excitation excitation, List<Complex> nodes, double[] rates, double accuracy) {
        Task task = excitation.task();
        this.excitation = excitation;
        this.nodes = nodes;
        this.rates = rates;
        double floor = excitation.isDriven() ? DRIVEN_FLOOR / OutputTimes.last(task) : 0;
        emphasis = new double[rates.length];
        double[][] rows = new double[rates.length][2 * nodes.size()];
        double[][] copy = new double[rates.length][];
        for (int i = 0; i < rates.length; i++) {
            emphasis[i] = rates[i] + floor;
            for (int j = 0; j < nodes.size(); j++) {
                double re = (nodes.get(j).re() + rates[i]) / emphasis[i];
                double im = nodes.get(j).im() / emphasis[i];
                rows[i][2 * j] = re / (re * re + im * im);
                rows[i][2 * j + 1] = -im / (re * re + im * im);
            }
            copy[i] = rows[i].clone();
        }
        modes = Matrix.of(rows);
        solver = task.factor(Matrix.of(copy), Math.max(1e-15, accuracy / 100));
    }

    /** The rates at which to fit, for nodes up to this modulus. */
    static double[] rates(double last, double largestNode) {
        double[] rates = new double[(int) (Math.log(FASTEST / SLOWEST) / STEP) + 1];
        int count = 0;
        for (int k = 0; k < rates.length; ) {
            double rate = SLOWEST / last * Math.exp(k * STEP);
            rates[count++] = rate;
            k += rate * last * CALM < 1 || rate > CALM * largestNode ? CALM_STRIDE : 1;
        }
        return Arrays.copyOf(rates, count);
    }

    Excitation excitation() {
        return excitation;
    }

    List<Complex> nodes() {
        return nodes;
    }

    double[] rates() {
        return rates;
    }

    /**
     * Fits the weights for some times.
     *
     * @param responses by load, rate and time
     * @param first the column of {@code weights} that the first time has
     * @param misfits by load and rate; raised to what these times miss
     * @return for each time, the error relative to the size of the data
     */
    double[] fit(double[][][] responses, Weights weights, int first, double[][] misfits) {
        double[] errors = new double[responses[0][0].length];
        for (int m = 0; m < responses.length; m++) {
            double[][] wanted = new double[rates.length][errors.length];
            for (int i = 0; i < rates.length; i++) {
                for (int n = 0; n < errors.length; n++) {
                    wanted[i][n] = emphasis[i] * responses[m][i][n];
                }
            }
            Matrix found = solver.solve(Matrix.of(wanted));
            double[][] given = modes.times(found).re();
            double[] worst = new double[errors.length];
            for (int i = 0; i < rates.length; i++) {
                double largest = 0;
                for (int n = 0; n < errors.length; n++) {
                    double misfit = Math.abs(given[i][n] - emphasis[i] * responses[m][i][n]);
                    worst[n] = Math.max(worst[n], misfit);
                    largest = Math.max(largest, misfit);
                }
                misfits[m][i] = Math.max(misfits[m][i], largest / emphasis[i]);
            }
            for (int n = 0; n < errors.length; n++) {
                errors[n] += excitation.loads().get(m).share() * worst[n];
                for (int j = 0; j < nodes.size(); j++) {
                    weights.set(j, m, first + n, new Complex(found.re()[2 * j][n], -found.re()[2 * j + 1][n]));
                }
            }
        }
        return errors;
    }
}
