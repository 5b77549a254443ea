package org.helmfree.app.sweep;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.Json;
import org.helmfree.io.internal.output.ResultJson;
import org.helmfree.io.internal.output.SnapshotKind;

/** A sweep as one JSON object, with a line for each run. */
final class JsonRuns implements RunSink {
    private final SweepPlan plan;
    private final SnapshotKind kind;
    private final JsonGenerator json;

    JsonRuns(SweepPlan plan, ParsedFile file, Writer out) throws IOException {
        this.plan = plan;
        kind = SnapshotKind.of(file.problem());
        json = Json.to(out);
        json.writeStartObject();
        json.writeStringField("title", file.title());
        Json.list(json, "sweep", plan.keys());
        json.writeArrayFieldStart("runs");
    }

    @Override
    public void accept(SweepRun run) throws IOException {

        json.writeStartObject();
        plan.write(json, run.number());
        json.writeStringField("status", run.status());
        Json.number(json, "errorEstimate", run.errorEstimate());
        Json.number(json, "seconds", run.seconds());
        if (!run.message().isEmpty()) {
            json.writeStringField("message", run.message());
        }
        json.writeArrayFieldStart("results");
        for (Quantity quantity : run.results()) {
            write(quantity);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void write(Quantity quantity) throws IOException {
        json.writeStartObject();
        json.writeStringField("quantity", quantity.name());
        if (quantity.point().length > 0) {
            Json.numbers(json, "point", quantity.point());
        }
        kind.write(json, quantity.snapshot());
        Json.number(json, "value", quantity.re());
        if (Math.abs(quantity.im()) > 0) {
            Json.number(json, "imag", quantity.im());
        }
        if (!Double.isNaN(quantity.error())) {
            Json.estimate(json, quantity.error());
        }
        json.writeEndObject();
    }

    @Override
    public void finish(Tally tally) throws IOException {
        json.writeEndArray();
        json.writeStringField("status", tally.runs() < plan.runs().length ? ResultJson.NOT_MET : tally.status());
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }
}
