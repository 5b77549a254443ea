package org.helmfree.io.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes JSON in which a number that is not finite is null. */
public final class Json {
    /** The keys of an object. */
    public interface Keys {
        /** Writes them. */
        void write(JsonGenerator json) throws IOException;
    }

    private Json() {}

    /** Writes one object, and leaves the writer open. */
    public static void object(Writer out, Keys keys) throws IOException {
        try (JsonGenerator json = to(out)) {
            json.writeStartObject();
            keys.write(json);
            json.writeEndObject();
        }
    }

    /** A generator that flushes the writer when it is closed, and leaves it open. */
    public static JsonGenerator to(Writer out) throws IOException {
        return new JsonFactory()
                .createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
    }

    /** A number. */
    public static void number(JsonGenerator json, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }

    /** A number under a key. */
    public static void number(JsonGenerator json, String key, double value) throws IOException {
        json.writeFieldName(key);
        number(json, value);
    }

    /** An array of numbers under a key. */
    public static void numbers(JsonGenerator json, String key, double[] values) throws IOException {
        json.writeArrayFieldStart(key);
        for (double value : values) {
            number(json, value);
        }
        json.writeEndArray();
    }

    /** An array of strings, whole numbers or doubles under a key. */
    public static void list(JsonGenerator json, String key, List<?> values) throws IOException {
        json.writeArrayFieldStart(key);
        for (Object value : values) {
            if (value instanceof Double number) {
                number(json, number);
            } else {
                json.writeObject(value);
            }
        }
        json.writeEndArray();
    }

    /** An error estimate. JSON has no infinity, and a reader must be able to compare the estimate with a number. */
    public static void estimate(JsonGenerator json, double estimate) throws IOException {
        json.writeNumberField("errorEstimate", Double.isFinite(estimate) ? estimate : Double.MAX_VALUE);
    }
}
