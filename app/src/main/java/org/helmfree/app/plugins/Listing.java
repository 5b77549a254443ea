package org.helmfree.app.plugins;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.helmfree.geometry.Points;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;
import org.helmfree.spi.Configured;
import org.helmfree.spi.Formula;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;

/** The providers and their parameters, for people to read. */
final class Listing {
    private static final String INTRODUCTION = """
        # Providers

        Every built-in provider with its parameters. The automatic mode tries those with a priority, the highest
        first. `./helmfree plugins --markdown > docs/providers.md` writes this page from their declarations.
        """;

    private Listing() {}

    /** By kind, then by name. */
    static List<Provider> sorted(Registry registry) {
        return registry.all().stream()
                .sorted(Comparator.comparing(
                                (Provider provider) -> provider.kind().name())
                        .thenComparing(Provider::name))
                .toList();
    }

    static String text(Registry registry) {
        StringBuilder text = new StringBuilder();
        String kind = "";
        for (Provider provider : sorted(registry)) {
            if (!kind.equals(provider.kind().name())) {
                kind = provider.kind().name();
                text.append((text.isEmpty() ? "" : "\n") + kind + "\n");
            }
            text.append("  " + provider.name() + remarks(provider) + " [" + registry.origin(provider) + "]\n");
            text.append("    " + provider.help() + "\n");
            rows(provider.parameters(), "")
                    .forEach((key, parameter) -> text.append("      %-12s %s (%s; %s)\n"
                            .formatted(key, parameter.help(), values(parameter), absence(parameter))));
        }
        return text.toString();
    }

    static String markdown(Registry registry) {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        String kind = "";
        for (Provider provider : sorted(registry)) {
            if (!kind.equals(provider.kind().name())) {
                kind = provider.kind().name();
                page.append("\n## " + kind + "\n");
            }
            page.append("\n**`" + provider.name() + "`**" + remarks(provider) + ": " + escape(provider.help()) + "\n");
            if (!provider.parameters().isEmpty()) {
                page.append("\n| Key | Meaning | Value | If left out |\n|---|---|---|---|\n");
            }
            rows(provider.parameters(), "")
                    .forEach((key, parameter) -> page.append("| `%s` | %s | %s | %s |\n"
                            .formatted(key, escape(parameter.help()), values(parameter), escape(absence(parameter)))));
        }
        return page.toString();
    }

    private static String escape(String text) {
        return text.replaceAll("[|*<_]", "\\\\$0");
    }

    private static String remarks(Provider provider) {
        StringJoiner remarks = new StringJoiner("; ", " (", ")").setEmptyValue("");
        if (!provider.aliases().isEmpty()) {
            remarks.add("also " + String.join(", ", provider.aliases()));
        }
        if (provider.priority() > 0) {
            remarks.add("priority " + provider.priority());
        }
        return remarks.toString();
    }

    /** By key, with the keys of a list of tables after it. */
    private static Map<String, Parameter<?>> rows(List<Parameter<?>> parameters, String prefix) {
        Map<String, Parameter<?>> rows = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            rows.put(prefix + parameter.name(), parameter);
            rows.putAll(rows(parameter.members(), prefix + parameter.name() + "[]."));
        }
        return rows;
    }

    private static String values(Parameter<?> parameter) {
        List<String> words = parameter.words();
        String range = range(parameter.range());
        return switch (parameter.type()) {
            case NUMBER -> "a number" + range;
            case INTEGER -> "a whole number" + range;
            case COMPLEX -> "a real or complex number" + range;
            case TEXT -> words.isEmpty() ? "text" : "one of " + String.join(", ", words);
            case VECTOR -> "a number for each axis" + range;
            case POINTS -> "a list of points, or a file";
            case DATA ->
                "a formula in place" + words.stream().map(word -> ", " + word).collect(Collectors.joining());
            case FORMULA -> "a formula in " + String.join(", ", words);
            case PROVIDER -> "a provider of the kind " + words.get(0) + ", by its `" + words.get(1) + "`";
            case TABLES -> "a list of tables";
        };
    }

    private static String range(Parameter.Range range) {
        String low = (range.includesMin() ? " from " : " above ") + Notation.format(range.min());
        return (Double.isFinite(range.min()) ? low : "")
                + (Double.isFinite(range.max()) ? " up to " + Notation.format(range.max()) : "");
    }

    private static String absence(Parameter<?> parameter) {
        Optional<?> fallback = parameter.defaultValue();
        if (fallback.isPresent()) {
            return "default " + show(fallback.get());
        }
        if (parameter.isSize()) {
            return "the solver chooses";
        }
        return parameter.isRequired() ? "required" : "optional";
    }

    /** A default as a problem file would write it, where there is such a form. */
    static String show(Object value) {
        if (value instanceof Number number) {
            return Notation.format(number.doubleValue());
        }
        if (value instanceof Complex complex) {
            return Notation.format(complex);
        }
        if (value instanceof double[] vector) {
            return Arrays.stream(vector).mapToObj(Notation::format).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Configured<?> configured) {
            return configured.provider().name();
        }
        return value instanceof Formula || value instanceof Points ? "its own" : value.toString();
    }
}
