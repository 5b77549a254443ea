package org.helmfree.mfs.internal.fit;

import java.util.List;
import java.util.Optional;
import org.helmfree.Operator;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.mfs.FundamentalSolution;
import org.helmfree.mfs.Kernel;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;

/**
 * What all the layouts tried for one operator share.
 *
 * @param task the problem
 * @param settings the boundary method's
 * @param operator the operator
 * @param kernel its fundamental solution
 * @param targets where the estimate must hold
 * @param tolerance the smallest relative error aimed at so far
 */
record FitContext(Task task, Settings settings, Operator operator, Kernel kernel, Targets targets, double tolerance) {
    /** Solutions that decay by less than this across the domain can resonate in it. Empirical. */
    private static final double LOSSLESS = 0.05;

    /** The square of exp(−this), which the norm of a column takes, is still a normal double: those end at exp(−708). */
    private static final double UNDERFLOW = 300;

    static FitContext of(Task task, Settings settings, Operator operator, Targets targets, double tolerance) {
        var named = settings.find(Mfs.KERNEL);
        List<FundamentalSolution> offered = named.isPresent()
                ? List.of(named.get().provider())
                : task.registry().automatic(FundamentalSolution.KIND);
        int dimension = task.domain().dimension();
        for (FundamentalSolution solution : offered) {
            Optional<Kernel> kernel =
                    solution.kernel(operator, dimension, task.domain().isExterior());
            if (kernel.isPresent()) {
                return new FitContext(task, settings, operator, kernel.get(), targets, tolerance);
            }
        }
        String kind = (task.domain().isExterior() ? "an exterior " : "a bounded ") + dimension + "D domain";
        throw named.isPresent()
                ? settings.refuse(
                        Mfs.KERNEL,
                        "the kernel " + offered.get(0).name() + " does not solve this equation in " + kind,
                        "remove kernel to let the solver choose")
                : settings.refuse(
                        "no kernel on offer solves this equation in " + kind, "add a plugin that provides one");
    }

    FitContext with(Operator other) {
        return of(task, settings, other, targets, tolerance);
    }

    FitContext on(Task other) {
        return new FitContext(other, settings, operator, kernel, targets, tolerance);
    }

    FitContext aimingAt(double relative) {
        return new FitContext(task, settings, operator, kernel, targets, Math.min(tolerance, relative));
    }

    /** Half the length of the drift b. */
    private double halfDrift() {
        double squares = 0;
        for (int axis = 0; axis < task.domain().dimension(); axis++) {
            squares += operator.drift(axis) * operator.drift(axis);
        }
        return Math.sqrt(squares) / 2;
    }

    /** The substitution u = exp(−b·x/2)·v turns Δ + b·∇ + k2 into Δ − λ², with λ² = |b|²/4 − k2. */
    private Complex lambda() {
        return new Operator.Helmholtz(operator.k2().minus(Complex.of(halfDrift() * halfDrift()))).lambda();
    }

    /** Whether the operator's k2 and drift account for its rate, |b|/2 + |λ|, and so are not just the defaults of 0. */
    private boolean statesCoefficients() {
        return 2 * (halfDrift() + lambda().abs()) >= operator.rate();
    }

    /**
     * How fast solutions decay in their slowest direction, Re λ − |b|/2. It is taken as 0 for a kernel that would
     * underflow at the distance at which a layout for that decay may put its sources.
     */
    double decay() {
        double decay = statesCoefficients() ? Math.max(0, lambda().re() - halfDrift()) : 0;
        double size = task.domain().size();
        if (decay * size < UNDERFLOW) {
            return decay;
        }
        double[] far = new double[task.domain().dimension()];
        far[0] = size;
        return kernel.monopoles(Points.of(far), new double[] {size}, null).abs(0) > Math.exp(-UNDERFLOW) ? decay : 0;
    }

    /** Whether solutions take their largest modulus on the boundary. */
    boolean hasMaximumPrinciple() {
        return statesCoefficients() && operator.k2().isReal() && operator.k2().re() <= 0;
    }

    /** What a first layout is designed for. */
    LayoutRequest request(boolean collocation) {
        return new LayoutRequest(task, operator.rate(), decay(), targets, tolerance, collocation);
    }

    /** The length that turns a smooth ∂u/∂n into a change of u. */
    double length() {
        return 1 / Math.max(1, operator.rate());
    }

    /** Whether a constant solves the equation, and may stand at infinity. */
    boolean admitsConstants() {
        return statesCoefficients() && operator.k2().abs() == 0 && !decaysFarAway();
    }

    private boolean decaysFarAway() {
        return task.domain().isExterior() && !kernel.isLogarithmic();
    }

    /** Whether the conditions leave an added constant free. */
    boolean hasFreeConstant() {
        return operator.k2().abs() == 0 && task.boundary().isPureNeumann() && !decaysFarAway();
    }

    /** Whether solutions are waves that the domain holds in. */
    boolean holdsWaves() {
        return !task.domain().isExterior()
                && operator.k2().re() > 0
                && decay() * task.domain().size() < LOSSLESS;
    }
}
