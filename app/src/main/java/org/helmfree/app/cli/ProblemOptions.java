package org.helmfree.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.spi.Registry;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a problem file. */
public final class ProblemOptions {
    /** Ends the message of a timeout that is reached before the file is read. */
    public static final String READING = "while reading the problem";

    @Parameters(paramLabel = "FILE", description = "The problem file.")
    private Path path = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replace or add one value of the file, as in solver.tolerance=1e-9.")
    private List<String> overrides = new ArrayList<>();

    /** Reads the file, with the overrides and then any more. */
    public ParsedFile read(Registry registry, String... more) {
        List<String> all = new ArrayList<>(overrides);
        all.addAll(List.of(more));
        return ParsedFile.read(path, all, registry);
    }
}
