package org.helmfree;

import org.helmfree.internal.solve.Preparation;
import org.helmfree.internal.solve.Solve;
import org.helmfree.internal.solve.Threads;
import org.helmfree.spi.Registry;

/**
 * A problem whose boundary fits stay factored, so that it can be solved quickly for other boundary values, sources,
 * incident fields and initial states. {@link Helmfree#prepare} makes it.
 *
 * <p>Each solution has its own estimate and status, from the same checks as that of a separate solve. It depends on
 * the prepared problem and its own, and not on the order of the calls or on their threads. Safe to share between
 * threads. It holds the factors for as long as it is reachable; its solutions do not.
 */
public final class PreparedProblem {
    private final Problem problem;
    private final Tolerance tolerance;
    private final Registry registry;
    private final Threads threads;
    private final Preparation preparation;

    PreparedProblem(Problem problem, Tolerance tolerance, Listener listener, Registry registry, Threads threads) {
        this.problem = problem;
        this.tolerance = tolerance;
        this.registry = registry;
        this.threads = threads;
        this.preparation = Solve.prepare(problem, tolerance, listener, registry, threads);
    }

    /** The problem that was prepared. */
    public Problem problem() {
        return problem;
    }

    /**
     * Solves any problem to the prepared tolerance. It is quick if the problem {@linkplain Problem#differsOnlyInData
     * differs only in its data} from the prepared one, and these have no jump, kink or narrow peak where that one's had
     * none. Otherwise it takes as long as a separate solve.
     *
     * @throws ProblemException if the problem cannot be solved as posed
     */
    public Solution solve(Problem other) {
        return solve(other, tolerance, Listener.NONE);
    }

    /** The same to another tolerance, with a listener that sees the progress and may cancel. */
    public Solution solve(Problem other, Tolerance wanted, Listener listener) {
        return Solve.run(other, wanted, listener, registry, threads, preparation);
    }

    @Override
    public String toString() {
        return "prepared" + (preparation.isEmpty() ? ", with nothing to share" : "") + ": " + problem;
    }
}
