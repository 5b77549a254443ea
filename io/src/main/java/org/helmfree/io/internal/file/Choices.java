package org.helmfree.io.internal.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmfree.Choice;
import org.helmfree.ProblemException;
import org.helmfree.internal.text.Spelling;
import org.helmfree.io.internal.formula.Scope;
import org.helmfree.io.internal.points.PointFiles;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Provider;
import org.jspecify.annotations.Nullable;

/**
 * Reads a provider's name and keys by its own declarations, so that a plugin reads like a built-in.
 *
 * @param space the coordinates that data may use
 */
record Choices(ReadContext context, Scope space) {
    /** The key that names a file in place of a list of points. */
    static final String FILE = "file";

    /** A provider given as its name alone, or as a table in which the selector names it. Null if it is at fault. */
    @Nullable
    Choice nested(Entry entry, String path, String kind, String selector) {
        Entry table = entry;
        if (entry.scalar() instanceof String name) {
            Entry named = new Entry(selector, name, null, null, entry.position());
            table = Entry.table(entry.key(), Map.of(selector, named), entry.position());
        }
        return read(context.table(table, path), kind, selector, false);
    }

    /**
     * Reads the rest of a table, and finishes it.
     *
     * @param selector the key that names the provider
     * @param mustName whether the selector is required; if not, the solver's first choice takes the keys
     * @return the choice, with its values checked; null if it is at fault
     */
    @Nullable
    Choice read(TableReader table, String kind, String selector, boolean mustName) {
        int before = context.faults.count();
        Entry named = table.optional(selector);
        String name = named == null ? "" : context.values.text(named);
        Provider provider = named == null ? (mustName ? null : automatic(kind)) : provider(kind, named, name);
        if (provider == null) {
            if (named == null) {
                table.miss(selector, "add " + selector + " = \"...\": " + Spelling.advice("", names(kind), "choices"));
            }
            table.abandon(context.homes.keysOf(kind));
            table.finish("[" + table.path + "]", context.homes);
            return null;
        }
        Map<String, Object> values = values(table, provider.parameters());
        boolean complete = context.faults.count() == before && hasRequired(values, provider.parameters());
        table.finish(named == null ? "[" + table.path + "]" : "the " + kind + " " + provider.name(), context.homes);
        Choice choice = new Choice(named == null ? "" : provider.name(), values);
        try {
            if (complete && !choice.isAutomatic()) {
                context.registry.configure(kind, choice, table.path);
            }
        } catch (ProblemException fault) {
            context.report(fault);
        }
        return context.faults.count() == before ? choice : null;
    }

    private @Nullable Provider automatic(String kind) {
        List<Provider> all = context.registry.all(kind);
        return all.isEmpty() || all.get(0).priority() <= 0 ? null : all.get(0);
    }

    private @Nullable Provider provider(String kind, Entry entry, String name) {
        try {
            return name.isEmpty() ? null : context.registry.named(kind, name, "");
        } catch (ProblemException unknown) {
            List<String> names = names(kind);
            if (kind.equals(DomainReader.SHAPE)) {
                names.add(DomainReader.EXTERIOR);
            }
            String advice = Spelling.advice(name, names, "choices");
            context.faults.atValue(entry, unknown.fault(), advice + "; " + pluginAdvice());
            return null;
        }
    }

    private String pluginAdvice() {
        List<String> searched =
                context.registry.searched().stream().map(Path::toString).toList();
        return "for a plugin's, name its folder with --plugins or HELMFREE_PLUGINS"
                + (searched.isEmpty() ? "" : " (searched: " + String.join(", ", searched) + ")");
    }

    private List<String> names(String kind) {
        List<String> names = new ArrayList<>();
        for (Provider provider : context.registry.all(kind)) {
            names.add(provider.name());
            names.addAll(provider.aliases());
        }
        return names;
    }

    private static boolean hasRequired(Map<String, Object> values, List<Parameter<?>> parameters) {
        for (Parameter<?> parameter : parameters) {
            if (parameter.isRequired() && !values.containsKey(parameter.name())) {
                return false;
            }
        }
        return true;
    }

    private Map<String, Object> values(TableReader table, List<Parameter<?>> parameters) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            Entry entry = table.optional(parameter.name());
            if (parameter.type() == Parameter.Type.POINTS) {
                entry = listOrFile(entry, table.optional(FILE));
            }
            Object value = entry == null ? null : value(entry, parameter, table.pathOf(parameter.name()));
            if (value != null) {
                values.put(parameter.name(), value);
            } else if (entry == null && parameter.isRequired()) {
                table.miss(parameter.name(), "add it: " + parameter.help());
            }
        }
        return values;
    }

    private @Nullable Entry listOrFile(@Nullable Entry list, @Nullable Entry file) {
        if (list != null && file != null) {
            context.faults.atKey(file, "both '" + list.key() + "' and 'file' give the points", "keep one");
        }
        return list == null ? file : list;
    }

    private @Nullable Object value(Entry entry, Parameter<?> parameter, String path) {
        Values values = context.values;
        List<String> words = parameter.words();
        return switch (parameter.type()) {
            case NUMBER -> Double.valueOf(values.number(entry));
            case INTEGER -> Double.valueOf(values.nearlyWhole(entry));
            case COMPLEX -> values.complex(entry);
            case TEXT -> words.isEmpty() ? values.text(entry) : values.option(entry, words);
            case VECTOR -> values.vector(entry);
            case POINTS -> context.points.read(entry, PointFiles.OUTLINE);
            case DATA -> values.data(entry, scope(words), path);
            case FORMULA -> values.realFormula(entry, Scope.of(words), path);
            case PROVIDER -> nested(entry, path, words.get(0), words.get(1));
            case TABLES -> tables(entry, parameter, path);
        };
    }

    private Scope scope(List<String> further) {
        Scope scope = further.contains("t") ? space.withTime() : space;
        return further.contains("u") ? scope.withUnknown() : scope;
    }

    private List<Map<String, Object>> tables(Entry list, Parameter<?> parameter, String path) {
        List<Map<String, Object>> tables = new ArrayList<>();
        for (Entry item : list.oneOrMore()) {
            TableReader table = context.table(item, path + "[" + tables.size() + "]");
            tables.add(values(table, parameter.members()));
            table.finish("an entry of " + parameter.name(), context.homes);
        }
        return tables;
    }
}
