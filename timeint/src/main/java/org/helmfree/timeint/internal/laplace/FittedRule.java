package org.helmfree.timeint.internal.laplace;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.OutputTimes;
import org.helmfree.timeint.internal.history.Signal;

/** A rule for diffusion whose weights come from a {@link ModeFit}. It holds for any data and any number of times. */
final class FittedRule implements InversionRule {
    /** How many responses, by load and time, are held at once. */
    private static final int BLOCK = 4096;

    /** A point feels several modes, whose misfits may add up. Empirical: the factor on the largest of them. */
    static final double SEVERAL_MODES = 1.5;

    /** When to look for the peak of u after that of its data, as shares of the last time. */
    private static final double[] DELAYS = {0, 1e-3, 1e-2, 0.05, 0.2};

    /** Data may be infinite at time 0, so no peak is sought before this share of the first time. */
    private static final double EARLIEST_PEAK = 1e-3;

    private final String name;

    private final ModeFit modes;
    private final Weights weights;
    private final double[][] misfits;
    private double misfit;
    private double worstTime;

    /** Fits the weights for these times, which ascend. */
    FittedRule(String name, ModeFit modes, double[] times) {
        this.name = name;
        this.modes = modes;
        Excitation excitation = modes.excitation();
        int loads = excitation.loads().size();
        weights = new Weights(excitation, nodes().size(), times.length);
        misfits = new double[loads][modes.rates().length];
        int block = Math.max(1, BLOCK / loads);
        for (int first = 0; first < times.length; first += block) {
            excitation.task().checkpoint();
            double[] some = Arrays.copyOfRange(times, first, Math.min(first + block, times.length));
            double[] errors = modes.fit(excitation.responses(modes.rates(), some), weights, first, misfits);
            for (int n = 0; n < errors.length; n++) {
                if (errors[n] >= misfit) {
                    misfit = errors[n];
                    worstTime = some[n];
                }
            }
        }
    }

    /** The error relative to the size of the data. */
    double misfit() {
        return misfit;
    }

    /** The time that has it. */
    double worstTime() {
        return worstTime;
    }

    @Override
    public List<Complex> nodes() {
        return modes.nodes();
    }

    @Override
    public Weights weights() {
        return weights;
    }

    @Override
    public double error(Transforms transforms) {
        double sum = 0;
        for (int m = 0; m < misfits.length; m++) {
            double[] residues = transforms.residues(m, modes.rates());
            double worst = 0;
            for (int i = 0; i < residues.length; i++) {
                worst = Math.max(worst, residues[i] * misfits[m][i]);
            }
            sum += worst;
        }
        return SEVERAL_MODES * sum;
    }

    /** A pulse may have faded by the times wanted, and the tolerance is relative to what it was. */
    @Override
    public double peakBetween(Transforms transforms, double offset) {
        Task task = modes.excitation().task();
        double last = OutputTimes.last(task);
        double earliest = EARLIEST_PEAK * task.times().get(0);
        NavigableSet<Double> times = new TreeSet<>();
        for (Signal signal : modes.excitation().signals()) {
            for (int k = 0; !signal.equals(Signal.STEP) && k < DELAYS.length; k++) {
                times.add(Math.min(last, Math.max(earliest, signal.peakTime()) + DELAYS[k] * last));
            }
        }
        double peak = 0;
        for (double time : times) {
            FittedRule then = new FittedRule(name, modes, new double[] {time});
            peak = Math.max(peak, transforms.peak(then.weights, offset) - then.error(transforms));
        }
        return peak;
    }

    @Override
    public String describe() {
        return name + ", with " + nodes().size() + " Helmholtz solves";
    }
}
