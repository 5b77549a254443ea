package org.helmfree.spi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.helmfree.ProblemException;
import org.helmfree.internal.providers.LaterAddition;
import org.jspecify.annotations.Nullable;

/** Providers with their origins, in the order in which the automatic mode tries them. No name stands twice. */
final class Catalogue {
    private final List<Provider> providers = new ArrayList<>();
    private final IdentityHashMap<Provider, String> origins = new IdentityHashMap<>();
    private final Map<String, Provider> names = new HashMap<>();
    private final List<Provider> givingWay = new ArrayList<>();

    Catalogue copy() {
        Catalogue copy = new Catalogue();
        copy.providers.addAll(providers);
        copy.origins.putAll(origins);
        copy.names.putAll(names);
        copy.givingWay.addAll(givingWay);
        return copy;
    }

    /** From now on, one of these is dropped when another provider claims its name. */
    void letGiveWay(List<Provider> some) {
        givingWay.addAll(some);
    }

    void add(Provider provider, String origin) {
        if (provider instanceof LaterAddition && find(provider.kind().name(), provider.name()) != null) {
            return;
        }
        origins.put(provider, origin);
        claim(provider.name(), provider);
        for (String alias : provider.aliases()) {
            if (!provider.equals(find(provider.kind().name(), alias))) {
                claim(alias, provider);
            }
        }
        int place = providers.size();
        while (place > 0 && precedes(provider, providers.get(place - 1))) {
            place--;
        }
        providers.add(place, provider);
    }

    private void claim(String name, Provider provider) {
        String kind = provider.kind().name();
        Provider first = names.put(key(kind, name), provider);
        if (first != null && (first instanceof LaterAddition || givingWay.contains(first))) {
            providers.remove(first);
            names.values().removeIf(first::equals);
        } else if (first != null) {
            throw new ProblemException(
                    "",
                    "duplicate " + kind + " \"" + name + "\": it is offered twice (" + origin(first) + " and "
                            + origin(provider) + ")",
                    "remove one of the two, or give one another name");
        }
    }

    private static boolean precedes(Provider a, Provider b) {
        return a.priority() != b.priority()
                ? a.priority() > b.priority()
                : a.name().compareTo(b.name()) < 0;
    }

    private static String key(String kind, String name) {
        return kind + " " + name.toLowerCase(Locale.ROOT);
    }

    @Nullable
    Provider find(String kind, String name) {
        return names.get(key(kind, name));
    }

    List<Provider> providers() {
        return providers;
    }

    String origin(Provider provider) {
        String origin = origins.get(provider);
        if (origin == null) {
            throw new IllegalArgumentException(provider.name() + " is not in this registry");
        }
        return origin;
    }
}
