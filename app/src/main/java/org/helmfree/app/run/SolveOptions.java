package org.helmfree.app.run;

import java.time.Duration;
import org.helmfree.Tolerance;
import org.helmfree.app.cli.Console;
import org.helmfree.app.cli.Deadline;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a solve may spend. */
public final class SolveOptions {
    private static final int MOST_THREADS = 1024;
    private static final int MOST_REPEATS = 1_000_000;

    /** Thirty years: a longer limit would overflow a count of nanoseconds. */
    private static final double MOST_SECONDS = 1e9;

    @Option(names = "--threads", paramLabel = "N", description = "Use N threads (default: one for each processor).")
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--max-time",
            paramLabel = "SECONDS",
            description = "Stop refining after this long, with the best answer so far (default: 100).")
    private @Nullable Double maxTime;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Stop the whole command after this long, whatever it is doing, with exit code 3.")
    private @Nullable Double timeout;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Solve N times from scratch, and report the median time of the later half.")
    private @Nullable Integer repeat;

    /** Refuses values that make no sense. */
    public void check() {
        require("--threads", threads, MOST_THREADS);
        require("--repeat", repeat(), MOST_REPEATS);
        requirePositive("--max-time", maxTime);
        requirePositive("--timeout", timeout);
    }

    private static void requirePositive(String option, @Nullable Double seconds) {
        if (seconds != null && !(seconds > 0)) {
            throw new Refusal(option, Digits.brief(seconds) + " is not a positive time", "give seconds, as in 60");
        }
    }

    private static void require(String option, int count, int most) {
        if (count < 1 || count > most) {
            throw new Refusal(option, count + " is outside the limits", "give a number from 1 to " + most);
        }
    }

    /** The number of threads. */
    public int threads() {
        return threads;
    }

    int repeat() {
        return repeat == null ? 1 : repeat;
    }

    /** Whether the user said how often to solve. */
    public boolean statesRepeat() {
        return repeat != null;
    }

    /** A file's tolerance, with the time limit. */
    public Tolerance limit(Tolerance tolerance) {
        if (maxTime == null) {
            return tolerance;
        }
        return tolerance.within(duration(maxTime));
    }

    /** Starts the clock of the timeout. */
    public Deadline deadline(Console console) {
        return timeout == null ? Deadline.NONE : Deadline.after(duration(timeout), console);
    }

    private static Duration duration(double seconds) {
        return Duration.ofNanos((long) (1e9 * Math.min(seconds, MOST_SECONDS)));
    }
}
