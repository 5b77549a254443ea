package org.helmfree.internal.plugins;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Provider;

/** Reads all that a provider says of itself, so that a slip shows when it is loaded and not when it is listed. */
public final class DeclarationCheck {
    private DeclarationCheck() {}

    /**
     * Refuses a provider whose declaration cannot be used.
     *
     * @param origin where it came from, for the message
     */
    public static void check(Provider provider, String origin) {
        String type = provider.getClass().getName();
        if (provider.kind() == null || !provider.kind().type().isInstance(provider)) {
            throw Blame.fault(
                    origin, "has a provider, " + type + ", that is not of its kind", "do not override kind()");
        }
        List<String> names = new ArrayList<>(provider.aliases());
        names.add(provider.name());
        for (String name : names) {
            if (!isName(name)) {
                throw Blame.fault(
                        origin,
                        "gives " + type + " the name \"" + name + "\"",
                        "use letters, digits and hyphens, as in \"crank-nicolson\"");
            }
        }
        Objects.requireNonNull(provider.help(), "help() returned null");
        Set<String> keys = new HashSet<>();
        for (Parameter<?> parameter : provider.parameters()) {
            if (!keys.add(parameter.name())) {
                throw Blame.fault(
                        origin, "gives " + type + " two parameters named " + parameter.name(), "rename one of them");
            }
        }
    }

    private static boolean isName(String name) {
        if (name == null || name.isEmpty()) {
            return false;
        }
        for (int i = 0; i < name.length(); i++) {
            if (!Character.isLetterOrDigit(name.charAt(i)) && "-_.".indexOf(name.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }
}
