package org.helmfree.io.internal.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;

/** Knows where a misplaced key belongs. */
final class KeyHomes {
    /** Pairs of a table and the keys that the reader itself takes there. */
    private static final String[] OWN_KEYS = {
        "equation", "type",
        "domain", "shape name holes file",
        "boundary", "dirichlet neumann robin on where",
        "initial", "u velocity",
        "time", "at scheme",
        "solver", "tolerance particular dense method",
        "output", "points gradient flux integral exact grid"
    };

    private final Registry registry;

    KeyHomes(Registry registry) {
        this.registry = registry;
    }

    /** Where a key that was found in the table at this path would have a meaning. */
    Optional<String> of(String typed, String path) {
        String key = typed.toLowerCase(Locale.ROOT);
        if (key.equals("title")) {
            return Optional.of("the title belongs at the top of the file, above the first table");
        }
        List<String> homes = new ArrayList<>();
        for (int k = 0; k < OWN_KEYS.length; k += 2) {
            String table = OWN_KEYS[k];
            if (!path.startsWith(table)
                    && List.of(OWN_KEYS[k + 1].split(" ", -1)).contains(key)) {
                homes.add("under " + (table.equals("boundary") ? "[[boundary]]" : "[" + table + "]"));
            }
        }
        if (homes.isEmpty()) {
            for (Map.Entry<String, List<String>> kind : takers(key).entrySet()) {
                homes.add("to the " + kind.getKey() + " " + String.join(" or ", kind.getValue())
                        + tableOf(kind.getKey()));
            }
        }
        return homes.isEmpty() ? Optional.empty() : Optional.of("it belongs " + String.join(", or ", homes));
    }

    /** Every key that some provider of a kind takes. */
    Set<String> keysOf(String kind) {
        Set<String> keys = new HashSet<>(Set.of(Choices.FILE));
        for (Provider provider : registry.all(kind)) {
            for (Parameter<?> parameter : provider.parameters()) {
                keys.add(parameter.name());
            }
        }
        return keys;
    }

    /** By kind, the names of the providers that take a key. */
    private Map<String, List<String>> takers(String key) {
        Map<String, List<String>> takers = new TreeMap<>();
        for (Provider provider : registry.all()) {
            for (Parameter<?> parameter : provider.parameters()) {
                if (Entry.spells(key, parameter.name())) {
                    takers.computeIfAbsent(provider.kind().name(), kind -> new ArrayList<>())
                            .add(provider.name());
                }
            }
        }
        return takers;
    }

    private static String tableOf(String kind) {
        return switch (kind) {
            case "equation" -> " under [equation]";
            case "shape" -> " under [domain]";
            case TimeReader.SCHEME -> " under [time]";
            default -> " under [solver]";
        };
    }
}
