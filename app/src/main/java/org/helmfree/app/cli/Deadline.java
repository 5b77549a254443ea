package org.helmfree.app.cli;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.helmfree.ProblemException;
import org.helmfree.Tolerance;

/**
 * The time that {@code --timeout} gives a whole command. It has three lines of defence. The solver stops itself at the
 * deadline, with its best answer. Work that has not ended a little later, such as a plugin's endless loop, is left
 * behind on its thread. If the command cannot even say so, as when nobody reads its output, the process is ended.
 */
public final class Deadline implements AutoCloseable {
    /** No limit: all work is done on the calling thread. */
    public static final Deadline NONE = new Deadline(Optional.empty());

    /** For the solver to reach its next checkpoint, and for its answer to be evaluated and written. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    /** For the last message, and again for tidying up. */
    private static final Duration MOMENT = Duration.ofSeconds(1);

    /** The solver is given the time left in multiples of this, since it quotes it in its advice. */
    private static final long TICK_MILLIS = 100;

    /** Work that may be left behind. */
    public interface Work<T> {
        /** Does it. */
        T run() throws IOException;
    }

    private final long start = System.nanoTime();
    private final Optional<Duration> limit;
    private Optional<Thread> watchdog = Optional.empty();

    private Deadline(Optional<Duration> limit) {
        this.limit = limit;
    }

    /** Starts the clock. */
    public static Deadline after(Duration limit, Console console) {
        Deadline deadline = new Deadline(Optional.of(limit));
        if (console.ownsProcess()) {
            deadline.watchdog = Optional.of(started(() -> deadline.endProcess(console)));
        }
        return deadline;
    }

    /** The time left, which is negative once the deadline has passed; empty if there is no limit. */
    public Optional<Duration> left() {
        return limit.map(all -> all.minusNanos(System.nanoTime() - start));
    }

    /** Whether the time is up. */
    public boolean hasPassed() {
        return left().filter(Duration::isNegative).isPresent();
    }

    /** The tolerance of a solve that starts now and must end by the deadline. */
    public Tolerance limit(Tolerance tolerance) {
        return left().map(left -> Math.max(0, left.toMillis()) / TICK_MILLIS + 1)
                .map(ticks -> tolerance.timeout(Duration.ofMillis(ticks * TICK_MILLIS)))
                .orElse(tolerance);
    }

    /** Whether a solve ended so because the time was up before it had an answer. */
    public static boolean caused(ProblemException fault) {
        return fault.key().equals("solver.timeout");
    }

    /**
     * Does some work, and waits for it no longer than the deadline allows.
     *
     * @param when ends the sentence "the timeout was reached ..."
     * @throws TimedOut if it was left behind
     */
    public <T> T run(String when, Work<T> work) throws IOException {
        if (limit.isEmpty()) {
            return work.run();
        }
        FutureTask<T> task = new FutureTask<>(work::run);
        started(task);
        return await(task).orElseThrow(() -> reached(when));
    }

    /** The result of work on another thread; empty, with the work interrupted, if it did not come in time. */
    public <T> Optional<T> await(Future<T> work) throws IOException {
        try {
            long nanos = left().map(left -> left.plus(GRACE).toNanos()).orElse(Long.MAX_VALUE);
            return Optional.of(work.get(nanos, TimeUnit.NANOSECONDS));
        } catch (TimeoutException late) {
            work.cancel(true);
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            work.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("the command was interrupted");
        } catch (ExecutionException failed) {
            Throwables.throwIfUnchecked(Objects.requireNonNull(failed.getCause()));
            throw new IOException(failed.getCause());
        }
    }

    /** Says that the timeout was reached, and when. */
    public TimedOut reached(String when) {
        String seconds = BigDecimal.valueOf(limit.orElseThrow().toNanos(), 9)
                .stripTrailingZeros()
                .toPlainString();
        return new TimedOut("the timeout of " + seconds + " s was reached " + when);
    }

    /** The command has done its work. After the deadline the watchdog stays, since the last words may block too. */
    @Override
    public void close() {
        if (!hasPassed()) {
            watchdog.ifPresent(Thread::interrupt);
        }
    }

    /** Printing and the shutdown hooks, which remove unfinished files, can each block, so neither is waited for. */
    private void endProcess(Console console) {
        try {
            TimeUnit.NANOSECONDS.sleep(
                    left().orElseThrow().plus(GRACE).plus(MOMENT).toNanos());
            String message = "helmfree: " + reached("while printing").getMessage();
            started(() -> console.err().println(message)).join(TICK_MILLIS);
            started(() -> Runtime.getRuntime().exit(ExitCode.TOLERANCE_NOT_MET));
            Thread.sleep(MOMENT.toMillis());
            Runtime.getRuntime().halt(ExitCode.TOLERANCE_NOT_MET);
        } catch (InterruptedException inTime) {
            Thread.currentThread().interrupt();
        }
    }

    private static Thread started(Runnable work) {
        Thread thread = new Thread(work, "helmfree-timeout");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
