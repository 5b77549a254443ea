package org.helmfree.app.sweep;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.helmfree.Helmfree;
import org.helmfree.app.cli.Deadline;
import org.helmfree.app.cli.TimedOut;
import org.helmfree.app.run.SolveOptions;
import org.helmfree.app.run.Solved;
import org.helmfree.app.run.Solved.Solving;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.text.Refusal;

/** Solves a sweep's runs side by side, and hands them over in order. */
public record Solves(SweepPlan plan, ParsedFile file, Helmfree solver, SolveOptions options, Deadline deadline) {
    /** How many runs each thread may be ahead of the oldest: all that an interruption can lose. */
    private static final int AHEAD = 4;

    /** Makes one run. */
    public interface Runner {
        /** Solves the file as the run's values have changed it, with a solver that has the run's share of threads. */
        Solved solve(int number, ParsedFile varied, Helmfree each);
    }

    /**
     * A run, and whether it ended before the deadline or met its tolerance all the same.
     *
     * @param run empty if the deadline left it without an answer
     */
    private record Outcome(Optional<SweepRun> run, boolean inTime) {
        static final Outcome NONE = new Outcome(Optional.empty(), false);
    }

    /**
     * Solves until the deadline, and returns how many of the runs, from the first, it did not affect.
     *
     * @param mostTogether how many runs may be under way at once
     * @param whole takes those runs
     * @param cutShort takes any later ones that have an answer
     */
    public int run(int[] numbers, int mostTogether, Runner runner, RunSink whole, RunSink cutShort) throws IOException {
        int together = Math.max(1, Math.min(mostTogether, numbers.length));
        Helmfree each = solver.withThreads(Math.max(1, options.threads() / together));
        ExecutorService threads = Executors.newFixedThreadPool(together);
        try {
            Deque<Future<Outcome>> waiting = new ArrayDeque<>();
            int started = 0;
            int done = 0;
            boolean inTime = true;
            while (true) {
                while (inTime && started < numbers.length && waiting.size() < AHEAD * together) {
                    int number = numbers[started++];
                    waiting.add(threads.submit(() -> attempt(number, runner, each)));
                }
                if (waiting.isEmpty()) {
                    return done;
                }
                Outcome outcome = deadline.await(waiting.remove()).orElse(Outcome.NONE);
                inTime &= outcome.inTime;
                done += inTime ? 1 : 0;
                if (outcome.run.isPresent()) {
                    (inTime ? whole : cutShort).accept(outcome.run.get());
                }
            }
        } finally {
            threads.shutdownNow();
        }
    }

    /** Solves a file in the given way, within the limits. */
    public Solved of(ParsedFile varied, Solving solving) {
        return Solved.of(varied, solver, options, deadline, solving);
    }

    private Outcome attempt(int number, Runner runner, Helmfree each) {
        if (deadline.hasPassed()) {
            return Outcome.NONE;
        }
        try {
            SweepRun run = solve(number, runner, each);
            return new Outcome(Optional.of(run), run.status().equals(SweepRun.OK) || !deadline.hasPassed());
        } catch (TimedOut unanswered) {
            return Outcome.NONE;
        }
    }

    private SweepRun solve(int number, Runner runner, Helmfree each) {
        ParsedFile varied = file;
        try {
            varied = file.with(plan.overrides(number));
            return SweepRun.of(number, runner.solve(number, varied, each));
        } catch (Refusal refused) {
            return SweepRun.failed(number, oneLine(refused), varied.problem());
        } catch (TimedOut unanswered) {
            throw unanswered;
        } catch (RuntimeException | OutOfMemoryError failure) {
            return SweepRun.failed(number, "internal error: " + failure, varied.problem());
        }
    }

    /** The causes and fixes of a message, without the excerpts between them. */
    private static String oneLine(Refusal refusal) {
        return String.valueOf(refusal.getMessage())
                .lines()
                .filter(line -> !line.isBlank()
                        && (!line.startsWith(" ") || line.strip().startsWith("fix:")))
                .map(String::strip)
                .collect(Collectors.joining("; "));
    }
}
