package org.helmfree.app.study;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Step;
import org.helmfree.Tolerance;
import org.helmfree.app.run.Progress;
import org.helmfree.app.run.Solved;
import org.helmfree.app.study.Reference.Truth;
import org.helmfree.app.sweep.Solves;
import org.helmfree.app.sweep.SweepRun;
import org.helmfree.io.internal.file.ParsedFile;

/**
 * Takes a study's measurements. Runs go one at a time, so that none slows another. They are then solved again in turn,
 * and each keeps its least time, so that the first do not pay for the JVM's warming up.
 */
final class Measurements {
    /** Rounds of timing go on for this long, and there is at least one. Chosen as a wait that nobody minds. */
    private static final double TIMING_SECONDS = 3;

    /** A longer run is timed once: warming up costs a second or two, a small part of it. */
    private static final double LONG_RUN_SECONDS = 10;

    /** As in a solve's own verdict, an answer has diverged once its error is this many times the true field's size. */
    private static final double DIVERGED = 2;

    /** What a run's solution tells beyond what a sweep keeps of it. */
    private record Compared(double error, boolean diverged, int unknowns, Truth truth) {}

    private final Solves solves;
    private final ProblemGroups groups;
    private final Optional<Tolerance> referenceTolerance;
    private final Progress progress;

    /** By problem. Only the one thread that solves uses it at a time. */
    private final Map<Integer, Reference> references = new HashMap<>();

    private final Map<Integer, Compared> compared = new ConcurrentHashMap<>();
    private final List<Measurement> runs = new ArrayList<>();

    Measurements(Solves solves, ProblemGroups groups, Optional<Tolerance> referenceTolerance, Progress progress) {
        this.solves = solves;
        this.groups = groups;
        this.referenceTolerance = referenceTolerance;
        this.progress = progress;
    }

    /** In the plan's order. They end early if the timeout is reached: a run that it cut short would mislead. */
    List<Measurement> take() throws IOException {
        int[] all = solves.plan().runs();
        int whole = solves.run(all, 1, (number, varied, each) -> measure(number, varied), this::add, cutShort -> {});
        if (whole == all.length && !solves.options().statesRepeat()) {
            time();
        }
        return List.copyOf(runs);
    }

    private Reference reference(int number, ParsedFile varied) {
        return references.computeIfAbsent(
                groups.problem(number),
                unseen -> new Reference(solves, varied.problem(), groups.finestTolerance(number), referenceTolerance));
    }

    private Solved measure(int number, ParsedFile varied) {
        Reference reference = reference(number, varied);
        progress.doing("reference");
        reference.prepare(varied, progress);
        progress.doing("run " + (number + 1) + " of " + solves.plan().size());
        Solved solved = solves.of(varied, reference::solve);
        Solution solution = solved.answer().solution();
        try {
            double error = reference.error(varied, solved.readings());
            Truth truth = reference.truth(varied, solved.readings());
            // A formula that is wrong, however badly, does not make the method diverge.
            double least = Math.min(error, solution.errorEstimate());
            boolean diverged = !(least <= DIVERGED * reference.magnitude(solution) + truth.floor());
            int unknowns =
                    solution.steps().stream().mapToInt(Step::unknowns).max().orElse(0);
            compared.put(number, new Compared(error, diverged, unknowns, truth));
        } catch (ProblemException inExact) {
            throw varied.explain(inExact);
        }
        return solved;
    }

    private void add(SweepRun run) {
        if (run.status().equals(SweepRun.FAILED)) {
            runs.add(Measurement.failed(run));
            return;
        }
        Compared found = Objects.requireNonNull(compared.get(run.number()));
        runs.add(new Measurement(
                run.number(),
                found.diverged ? Measurement.DIVERGED : run.status(),
                found.error,
                run.errorEstimate(),
                found.unknowns,
                run.seconds(),
                run.message(),
                Optional.of(found.truth)));
    }

    private void time() throws IOException {
        progress.doing("timing");
        List<Measurement> brief =
                runs.stream().filter(run -> run.seconds() < LONG_RUN_SECONDS).toList();
        int[] numbers = brief.stream().mapToInt(Measurement::number).toArray();
        double round = brief.stream().mapToDouble(Measurement::seconds).sum();
        Solves.Runner again = (number, varied, each) -> solves.of(varied, reference(number, varied)::solve);
        long end = System.nanoTime() + (long) (1e9 * TIMING_SECONDS);
        while (numbers.length > 0 && System.nanoTime() - end < 0 && leavesTimeFor(round)) {
            solves.run(numbers, 1, again, this::keepLeastTime, cutShort -> {});
        }
    }

    /** With as much again to spare, so that better times never cost a study its files. */
    private boolean leavesTimeFor(double seconds) {
        return solves.deadline().left().map(Duration::toMillis).orElse(Long.MAX_VALUE) > 2e3 * seconds;
    }

    private void keepLeastTime(SweepRun again) {
        Measurement first = runs.get(again.number());
        if (again.seconds() < first.seconds()) {
            runs.set(again.number(), first.taking(again.seconds()));
        }
    }
}
