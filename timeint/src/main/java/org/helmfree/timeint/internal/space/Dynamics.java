package org.helmfree.timeint.internal.space;

import java.util.List;
import org.helmfree.solver.Task;

/**
 * The constants of a task's equation in time.
 *
 * @param laplacianFactor the diffusivity, or the square of the speed
 * @param damping a wave's factor of u_t
 * @param lastTime the last time wanted; 0 if there is none
 */
public record Dynamics(double laplacianFactor, double damping, double lastTime) {
    public static Dynamics of(Task task) {
        List<Double> times = task.times();
        double last = times.isEmpty() ? 0 : times.get(times.size() - 1);
        return new Dynamics(task.equation().laplacianFactor(), task.equation().dampingRate(), last);
    }

    /** A wave's speed. */
    public double speed() {
        return Math.sqrt(laplacianFactor);
    }

    /** How long a wave's mode rings: until damping has cut it by a factor of e, or until the last time. */
    public double ringTime() {
        return Math.min(lastTime, 2 / Math.abs(damping));
    }

    /** Times at which to sample data, from the last backwards. Their ratio is irrational, so no period hits all. */
    double[] sampleTimes(int count) {
        double[] times = new double[count];
        for (int n = 0; n < count; n++) {
            times[n] = n == 0 ? lastTime : times[n - 1] / Math.sqrt(Math.PI);
        }
        return times;
    }

    /** The nth of some fractions that rise to 1 in unequal steps, so that no period is sampled at one phase only. */
    public static double unevenFraction(int n, int count) {
        return Math.pow((double) n / count, Math.E / 2);
    }
}
