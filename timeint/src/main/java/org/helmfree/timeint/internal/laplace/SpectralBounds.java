package org.helmfree.timeint.internal.laplace;

import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.DataField;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.Probes;
import org.helmfree.timeint.internal.history.Signal;

/** What is known of a task's modes, and of the frequencies in its solution, before any solve. */
final class SpectralBounds {

    /** The first zero of J₀. */
    private static final double BESSEL_ZERO = 2.404825557695773;

    /** The bounds are exact for a box and a ball, whose measures are only computed. */
    private static final double SAFETY = 0.98;

    /** A smooth pulse holds frequencies up to about this many times its root mean square. Empirical. */
    private static final double SPREAD = 2;

    /** The step for differences, relative to the domain's size. */
    private static final double STEP = 1e-6;

    private SpectralBounds() {}

    /**
     * A rate at which every mode of diffusion decays at least, or 0. With u given on the whole boundary, none is slower
     * than that of the bounding box, or, by Faber and Krahn's inequality, of the ball of the same measure.
     */
    static double slowestRate(Task task) {
        Domain domain = task.domain();
        if (domain.isExterior() || !isDirichlet(task)) {
            return 0;
        }
        double box = 0;
        for (int axis = 0; axis < domain.dimension(); axis++) {
            box += Math.pow(Math.PI / (domain.max()[axis] - domain.min()[axis]), 2);
        }
        double ball = domain.dimension() == 2
                ? BESSEL_ZERO * BESSEL_ZERO * Math.PI / domain.measure()
                : Math.pow(Math.PI / Math.cbrt(0.75 * domain.measure() / Math.PI), 2);
        return SAFETY * Math.max(box, ball) * task.equation().laplacianFactor();
    }

    private static boolean isDirichlet(Task task) {
        BoundaryNodes nodes = DataSurvey.evenNodes(task);
        for (int condition = 0; condition < task.boundary().values().size(); condition++) {
            if (Probes.where(nodes, condition).length == 0) {
                return false;
            }
        }
        return nodes.b().maxAbs() == 0;
    }

    /** Every inversion here needs real modes that do not grow. This says why a task may have others, if it may. */
    static Optional<String> objection(Task task) {
        BoundaryNodes nodes = DataSurvey.evenNodes(task);
        Vector a = nodes.a();
        Vector b = nodes.b();
        for (int i = 0; i < nodes.size(); i++) {
            if (a.im(i) != 0 || b.im(i) != 0) {
                return Optional.of("a Robin condition has a complex coefficient");
            }
            if (a.re(i) * b.re(i) < 0) {
                return Optional.of("a Robin condition has a and b of opposite signs, so that u may grow without bound");
            }
        }
        return Optional.empty();
    }

    /**
     * The angular frequency up to which a rule must pass everything. It is judged from the data, since two inversions
     * that both stop short of it would agree with each other and both be wrong.
     */
    static double highestFrequency(Excitation excitation) {
        Task task = excitation.task();
        double highest = 0;
        for (Signal signal : excitation.signals()) {
            highest = Math.max(highest, signal.frequency());
        }
        if (task.equation().timeOrder() == 2) {
            double lowest = Math.PI * task.domain().dimension() / task.domain().size();
            double given = Math.max(wavenumber(task, task.initial()), wavenumber(task, task.velocity()));
            highest = Math.max(highest, Math.sqrt(task.equation().laplacianFactor()) * Math.max(lowest, given));
        }
        return SPREAD * highest;
    }

    /** ‖∇f‖/‖f‖ for data f. */
    private static double wavenumber(Task task, Data data) {
        if (!data.dependsOnSpace()) {
            return 0;
        }
        Points points = Probes.over(task, Probes.INSIDE, 1).points();
        Vector values = data.evaluate(Sample.of(points));
        double step = STEP * task.domain().size();
        double slope = 0;
        for (int axis = 0; axis < points.dimension(); axis++) {
            Points moved = DataField.moved(points, Points.along(axis, points.dimension(), points.size()), step);
            slope = Math.hypot(
                    slope, data.evaluate(Sample.of(moved)).minus(values).norm() / step);
        }
        double wavenumber = slope / values.norm();
        return Double.isFinite(wavenumber) ? wavenumber : 0;
    }
}
