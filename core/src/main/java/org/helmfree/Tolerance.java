package org.helmfree;

import java.time.Duration;
import java.util.Optional;
import org.helmfree.internal.text.Notation;

/** How accurate an answer must be, relative to the largest |u|, and how long the solver may try. Immutable. */
public final class Tolerance {
    /** 1e-6. Unlike {@code of(1e-6)}, it accepts the error of any size that the problem pins. */
    public static final Tolerance DEFAULT = new Tolerance(1e-6, false, Duration.ofSeconds(100), Optional.empty());

    private final double relative;
    private final boolean stated;
    private final Duration time;
    private final Optional<Duration> timeout;

    private Tolerance(double relative, boolean stated, Duration time, Optional<Duration> timeout) {
        this.relative = relative;
        this.stated = stated;
        this.time = time;
        this.timeout = timeout;
    }

    /** A relative tolerance, from 1e-15 to 1. */
    public static Tolerance of(double relative) {
        if (!(relative >= 1e-15 && relative <= 1)) {
            throw new ProblemException(
                    "solver.tolerance",
                    "the tolerance " + Notation.format(relative) + " is not between 1e-15, the limit of double"
                            + " precision, and 1",
                    "ask for one such as 1e-8");
        }
        return new Tolerance(relative, true, DEFAULT.time, DEFAULT.timeout);
    }

    /** With another time limit than 100 seconds. At the limit the solver returns the best answer that it has. */
    public Tolerance within(Duration limit) {
        return new Tolerance(relative, stated, limit, timeout);
    }

    /**
     * With a hard limit, at which the solver stops even if it has no answer yet. It then returns its best answer, or
     * throws a {@link ProblemException} with the key {@code solver.timeout}.
     */
    public Tolerance timeout(Duration limit) {
        return new Tolerance(relative, stated, time, Optional.of(limit));
    }

    /** The hard limit, if there is one. */
    public Optional<Duration> timeout() {
        return timeout;
    }

    /** The relative tolerance. */
    public double relative() {
        return relative;
    }

    /** Whether the caller named it, so that pinned sizes must meet it too. */
    public boolean isStated() {
        return stated;
    }

    /** The time limit. */
    public Duration timeLimit() {
        return time;
    }

    @Override
    public String toString() {
        String hard = timeout.isPresent() ? ", with a timeout of " + inWords(timeout.get()) : "";
        return "tolerance " + Notation.format(relative) + (stated ? "" : " (the default)") + " within " + inWords(time)
                + hard;
    }

    private static String inWords(Duration duration) {
        return Notation.format(duration.getSeconds() + duration.getNano() * 1e-9) + " s";
    }
}
