package org.helmfree.app.sweep;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.Json;
import org.helmfree.io.internal.output.ResultJson;
import org.helmfree.io.internal.output.Series;

/** A sweep as one JSON object, with a line for each run. */
final class JsonRuns implements RunSink {
    private final Plan plan;
    private final Series series;
    private final JsonGenerator json;

    JsonRuns(Plan plan, ParsedFile file, Writer out) throws IOException {
        this.plan = plan;
        series = Series.of(file.problem());
        json = Json.to(out);
        json.writeStartObject();
        json.writeStringField("title", file.title());
        Json.list(json, "sweep", plan.keys());
        json.writeArrayFieldStart("runs");
    }

    @Override
    public void accept(Run run) throws IOException {

        json.writeStartObject();
        json.writeNumberField("run", run.number() + 1);
        json.writeObjectFieldStart("set");
        List<String> values = plan.values(run.number());
        for (int variable = 0; variable < values.size(); variable++) {
            json.writeFieldName(plan.keys().get(variable));
            if (Variable.isNumeral(values.get(variable))) {
                Json.number(json, Double.parseDouble(values.get(variable)));
            } else {
                json.writeString(values.get(variable));
            }
        }
        json.writeEndObject();
        json.writeStringField("status", run.status());
        Json.number(json, "errorEstimate", run.errorEstimate());
        Json.number(json, "seconds", run.seconds());
        if (!run.message().isEmpty()) {
            json.writeStringField("message", run.message());
        }
        json.writeArrayFieldStart("results");
        for (Probe probe : run.results()) {
            write(probe);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void write(Probe probe) throws IOException {
        json.writeStartObject();
        json.writeStringField("quantity", probe.name());
        if (probe.point().length > 0) {
            Json.numbers(json, "point", probe.point());
        }
        series.write(json, probe.snapshot());
        Json.number(json, "value", probe.re());
        if (Math.abs(probe.im()) > 0) {
            Json.number(json, "imag", probe.im());
        }
        if (!Double.isNaN(probe.error())) {
            Json.estimate(json, probe.error());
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
