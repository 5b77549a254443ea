package org.helmfree.io.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.TreeSet;
import org.helmfree.output.Destination;
import org.helmfree.output.Result;
import org.helmfree.output.ResultWriter;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;

/** A file for a result, with the writer of its format. */
public record ResultFile(OutputPath output, ResultWriter writer) {
    /** Finds the writer by the extension, and refuses a file that could not be written. */
    public static ResultFile of(OutputPath output, Registry registry) {
        TreeSet<String> formats = new TreeSet<>();
        for (Provider writer : registry.all(ResultWriter.KIND.name())) {
            formats.add(writer.name());
            formats.addAll(writer.aliases());
        }
        Provider named = registry.named(ResultWriter.KIND.name(), output.format(formats), "");
        output.requireWritable();
        return new ResultFile(output, ResultWriter.KIND.type().cast(named));
    }

    /** Writes it and any companions. They replace no file until the caller commits them. */
    public void write(Result result, StagedFiles staged) throws IOException {
        writer.write(result, new Folder(output, staged));
    }

    private record Folder(OutputPath output, StagedFiles staged) implements Destination {
        @Override
        public String name() {
            return String.valueOf(output.path().getFileName());
        }

        @Override
        public OutputStream open(String name) throws IOException {
            Path file = output.path().resolveSibling(name);
            if (!name.equals(String.valueOf(file.getFileName()))) {
                throw new IllegalArgumentException("a companion file has a plain name, not " + name);
            }
            new OutputPath(file, output.option(), output.inputs()).requireReplaceable();
            return staged.open(file);
        }
    }
}
