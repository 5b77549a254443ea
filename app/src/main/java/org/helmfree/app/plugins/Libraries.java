package org.helmfree.app.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.helmfree.io.ProblemFile;

/** The jars that this helmfree runs on. A new plugin gets a copy, so that it builds without a repository of them. */
final class Libraries {
    private Libraries() {}

    static void copyTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        Path own = location(Libraries.class);
        Path io = location(ProblemFile.class);
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(own.resolveSibling(""), "*.jar")) {
            for (Path jar : jars) {
                // The command line and the problem files are no part of what a plugin builds on.
                if (!jar.equals(own) && !jar.equals(io)) {
                    try (InputStream in = Files.newInputStream(jar)) {
                        Files.copy(in, folder.resolve(jar.getFileName()));
                    }
                }
            }
        }
    }

    private static Path location(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException fault) {
            throw new IOException("the installation cannot be found", fault);
        }
    }
}
