package org.helmfree.internal.plugins;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.helmfree.ProblemException;
import org.helmfree.spi.Provider;

/** One plugin on disk: a jar, or a folder of jars, with the jars and folders that their manifests name. */
public final class Plugin {
    private final Path origin;
    private final List<Jar> jars = new ArrayList<>();
    private final Set<Path> paths = new LinkedHashSet<>();

    /**
     * A plugin that was loaded.
     *
     * @param origin its jar or folder
     * @param providers what it offers
     */
    public record Loaded(Path origin, List<Provider> providers) {}

    /** Reads the jars, and runs none of their code. */
    private Plugin(Path origin) {
        this.origin = origin;
        List<Path> queue = new ArrayList<>(Files.isDirectory(origin) ? jarsOf(origin) : List.of(origin));
        for (int next = 0; next < queue.size(); next++) {
            if (paths.add(queue.get(next)) && !Files.isDirectory(queue.get(next))) {
                Jar jar = Jar.read(queue.get(next));
                jars.add(jar);
                queue.addAll(jar.classPath());
            }
        }
    }

    /** The plugins in a folder, by name: its jars, and its folders that hold jars. */
    public static List<Path> in(Path folder) {
        List<Path> plugins = new ArrayList<>();
        for (Path entry : entries(folder)) {
            if (Files.isDirectory(entry) ? Files.isReadable(entry) && holdsJar(entry) : isJar(entry)) {
                plugins.add(entry);
            }
        }
        return plugins;
    }

    private static boolean holdsJar(Path folder) {
        for (Path entry : entries(folder)) {
            if (isJar(entry)) {
                return true;
            }
        }
        return false;
    }

    /** The jars in a plugin's own folder and in its {@code lib}. */
    private static List<Path> jarsOf(Path folder) {
        List<Path> found = new ArrayList<>();
        for (Path entry : entries(folder)) {
            if (isJar(entry)) {
                found.add(entry);
            } else if (entry.endsWith("lib") && Files.isDirectory(entry) && !Files.isSymbolicLink(entry)) {
                found.addAll(jarsOf(entry));
            }
        }
        return found;
    }

    private static boolean isJar(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".jar")
                && !name.endsWith("-sources.jar")
                && !name.endsWith("-javadoc.jar")
                && !Files.isDirectory(file);
    }

    /** Without hidden files, which macOS leaves beside every jar that it copies to another file system. */
    private static List<Path> entries(Path folder) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path entry : stream) {
                if (!String.valueOf(entry.getFileName()).startsWith(".")) {
                    entries.add(entry);
                }
            }
        } catch (IOException | DirectoryIteratorException fault) {
            throw new ProblemException("", "the plugins folder " + folder + " cannot be read", "check its permissions");
        }
        Collections.sort(entries);
        return entries;
    }

    /** Loads each of these jars or folders that can be, and adds to {@code faults} why the others cannot. */
    public static List<Loaded> loadAll(List<Path> origins, List<ProblemException> faults) {
        List<Plugin> plugins = new ArrayList<>();
        for (Path origin : origins) {
            try {
                plugins.add(new Plugin(origin));
            } catch (ProblemException fault) {
                faults.add(fault);
            }
        }
        List<Loaded> loaded = new ArrayList<>();
        for (Plugin plugin : plugins) {
            try {
                if (!plugin.isLibraryOf(plugins)) {
                    loaded.add(new Loaded(plugin.origin, plugin.load()));
                }
            } catch (ProblemException fault) {
                faults.add(fault);
            }
        }
        return loaded;
    }

    private boolean declaresProviders() {
        for (Jar jar : jars) {
            if (jar.listsProviders() || !jar.provides().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Whether it declares nothing and another's manifest names a jar of it. */
    private boolean isLibraryOf(List<Plugin> plugins) {
        for (Plugin other : plugins) {
            if (other.declaresProviders() && !Collections.disjoint(other.paths, paths)) {
                return !declaresProviders();
            }
        }
        return false;
    }

    private List<Provider> load() {
        ClassLoader loader = new PluginClassLoader(origin, jars, paths);
        ClassLoader callers = PluginClassLoader.swapContext(loader);
        try {
            List<Provider> guarded = new ArrayList<>();
            for (Provider provider : declaresProviders() ? instantiate(loader) : List.<Provider>of()) {
                DeclarationCheck.check(provider, origin.toString());
                guarded.add(Guard.around(provider, origin.toString()));
            }
            if (guarded.isEmpty()) {
                throw Blame.fault(
                        origin,
                        "offers nothing",
                        "list its providers in " + Jar.SERVICES
                                + " and, in a module, under \"provides\"; if it is a library, " + Blame.ADD_DEPENDENCY);
            }
            return guarded;
        } catch (ProblemException fault) {
            throw Guard.naming(origin.toString(), fault);
        } catch (ServiceConfigurationError fault) {
            throw fault.getCause() != null && !(fault.getCause() instanceof NoSuchMethodException)
                    ? Blame.thrown(origin.toString(), fault.getCause())
                    : Blame.fault(
                            origin,
                            "declares a provider that cannot be made (" + fault.getMessage() + ")",
                            "name only public classes that implement an SPI and have a public constructor with no"
                                    + " parameters");
        } catch (ReflectiveOperationException | RuntimeException | LinkageError | AssertionError fault) {
            throw Blame.thrown(origin.toString(), fault);
        } finally {
            PluginClassLoader.swapContext(callers);
        }
    }

    private List<Provider> instantiate(ClassLoader loader) throws ReflectiveOperationException {
        boolean layered = Layers.define(origin, jars, loader);
        List<Provider> providers = new ArrayList<>();
        for (Provider provider : ServiceLoader.load(Provider.class, loader)) {
            // The host's modules are found too, and a bundled copy of helmfree lists the host's built-ins.
            if (loader.equals(provider.getClass().getClassLoader())) {
                providers.add(provider);
            }
        }
        for (Jar jar : jars) {
            if (!layered && !jar.listsProviders()) {
                for (String name : jar.provides()) {
                    providers.add(make(loader.loadClass(name)));
                }
            }
        }
        return providers;
    }

    /** Outside a layer {@link ServiceLoader} ignores {@code provides}, so this follows its rule for modules. */
    private static Provider make(Class<?> type) throws ReflectiveOperationException {
        try {
            return (Provider) type.getMethod("provider").invoke(null);
        } catch (NoSuchMethodException noFactory) {
            return (Provider) type.getConstructor().newInstance();
        }
    }
}
