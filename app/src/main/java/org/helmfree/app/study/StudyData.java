package org.helmfree.app.study;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.helmfree.app.study.Convergence.Curve;
import org.helmfree.app.study.Convergence.Row;
import org.helmfree.app.study.Reference.Truth;
import org.helmfree.app.sweep.SweepRun;
import org.helmfree.io.internal.output.Csv;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Json;
import org.helmfree.io.internal.output.ResultJson;

/** A study for programs, with its runs curve by curve. */
final class StudyData {
    private StudyData() {}

    static void csv(Convergence study, Writer out) throws IOException {
        List<String> headings = study.plan().headings();
        headings.addAll(List.of("error", "order", "seconds", "error_estimate", "unknowns", "status"));
        headings.addAll(List.of("reference", "reference_error_estimate", "below_reference", "message"));
        Csv.row(out, headings);
        for (Row row : study.rows()) {
            Measurement run = row.run();
            Optional<Truth> truth = run.truth();
            List<String> cells = study.plan().cells(run.number());
            cells.addAll(List.of(
                    Digits.full(run.error()),
                    Digits.full(row.order()),
                    Digits.full(run.seconds()),
                    Digits.full(run.errorEstimate()),
                    truth.isPresent() ? Integer.toString(run.unknowns()) : "",
                    run.status(),
                    truth.map(StudyData::kind).orElse(""),
                    truth.map(known -> Digits.full(known.floor())).orElse(""),
                    Boolean.toString(run.isUnresolved()),
                    Csv.text(run.message())));
            Csv.row(out, cells);
        }
        out.flush();
    }

    static void json(Convergence study, String title, Writer out) throws IOException {
        Json.object(out, json -> {
            json.writeStringField("title", title);
            Json.list(json, "vary", study.plan().keys());
            json.writeStringField("size", study.size().map(Size::key).orElse(null));
            json.writeArrayFieldStart("runs");
            for (Curve curve : study.curves()) {
                for (Row row : curve.rows()) {
                    write(study, curve, row, json);
                }
            }
            json.writeEndArray();
            boolean all = study.answers() == study.plan().size();
            json.writeStringField("status", all ? "ok" : study.isComplete() ? SweepRun.FAILED : ResultJson.NOT_MET);
        });
        out.write('\n');
        out.flush();
    }

    private static void write(Convergence study, Curve curve, Row row, JsonGenerator json) throws IOException {
        Measurement run = row.run();
        json.writeStartObject();
        study.plan().write(json, run.number());
        json.writeStringField("curve", curve.name());
        json.writeStringField("status", run.status());
        Json.number(json, "error", run.error());
        Json.number(json, "order", row.order());
        Json.number(json, "seconds", run.seconds());
        Json.number(json, "errorEstimate", run.errorEstimate());
        json.writeBooleanField("belowReference", run.isUnresolved());
        if (run.truth().isPresent()) {
            json.writeNumberField("unknowns", run.unknowns());
            write(run.truth().get(), json);
        }
        if (!run.message().isEmpty()) {
            json.writeStringField("message", run.message());
        }
        json.writeEndObject();
    }

    private static void write(Truth truth, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("reference");
        json.writeStringField("kind", kind(truth));
        Json.estimate(json, truth.floor());
        if (!truth.isExact()) {
            Json.number(json, "seconds", truth.seconds());
        }
        if (!truth.warning().isEmpty()) {
            json.writeStringField("warning", truth.warning());
        }
        json.writeEndObject();
    }

    private static String kind(Truth truth) {
        return truth.isExact() ? "exact" : "automatic";
    }
}
