package org.helmfree.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;
import org.jspecify.annotations.Nullable;

/**
 * What a jar says of itself, read without running any of its code.
 *
 * @param path the file
 * @param module its module declaration, if it has one
 * @param listsProviders whether it has the providers' file under {@code META-INF/services}
 * @param classPath the jars and folders that its manifest's {@code Class-Path} names
 */
record Jar(Path path, Optional<ModuleDescriptor> module, boolean listsProviders, List<Path> classPath) {
    static final String SERVICES_FOLDER = "META-INF/services/";
    static final String SERVICES = SERVICES_FOLDER + Provider.class.getName();

    private static final String SPI_VERSION = "Helmfree-Spi-Version";

    /** A class file's major version, less this, is the Java release that it needs. */
    private static final int CLASS_VERSION_OFFSET = 44;

    /** Reads a jar, and refuses one that is corrupt or too new. */
    static Jar read(Path path) {
        try (JarFile file = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            Manifest manifest = file.getManifest();
            Attributes attributes = manifest == null ? new Attributes() : manifest.getMainAttributes();
            requireSpi(path, attributes.getValue(SPI_VERSION));
            boolean listsProviders = file.getEntry(SERVICES) != null;
            if (listsProviders) {
                requireJava(path, file, firstClass(file));
            }
            return new Jar(path, module(path, file), listsProviders, classPath(path, attributes));
        } catch (IOException | InvalidModuleDescriptorException | IllegalArgumentException fault) {
            throw Blame.fault(
                    path,
                    "is corrupt or is not a jar (" + fault.getMessage() + ")",
                    "copy or build it again, or remove it");
        }
    }

    /** The provider classes that its module declaration names. */
    List<String> provides() {
        return provides(Provider.class.getName());
    }

    /** The same for any service. */
    List<String> provides(String service) {
        if (module.isPresent()) {
            for (ModuleDescriptor.Provides provides : module.get().provides()) {
                if (provides.service().equals(service)) {
                    return provides.providers();
                }
            }
        }
        return List.of();
    }

    private static void requireSpi(Path path, @Nullable String version) {
        if (version != null && !version.strip().equals(Integer.toString(Registry.SPI_VERSION))) {
            throw Blame.fault(
                    path,
                    "was built for SPI version " + version.strip() + ", and this helmfree has SPI version "
                            + Registry.SPI_VERSION,
                    "use a newer helmfree, or rebuild the plugin against this one");
        }
    }

    private static Optional<JarEntry> firstClass(JarFile file) {
        for (JarEntry entry : Collections.list(file.entries())) {
            if (entry.getName().endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    private static Optional<ModuleDescriptor> module(Path path, JarFile file) throws IOException {
        JarEntry entry = file.getJarEntry("module-info.class");
        if (entry == null) {
            return Optional.empty();
        }
        requireJava(path, file, Optional.of(entry));
        try (InputStream in = file.getInputStream(entry)) {
            return Optional.of(ModuleDescriptor.read(in));
        }
    }

    private static void requireJava(Path path, JarFile file, Optional<JarEntry> classFile) throws IOException {
        if (classFile.isEmpty()) {
            return;
        }
        try (DataInputStream in = new DataInputStream(file.getInputStream(classFile.get()))) {
            if (in.readInt() != 0xCAFEBABE) {
                throw new IOException(classFile.get().getName() + " is not a class file");
            }
            int needed = (in.readInt() & 0xFFFF) - CLASS_VERSION_OFFSET;
            if (needed > Runtime.version().feature()) {
                throw Blame.newerJava(path.toString(), "Java " + needed);
            }
        }
    }

    private static List<Path> classPath(Path path, Attributes attributes) {
        String value = attributes.getValue(Attributes.Name.CLASS_PATH);
        List<Path> places = new ArrayList<>();
        for (StringTokenizer entries = new StringTokenizer(value == null ? "" : value); entries.hasMoreTokens(); ) {
            String entry = entries.nextToken();
            requireUsable(path, entry);
            // The JVM too passes over an entry that is not there; a class that is missed is reported when it is.
            resolve(path, entry.replace('\\', '/')).filter(Files::exists).ifPresent(places::add);
        }
        return places;
    }

    /** The JVM loads nothing from a jar for the sake of one entry with a drive letter or a stray percent sign. */
    private static void requireUsable(Path jar, String entry) {
        try {
            new URL(jar.toUri().toURL(), entry);
            URLDecoder.decode(entry, UTF_8);
        } catch (MalformedURLException | IllegalArgumentException fault) {
            throw Blame.fault(
                    jar,
                    "has " + entry + " in its manifest's Class-Path, and Java loads no jar with such an entry",
                    "name the library by its path from the jar, as in lib/library.jar, with %25 for a percent sign");
        }
    }

    /** An entry should be a relative URL, but the JVM takes a plain path too, and builds on Windows write those. */
    private static Optional<Path> resolve(Path jar, String entry) {
        try {
            URI place = jar.toUri().resolve(entry);
            return "file".equals(place.getScheme()) ? Optional.of(Path.of(place)) : Optional.empty();
        } catch (IllegalArgumentException noUrl) {
            try {
                return Optional.of(jar.resolveSibling(entry).normalize());
            } catch (InvalidPathException noPath) {
                return Optional.empty();
            }
        }
    }
}
