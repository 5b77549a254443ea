package org.helmfree.timeint.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.solver.Task;

/**
 * Data as a sum of products φ(x)·θ(t), by Gaussian elimination with complete pivoting on a table of their values. Each
 * φ is a combination of the data at the pivots' times, and each θ of the data at the pivots' places, so both can be
 * read anywhere.
 */
final class CrossApproximation {
    /** Each product costs a right-hand side in every Helmholtz solve. */
    static final int MOST_PRODUCTS = 120;

    private final Data data;
    private final OutputTimes outputs;
    private final double last;
    private final int[] rows = new int[MOST_PRODUCTS];
    private final double[] pivotTimes = new double[MOST_PRODUCTS];
    private final int[] columns = new int[MOST_PRODUCTS];

    /** Each φ at the table's places, and each θ at its times. */
    private final List<double[]> shapes = new ArrayList<>();

    private final List<double[]> factors = new ArrayList<>();
    private final List<Double> sizes = new ArrayList<>();
    private final Probes pivots;

    CrossApproximation(Task task, Data data, Probes places, double[] times, double accuracy) {
        this.data = data;
        this.outputs = new OutputTimes(task);
        this.last = OutputTimes.last(task);
        double[][] table = outputs.weigh(places.read(data, times, last), times);
        while (rank() < MOST_PRODUCTS && eliminate(table, times, accuracy)) {
            task.checkpoint();
        }
        pivots = places.select(Arrays.copyOf(rows, rank()));
    }

    private boolean eliminate(double[][] table, double[] times, double accuracy) {
        int row = 0;
        int column = 0;
        double largest = 0;
        for (int i = 0; i < table.length; i++) {
            double[] values = table[i];
            for (int n = 0; n < values.length; n++) {
                if (Math.abs(values[n]) > largest) {
                    largest = Math.abs(values[n]);
                    row = i;
                    column = n;
                }
            }
        }
        if (largest < Double.MIN_NORMAL || (rank() > 0 && largest <= accuracy * sizes.get(0))) {
            return false;
        }
        double[] factor = new double[times.length];
        for (int n = 0; n < factor.length; n++) {
            factor[n] = table[row][n] / table[row][column];
        }
        double[] shape = new double[table.length];
        for (int i = 0; i < shape.length; i++) {
            shape[i] = table[i][column];
            Loops.add(table[i], -shape[i], factor);
        }
        rows[rank()] = row;
        columns[rank()] = column;
        pivotTimes[rank()] = times[column];
        factors.add(factor);
        shapes.add(shape);
        sizes.add(largest);
        return true;
    }

    /** The number of products. */
    private int rank() {
        return shapes.size();
    }

    /** The largest |φ| of each product; its largest relevant |θ| is 1. */
    List<Double> sizes() {
        return sizes;
    }

    /** The first θ at its pivot: 1 over the {@linkplain OutputTimes#relevance relevance} of that time. */
    double crest() {
        return rank() == 0 ? 1 : 1 / outputs.relevance(pivotTimes[0]);
    }

    /** Every φ. */
    List<Data> shapes() {
        List<Data> result = new ArrayList<>();
        List<double[]> combinations = new ArrayList<>();
        for (int m = 0; m < rank(); m++) {
            double[] weights = new double[m + 1];
            weights[m] = outputs.relevance(pivotTimes[m]);
            for (int l = 0; l < m; l++) {
                Loops.add(weights, -factors.get(l)[columns[m]], combinations.get(l), 0, l + 1);
            }
            combinations.add(weights);
            result.add(
                    data.dependsOnSpace()
                            ? new Snapshots(data, Arrays.copyOf(pivotTimes, m + 1), weights)
                            : Data.of(shapes.get(m)[0]));
        }
        return result;
    }

    /** Every θ, by product and time. */
    double[][] factors(double[] times) {
        double[][] values = pivots.read(data, times, last);
        for (int m = 0; m < values.length; m++) {
            for (int l = 0; l < m; l++) {
                Loops.add(values[m], -shapes.get(l)[rows[m]], values[l]);
            }
            double pivot = shapes.get(m)[rows[m]];
            for (int n = 0; n < times.length; n++) {
                values[m][n] /= pivot;
            }
        }
        return values;
    }

    /** The most by which the products miss the data at other places and times. */
    double miss(Probes places, double[] times) {
        double[] chosen = Arrays.copyOf(pivotTimes, rank());
        double[][] table = outputs.weigh(places.read(data, times, last), times);
        double[][] atPivots = outputs.weigh(places.read(data, chosen, last), chosen);
        double[][] thetas = outputs.weigh(factors(times), times);
        double largest = 0;
        for (int i = 0; i < table.length; i++) {
            double[] phis = atPivots[i];
            for (int m = 0; m < phis.length; m++) {
                for (int l = 0; l < m; l++) {
                    phis[m] -= factors.get(l)[columns[m]] * phis[l];
                }
                Loops.add(table[i], -phis[m], thetas[m]);
            }
            for (double left : table[i]) {
                largest = Math.max(largest, Math.abs(left));
            }
        }
        return largest;
    }
}
