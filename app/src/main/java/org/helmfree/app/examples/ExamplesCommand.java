package org.helmfree.app.examples;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.helmfree.app.cli.Console;
import org.helmfree.app.cli.ExitCode;
import org.helmfree.app.cli.OutputFiles;
import org.helmfree.app.cli.Solvers;
import org.helmfree.io.ProblemFile;
import org.helmfree.io.internal.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code helmfree examples}. */
@Command(
        name = "examples",
        mixinStandardHelpOptions = true,
        description = "Lists the example problems, or copies one to start from.",
        footer = {
            "",
            "Examples:",
            "  helmfree examples                  list them",
            "  helmfree examples star             copy star.toml to this folder",
            "  helmfree examples star mine.toml   copy it under another name"
        })
public final class ExamplesCommand implements Callable<Integer> {
    private final Console console;
    private final Solvers solvers;

    @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "The example to copy.")
    private String name = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "TO", description = "A new file or a folder (default: here).")
    private Path destination = Path.of("");

    @Inject
    ExamplesCommand(Console console, Solvers solvers) {
        this.console = console;
        this.solvers = solvers;
    }

    @Override
    public Integer call() throws IOException {
        ExampleFiles examples = ExampleFiles.installed();
        if (name.isEmpty()) {
            list(examples);
        } else {
            copy(examples.named(name));
        }
        return ExitCode.OK;
    }

    private void list(ExampleFiles examples) {
        int width = examples.names().stream().mapToInt(String::length).max().orElse(0);
        for (String each : examples.names()) {
            console.out().println(each + " ".repeat(width + 2 - each.length()) + examples.title(each));
        }
        console.err().println("\nCopy one with: helmfree examples NAME");
    }

    /** Copies the problem file, and the point files that it reads. */
    private void copy(Path example) throws IOException {
        Path target = Files.isDirectory(destination) ? destination.resolve(example.getFileName()) : destination;
        requireFree(target);
        Map<Path, Path> copies = new LinkedHashMap<>();
        for (Path input : ProblemFile.read(
                        example, List.of(), solvers.with(List.of()).registry())
                .inputs()) {
            Path copy = input.equals(example)
                    ? target
                    : target.resolveSibling(example.resolveSibling("").relativize(input));
            if (!Files.isRegularFile(copy) || Files.mismatch(input, copy) >= 0) {
                requireFree(copy);
                copies.put(input, copy);
            }
        }
        OutputFiles.save(staged -> {
            for (Map.Entry<Path, Path> copy : copies.entrySet()) {
                Files.createDirectories(copy.getValue().toAbsolutePath().resolveSibling(""));
                Files.copy(copy.getKey(), staged.open(copy.getValue()));
            }
        });
        copies.values().forEach(copy -> console.out().println("wrote " + copy));
        console.err().println("Solve it with: helmfree solve " + target + " --out report.html");
    }

    private static void requireFree(Path path) {
        if (Files.exists(path)) {
            throw new Refusal(
                    path.toString(), "this file exists already", "name another file or folder after the example");
        }
    }
}
