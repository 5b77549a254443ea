package org.helmfree.app.check;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.helmfree.Data;
import org.helmfree.Helmfree;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.app.cli.Console;
import org.helmfree.app.cli.ExitCode;
import org.helmfree.app.cli.OutputFiles;
import org.helmfree.app.cli.PluginOptions;
import org.helmfree.app.cli.ProblemOptions;
import org.helmfree.app.cli.Solvers;
import org.helmfree.app.solve.Summary;
import org.helmfree.geometry.Domain;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.OutputPath;
import org.helmfree.io.internal.output.picture.BoundaryFigure;
import org.helmfree.io.internal.output.picture.Sheet;
import org.helmfree.solver.Boundary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code helmfree check}. */
@Command(
        name = "check",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Validates a problem file without solving it, and shows how it is understood.",
        footer = {"", "Examples:", "  helmfree check plate.toml", "  helmfree check plate.toml --out shape.png"})
public final class CheckCommand implements Callable<Integer> {
    /** Formulas are tried at so many points to the domain's size. */
    private static final double DENSITY = 12;

    private static final double PICTURE_WIDTH = 680;
    private static final double PICTURE_HEIGHT = 540;

    private final Console console;
    private final Solvers solvers;

    @Mixin
    private ProblemOptions input = new ProblemOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Draw the domain and its conditions in a .png file.")
    private @Nullable Path picture;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Inject
    CheckCommand(Console console, Solvers solvers) {
        this.console = console;
        this.solvers = solvers;
    }

    @Override
    public Integer call() throws IOException {
        Helmfree solver = solvers.with(plugins.folders());
        ParsedFile file = input.read(solver.registry());
        try {
            solver.check(file.problem());
            requireFinite(file.problem());
        } catch (ProblemException fault) {
            throw file.explain(fault);
        }
        if (picture != null) {
            draw(file, OutputFiles.out(picture, file));
        }
        new Description(file, console.out()).print();
        if (picture != null) {
            Summary.print("wrote", picture.toString(), console.out());
        }
        return ExitCode.OK;
    }

    /** Refuses a formula that is not finite on its stretch of the boundary, or inside the domain. */
    private static void requireFinite(Problem problem) {
        Domain domain = problem.domain();
        double density = DENSITY / domain.size();
        double last = problem.times().stream().reduce(0.0, Math::max);
        Boundary.of(domain, problem.conditions()).nodes(density).values(last);
        for (Data data : List.of(
                problem.initial(), problem.velocity(), problem.equation().sourceTerm())) {
            if (data.constant().isEmpty() && !domain.isExterior()) {
                data.evaluateFinite(Sample.of(domain.interior(density).points()).withTime(last));
            }
        }
    }

    private static void draw(ParsedFile file, OutputPath output) throws IOException {
        output.format(List.of("png"));
        output.requireWritable();
        BoundaryFigure figure = new BoundaryFigure(file.problem(), Optional.empty(), PICTURE_WIDTH, PICTURE_HEIGHT);
        Sheet sheet = new Sheet(file.title(), file.problem().equation().toString(), List.of(figure), 1);
        OutputFiles.save(staged -> sheet.write(staged.open(output.path())));
    }
}
