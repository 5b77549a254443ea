package org.helmfree.io.internal.output.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.OptionalInt;
import org.helmfree.Problem;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.output.Destination;
import org.helmfree.output.Result;
import org.helmfree.output.ResultWriter;

/** {@code .csv}. */
public final class CsvWriter extends BuiltInProvider implements ResultWriter {
    public CsvWriter() {
        super("csv", NAMED_ONLY, "a table of the values at the points, or on the grid");
    }

    @Override
    public boolean needsField(Problem problem, OptionalInt grid) {
        return GridField.isWanted(problem, grid);
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(destination.open(), UTF_8))) {
            new CsvTable(result, out).write();
        }
    }
}
