package org.helmfree.io.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Step;
import org.helmfree.io.internal.output.Readings.Total;
import org.helmfree.output.Result;

/** A result as the keys of one JSON object. */
public final class ResultJson {
    /** The status of an answer that misses its tolerance, as every output spells it. */
    public static final String NOT_MET = "tolerance-not-met";

    private final Result result;
    private final Problem problem;
    private final Solution solution;
    private final Readings readings;
    private final JsonGenerator json;

    /** Writes into an object that the caller has started. */
    public ResultJson(Result result, Readings readings, JsonGenerator json) {
        this.result = result;
        this.problem = result.problem();
        this.solution = result.solution();
        this.readings = readings;
        this.json = json;
    }

    /** A solution's status, as every output spells it. */
    public static String status(Solution solution) {
        return solution.status() == Solution.Status.OK ? "ok" : NOT_MET;
    }

    /** Writes the keys of a solve that was stopped before it had an answer. */
    public static void unanswered(String advice, JsonGenerator json) throws IOException {
        json.writeStringField("status", NOT_MET);
        Json.estimate(json, Double.POSITIVE_INFINITY);
        json.writeStringField("advice", advice);
    }

    /** Writes every key that applies. */
    public void write() throws IOException {
        json.writeStringField("status", status(solution));
        Json.estimate(json, solution.errorEstimate());
        if (result.exact().isPresent()) {
            Json.number(json, "trueError", readings.trueError(result.exact()));
        }
        Json.number(json, "magnitude", solution.magnitude());
        json.writeNumberField("seconds", result.seconds());
        if (solution.advice().isPresent()) {
            json.writeStringField("advice", solution.advice().get());
        }
        List<String> warnings = readings.warnings();
        if (!warnings.isEmpty()) {
            Json.list(json, "warnings", warnings);
        }
        writeResults();
        writeTotals("flux", true);
        writeTotals("integral", false);
        if (SnapshotKind.of(problem) == SnapshotKind.MODES) {
            Json.list(json, "eigenvalues", solution.eigenvalues());
        }
        json.writeStringField("title", result.title());
        json.writeStringField("equation", problem.equation().toString());
        Json.list(json, "methods", solution.methods());
        writeSteps();
    }

    private void writeResults() throws IOException {
        if (readings.points().size() == 0) {
            return;
        }
        json.writeArrayFieldStart("results");
        for (int snapshot = 0; snapshot < solution.size(); snapshot++) {
            for (int i = 0; i < readings.points().size(); i++) {
                json.writeStartObject();
                Json.numbers(json, "point", readings.points().get(i));
                writeSnapshot(snapshot);
                writeValue(readings.values().re()[i][snapshot], Readings.imaginary(readings.values(), i, snapshot));
                if (!readings.gradient().isEmpty()) {
                    writeGradient(i, snapshot);
                }
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void writeValue(double re, double im) throws IOException {
        Json.number(json, "value", re);
        if (solution.isComplex()) {
            Json.number(json, "imag", im);
        }
    }

    private void writeGradient(int point, int snapshot) throws IOException {
        double[] re = new double[readings.gradient().size()];
        double[] im = new double[re.length];
        for (int axis = 0; axis < re.length; axis++) {
            re[axis] = readings.gradient().get(axis).re()[point][snapshot];
            im[axis] = Readings.imaginary(readings.gradient().get(axis), point, snapshot);
        }
        Json.numbers(json, "gradient", re);
        if (solution.isComplex()) {
            Json.numbers(json, "gradientImag", im);
        }
    }

    private void writeTotals(String key, boolean fluxes) throws IOException {
        if (fluxes ? problem.outputs().fluxes().isEmpty() : !problem.outputs().integral()) {
            return;
        }
        json.writeArrayFieldStart(key);
        for (int snapshot = 0; snapshot < solution.size(); snapshot++) {
            for (Total total : readings.totals()) {
                if (total.part().isPresent() == fluxes) {
                    writeTotal(total, snapshot);
                }
            }
        }
        json.writeEndArray();
    }

    private void writeTotal(Total total, int snapshot) throws IOException {
        json.writeStartObject();
        if (total.part().isPresent()) {
            json.writeStringField("on", total.part().get());
        }
        writeSnapshot(snapshot);
        writeValue(total.values().re(snapshot), total.values().im(snapshot));
        Json.estimate(json, total.errors().re(snapshot));
        json.writeEndObject();
    }

    /** Writes the key that tells a snapshot from the others, if there is one. */
    public void writeSnapshot(int snapshot) throws IOException {
        SnapshotKind kind = SnapshotKind.of(problem);
        kind.write(json, kind.coordinate(problem, snapshot));
    }

    private void writeSteps() throws IOException {
        json.writeArrayFieldStart("steps");
        for (Step step : solution.steps()) {
            json.writeStartObject();
            json.writeNumberField("unknowns", step.unknowns());
            Json.number(json, "errorEstimate", step.errorEstimate());
            Json.number(json, "target", step.target());
            Json.number(json, "seconds", step.seconds());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
