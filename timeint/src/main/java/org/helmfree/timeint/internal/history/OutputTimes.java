package org.helmfree.timeint.internal.history;

import java.util.Arrays;
import org.helmfree.solver.Task;

/** The times at which a task wants its answer, and how much an error in the data counts before them. */
public final class OutputTimes {
    /**
     * The share of the first output time from which an error counts in full. Diffusion forgets a brief error, but a
     * wave carries it along. Empirical: smaller shares resolve more of the start, at more pieces and products.
     */
    private static final double DIFFUSED = 0.1;

    private static final double CARRIED = 1e-8;

    private final double[] times;
    private final double early;

    OutputTimes(Task task) {
        times = of(task);
        early = (task.equation().timeOrder() == 1 ? DIFFUSED : CARRIED) * times[0];
    }

    /** All of them, ascending. */
    public static double[] of(Task task) {
        double[] times = new double[task.times().size()];
        for (int n = 0; n < times.length; n++) {
            times[n] = task.times().get(n);
        }
        return times;
    }

    public static double last(Task task) {
        return task.times().get(task.times().size() - 1);
    }

    /** The first that is not before a time, or infinity. */
    double ceiling(double time) {
        int index = countBefore(time);
        return index < times.length ? times[index] : Double.POSITIVE_INFINITY;
    }

    /** The last that is before a time, or 0. */
    double lower(double time) {
        int index = countBefore(time);
        return index > 0 ? times[index - 1] : 0;
    }

    private int countBefore(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }

    /**
     * The weight, up to 1, of an error at a time. Long before the first output an error has too little time to act, so
     * data may even be infinite at time 0, as a flux of 1/√t is.
     */
    double relevance(double time) {
        return Math.min(1, time / early);
    }

    /** Multiplies a table by place and time by the relevance of these times, in place. */
    double[][] weigh(double[][] table, double[] at) {
        for (int n = 0; n < at.length; n++) {
            for (int i = 0; at[n] < early && i < table.length; i++) {
                table[i][n] *= relevance(at[n]);
            }
        }
        return table;
    }
}
