package org.helmfree.io.internal.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.helmfree.io.internal.text.Refusal;

/**
 * A path to write to, which is checked before any work is done for it.
 *
 * @param option what a message puts before the path, such as {@code "--out "}
 * @param inputs the files that it must not replace
 */
public record OutputPath(Path path, String option, List<Path> inputs) {

    /** The extension in lower case, refused unless it is one of those on offer. */
    public String format(Collection<String> offered) {
        Path file = path.getFileName();
        String name = file == null ? "" : file.toString();
        int dot = name.lastIndexOf('.');
        String extension = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
        if (!offered.contains(extension)) {
            String fault = extension.isEmpty()
                    ? "the name has no extension to choose a format by"
                    : "the format ." + extension + " cannot be written here";
            throw refusal(fault, "end the name in one of ." + String.join(" .", offered));
        }
        return extension;
    }

    /** Refuses a path that cannot be written, or that is one of the inputs. */
    public void requireWritable() {
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw refusal("cannot write there: the folder " + folder + " does not exist", "create it first");
        }
        try {
            requireReplaceable();
            // Permissions do not tell all: a disk may be read-only, or a name too long.
            try (StagedFiles trial = new StagedFiles()) {
                trial.open(path).close();
            }
            if (!Files.exists(path) && !Files.isSymbolicLink(path)) {
                Files.delete(Files.createFile(path));
            }
        } catch (IOException failure) {
            throw refusal("cannot write there: " + reason(failure), "choose another name or folder");
        }
    }

    void requireReplaceable() throws IOException {
        if (!Files.exists(path)) {
            return;
        }
        if (!Files.isRegularFile(path)) {
            String kind = Files.isDirectory(path) ? "a folder" : "not an ordinary file";
            throw refusal("cannot write there: it is " + kind, "choose another name");
        }
        if (!Files.isWritable(path)) {
            throw refusal("cannot write there: the file is read-only", "choose another name");
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, path)) {
                throw refusal("this file is an input of the problem, and would be lost", "choose another name");
            }
        }
    }

    private static String reason(IOException failure) {
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the folder does not allow it" : reason;
    }

    /** A fault of this path. */
    public Refusal refusal(String cause, String fix) {
        return new Refusal(option + path, cause, fix);
    }
}
