package org.helmfree.app.examples;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.helmfree.internal.text.Spelling;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.text.Refusal;

/**
 * The problem files that come with the program.
 *
 * @param names their paths from the folder, without the extension
 */
record ExampleFiles(Path folder, List<String> names) {
    private static final String EXTENSION = ".toml";

    /** Those of the checkout or the installation, whose folder the launchers give. */
    static ExampleFiles installed() throws IOException {
        return in(Path.of(System.getProperty("helmfree.home", ""), "examples"));
    }

    static ExampleFiles in(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new Refusal(
                    folder.toAbsolutePath().toString(), "the folder of examples is missing", "install helmfree again");
        }
        Path real = folder.toRealPath();
        try (Stream<Path> files = Files.walk(real)) {
            return new ExampleFiles(
                    real,
                    files.map(file -> real.relativize(file).toString().replace(File.separatorChar, '/'))
                            .filter(file -> file.endsWith(EXTENSION))
                            .map(file -> file.substring(0, file.length() - EXTENSION.length()))
                            .sorted()
                            .toList());
        }
    }

    /** An example's file, by its name in any case, with or without the extension. */
    Path named(String typed) {
        return names.stream()
                .filter(name -> name.equalsIgnoreCase(typed) || typed.equalsIgnoreCase(name + EXTENSION))
                .findFirst()
                .map(name -> folder.resolve(name + EXTENSION))
                .orElseThrow(() -> new Refusal(
                        "helmfree examples",
                        "there is no example '" + typed + "'",
                        Spelling.advice(typed, names, "examples")));
    }

    String title(String name) {
        return ParsedFile.titleOf(named(name));
    }
}
