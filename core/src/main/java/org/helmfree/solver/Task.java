package org.helmfree.solver;

import java.util.List;
import org.helmfree.Choice;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.spi.Registry;

/**
 * One problem, moved into its {@link Frame}, with the services that solving it takes. Lengths, coefficients and data
 * are all the frame's; times and the values of u are the user's. Thread-safe. The framework implements it.
 */
public interface Task {
    /** The frame, for a method whose parameters are the user's lengths. */
    Frame frame();

    /** The domain as the user gave it. */
    Domain userDomain();

    /** The domain. */
    Domain domain();

    /** The boundary with its conditions. */
    Boundary boundary();

    /** The equation. */
    Equation equation();

    /** u at time 0. */
    Data initial();

    /** ∂u/∂t at time 0. */
    Data velocity();

    /** The times wanted: positive, distinct and ascending. */
    List<Double> times();

    /** The time scheme that the user named, if any. */
    Choice scheme();

    /** Where the estimate must hold. */
    Targets targets();

    /** The targets' points, then some dozens more spread over the domain: where to measure and compare fields. */
    Points samples();

    /** Those of the {@link #samples} that are spread over the domain, whatever the targets are. */
    default Points interiorSamples() {
        Points all = samples();
        return all.slice(targets().points().size(), all.size());
    }

    /** Approximates a source, by the user's method or the best that applies, aiming at a relative residual. */
    Expansion expand(Data source, double tolerance);

    /** The method for particular solutions that the user named, if any. */
    Choice particular();

    /** A first layout for an operator, by the user's boundary method, aimed at a relative tolerance. */
    BoundaryFit fit(Operator operator, Targets targets, double tolerance);

    /**
     * Refines a fit until it meets boundary values to {@code max(absolute, relative·magnitude)}, or stops improving, or
     * the budget is spent. The result is the best found: read its error.
     */
    Fitted refine(BoundaryFit start, BoundaryValues values, double absolute, double relative);

    /** Factors a matrix, which may be overwritten, by the user's dense solver. */
    LeastSquares factor(Matrix matrix, double damping);

    /** The same task with no scheme, particular method or layout named; this one if none is. */
    Task automatic();

    /** The providers on offer. */
    Registry registry();

    /** The solve's threads. */
    Workers workers();

    /**
     * Call before allocating much.
     *
     * @throws BudgetException if that many bytes are not to be had
     */
    void reserve(double bytes);

    /** Whether the time limit has passed. A first approximation should then be finished as cheaply as it can be. */
    boolean isOutOfTime();

    /**
     * Call often in long work. Throws if the solve is cancelled, or if time is up and there is an answer to fall back
     * on.
     */
    void checkpoint();

    /** Reports progress, and is a {@link #checkpoint}. */
    void progress(String stage, int done, int total);
}
