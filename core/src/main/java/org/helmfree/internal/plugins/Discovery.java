package org.helmfree.internal.plugins;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.helmfree.ProblemException;
import org.helmfree.spi.Provider;
import org.jspecify.annotations.Nullable;

/** Finds the providers that a host has loaded itself, as opposed to plugins in a folder. */
public final class Discovery {
    private static final ClassLoader FRAMEWORK = Provider.class.getClassLoader();

    private Discovery() {}

    /** Those on the framework's own class path or module path, the built-ins among them. */
    public static List<Provider> besideFramework() {
        List<Provider> found = new ArrayList<>();
        try {
            for (Provider provider : ServiceLoader.load(Provider.class, FRAMEWORK)) {
                found.add(provider);
            }
        } catch (ServiceConfigurationError | LinkageError failure) {
            throw unloadable("beside the framework", failure);
        }
        return found;
    }

    /** The further ones of the thread's context class loader. Adds to {@code faults} why any cannot be loaded. */
    public static List<Provider> inContext(List<Provider> known, List<ProblemException> faults) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        if (!extendsFramework(context)) {
            return List.of();
        }
        Set<String> types = new HashSet<>();
        known.forEach(provider -> types.add(provider.getClass().getName()));
        List<Provider> found = new ArrayList<>();
        Set<String> failures = new HashSet<>();
        Iterator<Provider> offers = ServiceLoader.load(Provider.class, context).iterator();
        while (true) {
            try {
                if (!offers.hasNext()) {
                    return found;
                }
                Provider provider = offers.next();
                if (!isBuiltIn(provider.getClass())
                        && !types.contains(provider.getClass().getName())) {
                    found.add(provider);
                }
            } catch (ServiceConfigurationError | LinkageError failure) {
                // ServiceLoader does not promise to get past a failure.
                if (!failures.add(failure.toString())) {
                    return found;
                }
                faults.add(unloadable("of the context class loader", failure));
            }
        }
    }

    /** Whether a provider's class is helmfree's own, in whatever version. */
    public static boolean isBuiltIn(Class<?> type) {
        return type.getName().startsWith("org.helmfree.");
    }

    /**
     * The providers of a loader with its own copy of helmfree implement other interfaces than ours. Those of a plugin
     * are loaded already, and one that made a solver would be made again without end.
     */
    private static boolean extendsFramework(@Nullable ClassLoader loader) {
        if (loader == null || loader.equals(FRAMEWORK) || loader instanceof PluginClassLoader) {
            return false;
        }
        try {
            return Class.forName(Provider.class.getName(), false, loader) == Provider.class;
        } catch (ClassNotFoundException | LinkageError unrelated) {
            return false;
        }
    }

    /** A failure to make or to read a provider, as a message. */
    public static ProblemException unloadable(String where, Throwable failure) {
        ProblemException fault = new ProblemException(
                "",
                "a provider " + where + " cannot be loaded (" + failure.getMessage() + ")",
                "add the jars that it needs, or remove its own");
        fault.initCause(failure);
        return fault;
    }
}
