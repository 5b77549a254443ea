package org.helmfree.timeint.internal.laplace;

import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Domain;
import org.helmfree.internal.resolvent.Forcing;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.OutputTimes;

/**
 * Data inside the domain, expanded once for all the Helmholtz solves.
 *
 * @param role what they are
 * @param expansion their approximation
 */
record InteriorData(Role role, Expansion expansion) {
    /** Empirical: the ratio of peak to root mean square of a residual that has had no time to spread. */
    private static final double CREST = 10;

    /** What data inside the domain can be. */
    enum Role {
        INITIAL("initial.u"),
        VELOCITY("initial.velocity"),
        SOURCE("equation.source");

        private final String key;

        Role(String key) {
            this.key = key;
        }
    }

    static InteriorData of(Task task, Role role, Data data, double tolerance) {
        try {
            return new InteriorData(role, task.expand(data, tolerance));
        } catch (ProblemException fault) {
            throw fault.key().isEmpty() ? fault.under(role.key) : fault;
        }
    }

    /** Adds its term to the right side of the equation for a {@link Transform}. */
    Forcing addTo(Forcing forcing, Equation equation, Complex s) {
        Complex factor = switch (role) {
            case INITIAL -> Transform.symbol(equation, s);
            case VELOCITY -> s;
            case SOURCE -> Complex.ONE;
        };
        return factor.abs() == 0
                ? forcing
                : forcing.plusSource(expansion, factor.times(-1 / equation.laplacianFactor()));
    }

    /**
     * The error in u that a unit root-mean-square error in these data may cause.
     *
     * @param response the largest ratio seen of a solution to its source, which weak cooling makes large
     */
    double gain(Task task, double response) {
        double last = OutputTimes.last(task);
        if (task.equation().timeOrder() == 2) {
            return switch (role) {
                case INITIAL -> CREST;
                case VELOCITY -> last;
                case SOURCE -> last * last / 2;
            };
        }
        Domain domain = task.domain();
        double diffusivity = task.equation().laplacianFactor();
        if (role == Role.INITIAL) {
            // The heat kernel's L² norm bounds a point's value by the residual's L² norm.
            double spread = Math.pow(8 * Math.PI * diffusivity * task.times().get(0), domain.dimension() / 4.0);
            return Math.max(1, Math.min(CREST, Math.sqrt(domain.measure()) / spread));
        }
        // The steady response to a unit source, in a slab as wide as the domain.
        double slab = domain.size() * domain.size() / (8 * diffusivity);
        return task.boundary().isPureNeumann() ? last : Math.min(last, Math.max(slab, response));
    }

    /** With a residual below the target if that can be had; never a worse one. */
    InteriorData refined(double target) {
        double residual = expansion.residual();
        Optional<Expansion> finer = residual > target ? expansion.refine(target) : Optional.empty();
        return finer.isPresent() && finer.get().residual() < residual ? new InteriorData(role, finer.get()) : this;
    }
}
