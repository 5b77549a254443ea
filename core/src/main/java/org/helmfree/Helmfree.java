package org.helmfree;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import org.helmfree.internal.solve.Solve;
import org.helmfree.internal.solve.Threads;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;

/** The solver. Immutable and safe to share between threads; it keeps nothing from one solve to the next. */
public final class Helmfree {
    private final Registry registry;
    private final Threads threads;

    private Helmfree(Registry registry, Threads threads) {
        this.registry = registry;
        this.threads = threads;
    }

    /** With the providers found beside the framework, and a thread for each processor. */
    public static Helmfree create() {
        return create(Registry.discover());
    }

    /** With these providers, and a thread for each processor. */
    public static Helmfree create(Registry registry) {
        return new Helmfree(registry, new Threads(Runtime.getRuntime().availableProcessors(), null));
    }

    /** With more providers. */
    public Helmfree with(Provider... providers) {
        return new Helmfree(registry.with(List.of(providers)), threads);
    }

    /**
     * With the providers of the plugin jars in a folder too. A jar that cannot be loaded is passed over, and listed in
     * the registry's {@link Registry#faults}.
     *
     * @throws ProblemException if there is no such folder, or two providers of a kind have one name
     */
    public Helmfree withPlugins(Path folder) {
        return new Helmfree(registry.withPlugins(folder), threads);
    }

    /** With at most this many threads at work on one solve, the caller's included. Results do not depend on it. */
    public Helmfree withThreads(int count) {
        return new Helmfree(registry, new Threads(count, threads.executor()));
    }

    /** With threads from this executor. Without one, each call starts its own and ends them before it returns. */
    public Helmfree withExecutor(Executor executor) {
        return new Helmfree(registry, new Threads(threads.count(), executor));
    }

    /** The providers on offer. */
    public Registry registry() {
        return registry;
    }

    /**
     * Checks a problem without solving it.
     *
     * @throws ProblemException if it cannot be solved as posed
     */
    public void check(Problem problem) {
        Solve.check(problem, registry);
    }

    /** Solves to {@link Tolerance#DEFAULT}. */
    public Solution solve(Problem problem) {
        return solve(problem, Tolerance.DEFAULT);
    }

    /**
     * Solves to a tolerance. Read the solution's {@link Solution#status}: missing the tolerance is no exception.
     *
     * @throws ProblemException if the problem cannot be solved as posed
     */
    public Solution solve(Problem problem, Tolerance tolerance) {
        return solve(problem, tolerance, Listener.NONE);
    }

    /** Solves to a tolerance, with a listener that sees the progress and may cancel. */
    public Solution solve(Problem problem, Tolerance tolerance, Listener listener) {
        return Solve.run(problem, tolerance, listener, registry, threads, null);
    }

    /** Prepares for {@link Tolerance#DEFAULT}. */
    public PreparedProblem prepare(Problem problem) {
        return prepare(problem, Tolerance.DEFAULT);
    }

    /**
     * Prepares a problem to be solved for many data, which takes somewhat longer than solving it once. Give it data
     * like those to come: the layouts are made for its jumps and peaks.
     *
     * @throws ProblemException if the problem cannot be solved as posed
     */
    public PreparedProblem prepare(Problem problem, Tolerance tolerance) {
        return prepare(problem, tolerance, Listener.NONE);
    }

    /** Prepares with a listener that sees the progress and may cancel. */
    public PreparedProblem prepare(Problem problem, Tolerance tolerance, Listener listener) {
        return new PreparedProblem(problem, tolerance, listener, registry, threads);
    }

    @Override
    public String toString() {
        return "Helmfree with " + registry.all().size() + " providers, on " + threads.count()
                + (threads.count() == 1 ? " thread" : " threads")
                + (threads.executor() == null ? "" : " of the caller's executor");
    }
}
