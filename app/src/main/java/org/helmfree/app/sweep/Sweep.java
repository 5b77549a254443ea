package org.helmfree.app.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.helmfree.Helmfree;
import org.helmfree.app.cli.Console;
import org.helmfree.app.cli.Deadline;
import org.helmfree.app.cli.OnInterrupt;
import org.helmfree.app.cli.OutputFiles;
import org.helmfree.app.cli.ProblemOptions;
import org.helmfree.app.run.Progress;
import org.helmfree.app.run.SolveOptions;
import org.helmfree.app.run.Terminal;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.text.Refusal;

/** {@code solve --sweep}: streams rows as runs finish, keeps them so as to resume, and writes the files at the end. */
public final class Sweep {
    private static final String RESUMES = ": the same command resumes the sweep";

    private final SweepPlan plan;
    private final ParsedFile file;
    private final Solves solves;
    private final Families families;
    private final Console console;
    private final Tally tally = new Tally();

    /** Reads the problem, and refuses a sweep that could not start. */
    public Sweep(
            List<String> sweeps,
            String shard,
            ProblemOptions input,
            Helmfree solver,
            SolveOptions options,
            Deadline deadline,
            Console console) {
        this.plan = SweepPlan.parse("--sweep", sweeps, shard);
        this.console = console;
        file = plan.read(input, solver.registry());
        solves = new Solves(plan, file, solver, options, deadline);
        if (Quantity.of(file.problem()).isEmpty()) {
            throw new Refusal(
                    file.inputs().get(0).toString(),
                    "a sweep has nothing to report",
                    "name points, a flux or the integral under [output]");
        }
        families = new Families(solves);
    }

    /** Runs it, and returns the exit code. */
    public int run(List<Path> outputs, boolean json) throws IOException {
        SweepFormat.check(outputs, file);
        if (outputs.isEmpty()) {
            // With no file to write, a sweep whose reader has gone, as head does, would work on for nobody.
            solveFrom(0, rows(json), run -> console.requireReader(), "");
        } else {
            runWithJournal(outputs, json);
        }
        console.err().println(tally);
        return tally.exitCode();
    }

    private RunSink rows(boolean json) throws IOException {
        if (json) {
            return new JsonRuns(plan, file, console.out());
        }
        return Terminal.showsResults()
                ? new AlignedRows(plan, file.problem(), console.out())
                : new CsvRows(plan, file.problem(), console.out());
    }

    private void runWithJournal(List<Path> outputs, boolean json) throws IOException {
        Path path = outputs.get(0).resolveSibling(outputs.get(0).getFileName() + ".resume");
        boolean found = Files.exists(path);
        try (Journal journal = new Journal(path, Fingerprint.of(solves))) {
            RunSink rows = rows(json);
            int done = journal.replay(run -> {
                tally.add(run);
                rows.accept(run);
            });
            if (journal.heldAnotherSolversRuns()) {
                console.err()
                        .println("starting afresh: the runs in " + path
                                + " came from another version of helmfree or of a plugin, and are computed again");
            } else if (found) {
                console.err()
                        .println(
                                done > 0
                                        ? "resuming after " + done + " runs, from " + path
                                        : "starting afresh: " + path + " held no run of this sweep");
            }
            OnInterrupt hint = new OnInterrupt(() -> console.err().println("\nstopped" + RESUMES));
            try (hint) {
                solveFrom(done, rows, journal::add, RESUMES);
            }
            OutputFiles.save(solves.deadline(), "before the files were written" + RESUMES, staged -> {
                for (Path output : outputs) {
                    RunSink sink = SweepFormat.of(OutputFiles.out(output, file)).open(plan, file, staged.open(output));
                    journal.replay(sink);
                    sink.finish(tally);
                }
            });
            journal.delete();
        }
    }

    /** A run that the timeout cut short is printed and not kept, so that a resumed sweep computes it in full. */
    private void solveFrom(int done, RunSink rows, RunSink keep, String ifStopped) throws IOException {
        int[] runs = plan.runs();
        int whole = done;
        try (Progress progress = new Progress(console.err())) {
            progress.doing("sweep");
            progress.progress("runs", done, runs.length);
            RunSink show = run -> {
                tally.add(run);
                progress.progress("runs", tally.runs(), runs.length);
                progress.aside(() -> rows.accept(run));
            };
            RunSink keepAndShow = run -> {
                keep.accept(run);
                show.accept(run);
            };
            int[] left = Arrays.copyOfRange(runs, done, runs.length);
            whole += solves.run(left, solves.options().threads(), families, keepAndShow, show);
        }
        rows.finish(tally);
        if (whole < runs.length) {
            throw solves.deadline().reached("after " + whole + " of " + runs.length + " runs" + ifStopped);
        }
    }
}
