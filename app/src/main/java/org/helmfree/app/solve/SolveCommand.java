package org.helmfree.app.solve;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.helmfree.Helmfree;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.app.cli.Console;
import org.helmfree.app.cli.Deadline;
import org.helmfree.app.cli.ExitCode;
import org.helmfree.app.cli.OutputFiles;
import org.helmfree.app.cli.PluginOptions;
import org.helmfree.app.cli.ProblemOptions;
import org.helmfree.app.cli.Solvers;
import org.helmfree.app.cli.TimedOut;
import org.helmfree.app.run.Progress;
import org.helmfree.app.run.SolveOptions;
import org.helmfree.app.run.Solved;
import org.helmfree.app.run.Solved.Solving;
import org.helmfree.app.sweep.Sweep;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.Json;
import org.helmfree.io.internal.output.ResultFile;
import org.helmfree.io.internal.output.ResultJson;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.spi.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code helmfree solve}. */
@Command(
        name = "solve",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "Solves a problem file, and estimates the error.",
        footer = {
            "",
            "Examples:",
            "  helmfree solve plate.toml --set solver.tolerance=1e-10 --json",
            "  helmfree solve plate.toml --out report.html --out field.vti",
            "  helmfree solve room.toml --sweep constants.k=1:10:200 --out response.csv",
            "",
            "Exit codes: 0 ok, 2 bad input, 3 tolerance not met or timed out, 1 a bug of ours."
        })
public final class SolveCommand implements Callable<Integer> {
    private final Console console;
    private final Solvers solvers;

    @Mixin
    private ProblemOptions input = new ProblemOptions();

    @Option(names = "--json", description = "Print one JSON object in place of the table.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write a file, by its extension:%n.html .png .csv .json .vti .pvd, or a plugin's.")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--sweep",
            paramLabel = "KEY=VALUES",
            description = "Solve for each of FROM:TO:COUNT, FROM:TO:COUNT:log or A,B,C. Several make a grid."
                    + " With --out, an interrupted sweep resumes.")
    private List<String> sweeps = new ArrayList<>();

    @Option(names = "--shard", paramLabel = "I/N", description = "Do only the I-th of N shares of a sweep, from 1.")
    private @Nullable String shard;

    @Mixin
    private SolveOptions options = new SolveOptions();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Inject
    SolveCommand(Console console, Solvers solvers) {
        this.console = console;
        this.solvers = solvers;
    }

    @Override
    public Integer call() throws IOException {
        options.check();
        if (sweeps.isEmpty() && shard != null) {
            throw new Refusal("--shard", "there is no sweep to share out", "add --sweep, or leave --shard out");
        }
        try (Deadline deadline = options.deadline(console)) {
            return sweeps.isEmpty() ? solve(deadline) : sweep(deadline);
        }
    }

    private Helmfree solver(Deadline deadline) throws IOException {
        return deadline.run("while loading the plugins", () -> solvers.with(plugins.folders()))
                .withThreads(options.threads());
    }

    private int sweep(Deadline deadline) throws IOException {
        Helmfree solver = solver(deadline);
        String share = shard == null ? "1/1" : shard;
        return deadline.run(
                        ProblemOptions.READING,
                        () -> new Sweep(sweeps, share, input, solver, options, deadline, console))
                .run(outputs, json);
    }

    private int solve(Deadline deadline) throws IOException {
        ParsedFile file;
        List<ResultFile> files = new ArrayList<>();
        Solved solved;
        try {
            Helmfree solver = solver(deadline);
            file = deadline.run(ProblemOptions.READING, () -> read(solver.registry(), files));
            try (Progress progress = new Progress(console.err())) {
                Solving solving = Solving.by(solver, progress);
                solved = deadline.run(Solved.UNANSWERED, () -> Solved.of(file, solver, options, deadline, solving));
            }
        } catch (TimedOut unanswered) {
            if (json) {
                printJson(generator -> ResultJson.unanswered(String.valueOf(unanswered.getMessage()), generator));
            }
            throw unanswered;
        }
        print(solved);
        if (!files.isEmpty()) {
            write(files, file, solved, deadline);
        }
        return solved.answer().solution().status() == Solution.Status.OK ? ExitCode.OK : ExitCode.TOLERANCE_NOT_MET;
    }

    /** Reads the problem, and adds its files to the list. If any holds the field, so must the solution. */
    private ParsedFile read(Registry registry, List<ResultFile> files) {
        ParsedFile file = input.read(registry);
        boolean field = false;
        try {
            for (Path path : new LinkedHashSet<>(outputs)) {
                ResultFile each = ResultFile.of(OutputFiles.out(path, file), registry);
                field |= each.writer().needsField(file.problem(), file.grid());
                files.add(each);
            }
        } catch (ProblemException fault) {
            throw file.explain(fault);
        }
        return field ? file.withField() : file;
    }

    private void write(List<ResultFile> files, ParsedFile file, Solved solved, Deadline deadline) throws IOException {
        List<String> left = new ArrayList<>(
                files.stream().map(each -> each.output().path().toString()).toList());
        try (Progress progress = new Progress(console.err())) {
            for (ResultFile each : files) {
                progress.doing("writing " + each.output().path().getFileName());
                String when = "before these were written: " + String.join(", ", left);
                OutputFiles.save(deadline, when, staged -> each.write(solved.answer(), staged));
                left.remove(0);
            }
        } catch (ProblemException fault) {
            throw file.explain(fault);
        }
        for (Path path : json ? List.<Path>of() : outputs) {
            Summary.print("wrote", path.toString(), console.out());
        }
    }

    private void print(Solved solved) throws IOException {
        if (json) {
            printJson(generator -> new ResultJson(solved.answer(), solved.readings(), generator).write());
        } else {
            Summary.print(solved.answer(), solved.readings(), console.out());
        }
        Solution solution = solved.answer().solution();
        for (String warning : solved.readings().warnings()) {
            console.err().println("warning: " + warning);
        }
        if (solution.status() != Solution.Status.OK) {
            console.err()
                    .println("The tolerance was not met: " + solution.advice().orElse("no cause is known"));
        }
    }

    private void printJson(Json.Keys keys) throws IOException {
        Json.object(console.out(), keys);
        console.out().println();
    }
}
