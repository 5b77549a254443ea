package org.helmfree.internal.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.helmfree.spi.Provider;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one plugin. Its own libraries win over the host's, but the host's helmfree wins over a bundled copy.
 * It is the context loader while the plugin runs, so it also finds the host's services and the JDK's.
 */
final class PluginClassLoader extends URLClassLoader {
    /** Stack frames carry their loader's name, so any failure can be traced to its plugin. */
    private static final String NAME_PREFIX = "helmfree plugin ";

    private static final ClassLoader HOST = Provider.class.getClassLoader();

    private final List<Jar> jars;

    static {
        registerAsParallelCapable();
    }

    /** Over its jars, and all the places that hold its classes: those jars and any folders. */
    PluginClassLoader(Path origin, List<Jar> jars, Collection<Path> places) {
        super(NAME_PREFIX + origin, new URL[0], HOST);
        this.jars = jars;
        try {
            for (Path place : places) {
                addURL(place.toUri().toURL());
            }
        } catch (MalformedURLException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Makes a loader the thread's context loader, in which {@code ServiceLoader.load} seeks, and returns the last. */
    static @Nullable ClassLoader swapContext(@Nullable ClassLoader loader) {
        Thread thread = Thread.currentThread();
        ClassLoader last = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        return last;
    }

    /** The jar or folder of the plugin whose code a frame runs, if any. A guard's proxy is in its loader too. */
    static Optional<String> originOf(StackTraceElement frame) {
        String loader = frame.getClassLoaderName();
        return loader != null
                        && loader.startsWith(NAME_PREFIX)
                        && !frame.getClassName().contains(".$Proxy")
                ? Optional.of(loader.substring(NAME_PREFIX.length()))
                : Optional.empty();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> type = findLoadedClass(name);
            if (type == null) {
                type = shared(name);
            }
            if (type == null) {
                type = findClass(null, name);
            }
            return type == null ? HOST.loadClass(name) : type;
        }
    }

    /** A class of helmfree or of the JDK. */
    private static @Nullable Class<?> shared(String name) {
        try {
            if (name.startsWith("org.helmfree.")) {
                return HOST.loadClass(name);
            }
            // The platform's loader also finds the classes of the host's modules.
            Class<?> type = getPlatformClassLoader().loadClass(name);
            return type.getClassLoader() == null || getPlatformClassLoader().equals(type.getClassLoader())
                    ? type
                    : null;
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    @Override
    protected @Nullable Class<?> findClass(@Nullable String module, String name) {
        try {
            return findClass(name);
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own == null ? HOST.getResource(name) : own;
    }

    /** Its own first. The host's providers do not reappear among the plugin's. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        if (name.equals(Jar.SERVICES)) {
            return findResources(name);
        }
        List<URL> found = new ArrayList<>(Collections.list(findResources(name)));
        if (name.startsWith(Jar.SERVICES_FOLDER)) {
            for (Jar jar : jars) {
                List<String> providers = jar.provides(name.substring(Jar.SERVICES_FOLDER.length()));
                if (!providers.isEmpty()) {
                    found.add(ModuleServices.file(name, providers));
                }
            }
        }
        found.addAll(Collections.list(HOST.getResources(name)));
        return Collections.enumeration(found);
    }

    @Override
    protected @Nullable URL findResource(@Nullable String module, String name) {
        return findResource(name);
    }
}
