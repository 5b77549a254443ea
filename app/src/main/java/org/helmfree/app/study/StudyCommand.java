package org.helmfree.app.study;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.helmfree.Helmfree;
import org.helmfree.ProblemException;
import org.helmfree.Tolerance;
import org.helmfree.app.cli.Console;
import org.helmfree.app.cli.Deadline;
import org.helmfree.app.cli.OutputFiles;
import org.helmfree.app.cli.PluginOptions;
import org.helmfree.app.cli.ProblemOptions;
import org.helmfree.app.cli.Solvers;
import org.helmfree.app.run.Progress;
import org.helmfree.app.run.SolveOptions;
import org.helmfree.app.run.Terminal;
import org.helmfree.app.sweep.Solves;
import org.helmfree.app.sweep.SweepFormat;
import org.helmfree.app.sweep.SweepPlan;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code helmfree study}. */
@Command(
        name = "study",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = {
            "Measures a method's true error, observed order and time as its size grows.",
            "The error is against the file's exact solution, or else one fine automatic solve."
        },
        footer = {
            "",
            "Examples:",
            "  helmfree study plate.toml --vary time.steps=10,20,40,80 --vary time.scheme=backward-euler,bdf2",
            "  helmfree study star.toml --vary solver.tolerance=1e-2:1e-8:4:log --out study.html",
            "",
            "Exit codes: 0 all runs measured, 2 bad input, 3 some failed, diverged or timed out, 1 a bug of ours."
        })
public final class StudyCommand implements Callable<Integer> {
    private final Console console;
    private final Solvers solvers;

    @Mixin
    private ProblemOptions input = new ProblemOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=VALUES",
            description = "Solve for each of A,B,C, FROM:TO:COUNT or FROM:TO:COUNT:log. One varied key is the size;"
                    + " the others make a curve for each of their values.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--size",
            paramLabel = "KEY",
            description = "The varied key that is the size (default: the method's key with the most numbers).")
    private @Nullable String size;

    @Option(
            names = "--reference-tolerance",
            paramLabel = "TOL",
            description = "That of the automatic solve (default: a hundredth of the runs' finest).")
    private @Nullable Double referenceTolerance;

    @Option(names = "--json", description = "Print one JSON object in place of the table.")
    private boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Write a file, by its extension: .html .png .csv .json")
    private List<Path> outputs = new ArrayList<>();

    @Mixin
    private SolveOptions options = new SolveOptions();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Inject
    StudyCommand(Console console, Solvers solvers) {
        this.console = console;
        this.solvers = solvers;
    }

    @Override
    public Integer call() throws IOException {
        options.check();
        Optional<Tolerance> stated = statedTolerance();
        SweepPlan plan = SweepPlan.parse("--vary", varied, "1/1");
        try (Deadline deadline = options.deadline(console)) {
            Helmfree solver = deadline.run("while loading the plugins", () -> solvers.with(plugins.folders()))
                    .withThreads(options.threads());
            ParsedFile file = deadline.run(ProblemOptions.READING, () -> plan.read(input, solver.registry()));
            SweepFormat.check(outputs, file);
            ProblemGroups groups = deadline.run(ProblemOptions.READING, () -> new ProblemGroups(plan, file));
            Optional<Size> along = Size.of(plan, groups, size);
            List<Measurement> runs;
            try (Progress progress = new Progress(console.err())) {
                runs = new Measurements(new Solves(plan, file, solver, options, deadline), groups, stated, progress)
                        .take();
            }
            Convergence study = new Convergence(plan, along, runs);
            print(study, file);
            if (!study.isComplete()) {
                throw deadline.reached("after " + runs.size() + " of " + plan.size() + " runs");
            }
            write(study, file, deadline);
            return study.exitCode();
        }
    }

    private Optional<Tolerance> statedTolerance() {
        try {
            return Optional.ofNullable(referenceTolerance).map(Tolerance::of);
        } catch (ProblemException fault) {
            throw new Refusal("--reference-tolerance", fault.fault(), fault.fix());
        }
    }

    private void print(Convergence study, ParsedFile file) throws IOException {
        if (json) {
            StudyData.json(study, file.title(), console.out());
        } else {
            new StudyText(study).print(file.title(), console.out());
        }
        new StudyText(study).remarks().forEach(remark -> console.err().println(Terminal.printable(remark)));
    }

    private void write(Convergence study, ParsedFile file, Deadline deadline) throws IOException {
        StudyReport report = new StudyReport(study, file);
        OutputFiles.save(deadline, "before the files were written", staged -> {
            for (Path output : new LinkedHashSet<>(outputs)) {
                report.write(SweepFormat.of(OutputFiles.out(output, file)), staged.open(output));
            }
        });
    }
}
