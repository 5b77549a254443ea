package org.helmfree.internal.solve;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.helmfree.Listener;
import org.helmfree.ProblemException;
import org.helmfree.Tolerance;
import org.helmfree.internal.text.Notation;
import org.helmfree.solver.BudgetException;
import org.jspecify.annotations.Nullable;

/** The time and memory that one solve may take, and whether it has been cancelled. */
final class Budget {
    /** The share of the heap that one allocation may take: the collector needs the rest to move it. */
    private static final double LARGEST_SHARE = 0.6;

    /** The share of the heap that may be in use after an allocation. */
    private static final double TOTAL_SHARE = 0.8;

    private static final double MEBIBYTE = 1 << 20;

    /** The share of the time after which a first answer gives way to a rougher one. */
    private static final double FIRST_SHARE = 0.9;

    private final long start = System.nanoTime();
    private final double limit;
    private final double timeout;
    private volatile Listener listener;
    private final Thread caller = Thread.currentThread();
    private volatile @Nullable Budget lender;
    private volatile boolean answered;
    private volatile boolean hasFallback;
    private volatile boolean closing;
    private volatile boolean ended;

    Budget(Tolerance tolerance, Listener listener) {
        this.timeout = tolerance.timeout().map(Budget::inSeconds).orElse(Double.POSITIVE_INFINITY);
        this.limit = Math.min(timeout, inSeconds(tolerance.timeLimit()));
        this.listener = listener;
    }

    /** A budget that stops work when this one would, until it is ended. */
    Budget lend() {
        Budget lent = new Budget(Tolerance.DEFAULT, Listener.NONE);
        lent.lender = this;
        return lent;
    }

    private static double inSeconds(Duration duration) {
        return TimeUnit.NANOSECONDS.convert(duration) * 1e-9;
    }

    double seconds() {
        return (System.nanoTime() - start) * 1e-9;
    }

    boolean isOutOfTime() {
        return !ended && seconds() > limit;
    }

    /** Says whether there is an answer to fall back on, so that work may be abandoned when time is up. */
    void answered(boolean now) {
        answered = now;
    }

    boolean isAnswered() {
        return answered;
    }

    /** Says whether a rougher first answer can be made in place of the one under way, should time run short. */
    void hasFallback(boolean now) {
        hasFallback = now;
    }

    /** Whether so little time is left that only a rough first answer can come in time. */
    boolean isShort() {
        return seconds() > FIRST_SHARE * limit;
    }

    /** Throws the refusal of a solve that has no answer, if the hard limit has passed. */
    void refuseIfTimedOut() {
        if (seconds() > timeout) {
            throw new ProblemException(
                    "solver.timeout",
                    "the timeout of " + Notation.format(timeout) + " s was reached before there was any answer",
                    "allow more time (--timeout), or ask for a looser tolerance");
        }
    }

    /** Does work on an answer in hand. No limit interrupts it: it must watch {@link #isOutOfTime} and cut itself short. */
    <T> T close(Supplier<T> work) {
        closing = true;
        try {
            return work.get();
        } finally {
            closing = false;
        }
    }

    /** The solve is over. Its solution is evaluated without limits. */
    void end() {
        ended = true;
        lender = null;
        listener = Listener.NONE;
    }

    void checkpoint() {
        Budget outer = lender;
        if (outer != null) {
            outer.checkpoint();
        }
        if (ended || outer != null) {
            return;
        }
        if (caller.isInterrupted() || listener.isCancelled()) {
            throw new CancellationException("the solve was cancelled");
        }
        if (!closing && (seconds() > (answered ? limit : timeout) || (hasFallback && isShort()))) {
            throw outOfTime();
        }
    }

    BudgetException outOfTime() {
        return new BudgetException(
                "the time limit of " + Notation.format(limit) + " s was reached",
                "allow more time (" + (limit < timeout ? "--max-time" : "--timeout")
                        + "), or ask for a looser tolerance");
    }

    void progress(String stage, int done, int total) {
        listener.progress(stage, done, total);
        checkpoint();
    }

    void reserve(double bytes) {
        Runtime runtime = Runtime.getRuntime();
        if (bytes < MEBIBYTE) {
            return;
        }
        if (bytes <= LARGEST_SHARE * runtime.maxMemory()) {
            if (fits(bytes, runtime)) {
                return;
            }
            runtime.gc();
            if (fits(bytes, runtime)) {
                return;
            }
        }
        throw outOfMemory("about " + Math.round(bytes / MEBIBYTE) + " MiB more");
    }

    private static boolean fits(double bytes, Runtime runtime) {
        return runtime.totalMemory() - runtime.freeMemory() + bytes <= TOTAL_SHARE * runtime.maxMemory();
    }

    static BudgetException outOfMemory(String need) {
        long heap = Math.round(Runtime.getRuntime().maxMemory() / MEBIBYTE);
        return new BudgetException(
                "the next step needs " + need + ", past the memory limit of a " + heap + " MiB heap",
                "give Java more memory (JAVA_OPTS=-Xmx8g), or ask for a looser tolerance");
    }
}
