package org.helmfree.app.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.helmfree.io.ProblemFile;

/**
 * The jars that this helmfree runs on, with their sources and Javadoc. A new plugin gets a copy, so that it builds
 * without a repository of them.
 */
final class Libraries {
    private Libraries() {}

    /** The sources go beside their jars, under Maven's names for them. A bare class path has none, and no Javadoc. */
    static void copyTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        Path own = location(Libraries.class);
        Path io = location(ProblemFile.class);
        Path lib = own.resolveSibling("");
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(lib, "*.jar")) {
            for (Path jar : jars) {
                // The command line and the problem files are no part of what a plugin builds on.
                if (!jar.equals(own) && !jar.equals(io)) {
                    copy(jar, folder.resolve(jar.getFileName()));
                    String sources = String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", "-sources.jar");
                    copy(lib.resolveSibling("sources").resolve(sources), folder.resolve(sources));
                }
            }
        }
        copy(lib.resolveSibling("javadoc"), folder.resolve("javadoc"));
    }

    /** Copies a file or a folder, if it is there, and not the permissions of an installation that is read-only. */
    private static void copy(Path from, Path to) throws IOException {
        if (Files.isDirectory(from)) {
            Files.createDirectories(to);
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(from)) {
                for (Path entry : entries) {
                    copy(entry, to.resolve(entry.getFileName()));
                }
            }
        } else if (Files.exists(from)) {
            try (InputStream in = Files.newInputStream(from)) {
                Files.copy(in, to);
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
