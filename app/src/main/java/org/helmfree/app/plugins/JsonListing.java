package org.helmfree.app.plugins;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.helmfree.ProblemException;
import org.helmfree.io.internal.output.Json;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;

/** The providers and their parameters, for programs to read. */
record JsonListing(JsonGenerator json) {
    static void write(Registry registry, PrintWriter out) throws IOException {
        try (JsonGenerator json = Json.to(out).useDefaultPrettyPrinter()) {
            new JsonListing(json).registry(registry);
        }
        out.println();
    }

    private void registry(Registry registry) throws IOException {
        json.writeStartObject();
        json.writeNumberField("spiVersion", Registry.SPI_VERSION);
        json.writeArrayFieldStart("providers");
        for (Provider provider : Listing.sorted(registry)) {
            json.writeStartObject();
            json.writeStringField("kind", provider.kind().name());
            json.writeStringField("name", provider.name());
            Json.list(json, "aliases", provider.aliases());
            json.writeStringField("help", provider.help());
            json.writeNumberField("priority", provider.priority());
            json.writeStringField("origin", registry.origin(provider));
            parameters(provider.parameters());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.list(
                json,
                "faults",
                registry.faults().stream().map(ProblemException::getMessage).toList());
        json.writeEndObject();
    }

    private void parameters(List<Parameter<?>> parameters) throws IOException {
        json.writeArrayFieldStart("parameters");
        for (Parameter<?> parameter : parameters) {
            json.writeStartObject();
            json.writeStringField("name", parameter.name());
            json.writeStringField("type", parameter.type().name().toLowerCase(Locale.ROOT));
            json.writeStringField("help", parameter.help());
            json.writeBooleanField("required", parameter.isRequired());
            Optional<?> fallback = parameter.defaultValue();
            if (fallback.isPresent()) {
                json.writeFieldName("default");
                value(fallback.get());
            }
            range(parameter.range());
            details(parameter);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void range(Parameter.Range range) throws IOException {
        if (Double.isFinite(range.min())) {
            json.writeNumberField(range.includesMin() ? "minimum" : "exclusiveMinimum", range.min());
        }
        if (Double.isFinite(range.max())) {
            json.writeNumberField("maximum", range.max());
        }
    }

    private void details(Parameter<?> parameter) throws IOException {
        switch (parameter.type()) {
            case TEXT -> Json.list(json, "options", parameter.words());
            case DATA, FORMULA -> Json.list(json, "variables", parameter.words());
            case PROVIDER -> json.writeStringField("kind", parameter.words().get(0));
            case TABLES -> parameters(parameter.members());
            default -> {}
        }
    }

    private void value(Object value) throws IOException {
        if (value instanceof Number) {
            json.writeObject(value);
        } else if (value instanceof double[] vector) {
            json.writeArray(vector, 0, vector.length);
        } else {
            json.writeString(Listing.show(value));
        }
    }
}
