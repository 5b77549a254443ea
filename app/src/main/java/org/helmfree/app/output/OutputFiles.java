package org.helmfree.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.helmfree.ProblemException;
import org.helmfree.app.cli.Deadline;
import org.helmfree.app.file.ProblemFile;
import org.helmfree.output.Destination;
import org.helmfree.output.ResultWriter;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;

/** The files that {@code --out} asks for, each with the writer of its format. */
public final class OutputFiles {
    private final Map<Path, ResultWriter> writers = new LinkedHashMap<>();
    private boolean field;

    /** Finds the writers, and refuses any file that could not be written. */
    public OutputFiles(List<Path> paths, ProblemFile file, Registry registry) {
        TreeSet<String> formats = new TreeSet<>();
        for (Provider writer : registry.all(ResultWriter.KIND.name())) {
            formats.add(writer.name());
            formats.addAll(writer.aliases());
        }
        for (Path path : paths) {
            Provider named = registry.named(ResultWriter.KIND.name(), OutputPaths.format(path, formats), "");
            ResultWriter writer = ResultWriter.KIND.type().cast(named);
            OutputPaths.requireWritable(path, file.inputs());
            try {
                field |= writer.needsField(file.problem(), file.grid());
            } catch (ProblemException fault) {
                throw file.explain(fault);
            }
            writers.put(path, writer);
        }
    }

    /** Whether any of them holds the field, so that the tolerance must be met throughout the domain. */
    public boolean needField() {
        return field;
    }

    /** Writes each, telling {@code starting} first. A writer that the deadline leaves behind replaces no file. */
    public void write(Answer answer, Deadline deadline, Consumer<Path> starting) throws IOException {
        List<Path> left = new ArrayList<>(writers.keySet());
        for (Map.Entry<Path, ResultWriter> output : writers.entrySet()) {
            starting.accept(output.getKey());
            try (StagedFiles staged = new StagedFiles()) {
                Folder folder = new Folder(output.getKey(), answer.file().inputs(), staged);
                String names = left.stream().map(Path::toString).collect(Collectors.joining(", "));
                deadline.run("before these were written: " + names, () -> {
                    output.getValue().write(answer, folder);
                    return folder;
                });
                left.remove(0);
                staged.commit();
            } catch (ProblemException fault) {
                throw answer.file().explain(fault);
            }
        }
    }

    private record Folder(Path path, List<Path> inputs, StagedFiles staged) implements Destination {
        @Override
        public String name() {
            return String.valueOf(path.getFileName());
        }

        @Override
        public OutputStream open(String name) throws IOException {
            Path file = path.resolveSibling(name);
            if (!name.equals(String.valueOf(file.getFileName()))) {
                throw new IllegalArgumentException("a companion file has a plain name, not " + name);
            }
            OutputPaths.requireReplaceable(file, inputs);
            return staged.open(file);
        }
    }
}
