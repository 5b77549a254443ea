package org.helmfree.io.internal.output.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.OptionalInt;
import org.helmfree.Problem;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.io.internal.output.Grid;
import org.helmfree.io.internal.output.Json;
import org.helmfree.io.internal.output.Range;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.output.ResultJson;
import org.helmfree.output.Destination;
import org.helmfree.output.Result;
import org.helmfree.output.ResultWriter;

/** {@code .json}. */
public final class JsonWriter extends BuiltInProvider implements ResultWriter {
    public JsonWriter() {
        super("json", NAMED_ONLY, "what --json prints, with the values on the grid if there is one");
    }

    @Override
    public boolean needsField(Problem problem, OptionalInt grid) {
        return GridField.isWanted(problem, grid);
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        try (Writer out = new OutputStreamWriter(destination.open(), UTF_8)) {
            Json.object(out, json -> {
                ResultJson keys = new ResultJson(result, Readings.of(result.problem(), result.solution()), json);
                keys.write();
                if (needsField(result.problem(), result.grid())) {
                    writeField(new GridField(result), keys, json);
                }
            });
            out.write('\n');
        }
    }

    private static void writeField(GridField field, ResultJson keys, JsonGenerator json) throws IOException {
        Grid grid = field.grid();
        json.writeObjectFieldStart("field");
        Json.numbers(json, "min", grid.box().stream().mapToDouble(Range::low).toArray());
        Json.numbers(json, "max", grid.box().stream().mapToDouble(Range::high).toArray());
        Json.list(json, "counts", grid.counts());
        json.writeArrayFieldStart("snapshots");
        field.forEach((snapshot, columns) -> {
            json.writeStartObject();
            keys.writeSnapshot(snapshot);
            for (DataColumn column : columns) {
                Json.numbers(json, column.name(), column.values());
            }
            json.writeEndObject();
        });
        json.writeEndArray();
        json.writeEndObject();
    }
}
