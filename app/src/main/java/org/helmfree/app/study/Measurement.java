package org.helmfree.app.study;

import java.util.Optional;
import org.helmfree.app.study.Reference.Truth;
import org.helmfree.app.sweep.SweepRun;

/**
 * One run of a study. If it failed, it has no truth and its numbers are NaN.
 *
 * @param number its place in the plan
 * @param status that of a sweep's run, or {@link #DIVERGED}
 * @param error its true error
 * @param unknowns the size of its largest linear system
 * @param message why it failed or missed the tolerance, and any warnings
 */
record Measurement(
        int number,
        String status,
        double error,
        double errorEstimate,
        int unknowns,
        double seconds,
        String message,
        Optional<Truth> truth) {
    static final String DIVERGED = "diverged";

    static Measurement failed(SweepRun run) {
        return new Measurement(
                run.number(), run.status(), Double.NaN, Double.NaN, 0, Double.NaN, run.message(), Optional.empty());
    }

    Measurement taking(double time) {
        return new Measurement(number, status, error, errorEstimate, unknowns, time, message, truth);
    }

    /** Whether it neither failed nor diverged. */
    boolean hasAnswer() {
        return truth.isPresent() && !status.equals(DIVERGED);
    }

    /** Whether its error is too small to be told from that of the reference. */
    boolean isUnresolved() {
        return truth.isPresent() && error <= truth.get().floor();
    }

    /** Whether an order can be taken from its error. */
    boolean counts() {
        return hasAnswer() && !isUnresolved();
    }
}
