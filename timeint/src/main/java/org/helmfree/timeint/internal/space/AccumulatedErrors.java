package org.helmfree.timeint.internal.space;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helmfree.Data;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Task;

/** What small errors of a modal space add up to by the last time: those of its eigenvalues, and of its quadrature. */
public final class AccumulatedErrors {
    /** So many modes are examined. Empirical: an error that two spaces share comes from the shape, and shows in any. */
    private static final int EXAMINED = 6;

    private AccumulatedErrors() {}

    /** The error from the eigenvalues of the modes that carry most of these states. */
    public static SolutionChecks.Omission fromEigenvalues(Task task, ModalSpace space, List<Vector> states) {
        double[] sensitivities = new double[space.size()];
        double[] amplitudes = new double[space.size()];
        for (int i = 0; i < amplitudes.length; i++) {
            for (Vector state : states) {
                amplitudes[i] = Math.max(amplitudes[i], state.abs(i));
            }
            sensitivities[i] = sensitivity(task, space.eigenvalues()[i]);
        }
        double resolved = space.wavenumber() * space.wavenumber();
        int[] chosen = IntStream.range(0, space.size())
                .filter(i -> amplitudes[i] > 0 && space.eigenvalues()[i] <= resolved)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -amplitudes[i] * sensitivities[i]))
                .limit(EXAMINED)
                .mapToInt(Integer::intValue)
                .toArray();
        ModeResiduals residuals = space.residuals(chosen);
        double error = 0;
        for (int j = 0; j < chosen.length; j++) {
            double share = Math.min(2, sensitivities[chosen[j]] * residuals.error(j));
            error = Math.hypot(error, amplitudes[chosen[j]] * share);
        }
        return SolutionChecks.Omission.of(error);
    }

    /** The error from the quadrature and the truncation of narrow details in the initial state and these sources. */
    public static SolutionChecks.Omission fromData(Task task, ModalSpace space, List<Data> sources) {
        Dynamics dynamics = Dynamics.of(task);
        double last = dynamics.lastTime();
        double steady = 0;
        for (Data source : sources) {
            DoubleStream times =
                    source.dependsOnTime() ? task.times().stream().mapToDouble(time -> time) : DoubleStream.of(last);
            steady += space.uncertainty(source) * sensitivity(task, space.eigenvalues()[0])
                    + times.map(time -> space.truncatedField(source, time))
                            .max()
                            .orElse(0);
        }
        double frequency = dynamics.speed() * Math.sqrt(Math.abs(space.eigenvalues()[0]));
        double fromVelocity = task.equation().timeOrder() == 2
                ? space.uncertainty(task.velocity()) * Math.min(last, 1 / frequency)
                : 0;
        return new SolutionChecks.Omission(
                space.uncertainty(task.initial()) + (fromVelocity + steady / dynamics.laplacianFactor()),
                0,
                Optional.of("the source or the initial state has a spot or an edge that is too narrow to be resolved;"
                        + " widen or smooth it, or ask for a larger tolerance"));
    }

    /** The most by which a mode's coordinate changes, relative to its size, for a unit change of its eigenvalue. */
    private static double sensitivity(Task task, double eigenvalue) {
        Dynamics dynamics = Dynamics.of(task);
        double factor = dynamics.laplacianFactor();
        if (task.equation().timeOrder() == 1) {
            return Math.min(factor * dynamics.lastTime(), eigenvalue > 0 ? 1 / eigenvalue : Double.POSITIVE_INFINITY);
        }
        double stiffness = factor * Math.abs(eigenvalue);
        double ringTime = dynamics.ringTime();
        double free = ringTime * Math.min(ringTime, 1 / Math.sqrt(stiffness)) / 2;
        double forced = Math.min(dynamics.lastTime() * ringTime / 2, 1 / stiffness);
        return factor * Math.max(free, forced);
    }
}
