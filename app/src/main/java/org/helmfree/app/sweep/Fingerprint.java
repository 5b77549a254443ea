package org.helmfree.app.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.lang.module.ResolvedModule;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;

/**
 * Hashes of all that a sweep's results depend on, so that no run is ever taken over from elsewhere.
 *
 * @param solver of the code itself, with its libraries and plugins: a version number can stay while answers change
 * @param sweep of the problem, its files and the options
 */
record Fingerprint(HashCode solver, HashCode sweep) {
    static Fingerprint of(Solves solves) throws IOException {
        return new Fingerprint(ofCode(solves.solver().registry()), ofSweep(solves));
    }

    private static HashCode ofSweep(Solves solves) throws IOException {
        ParsedFile file = solves.file();
        SweepPlan plan = solves.plan();
        List<Object> parts = List.of(
                file.overrides(),
                plan.variables(),
                plan.shard(),
                plan.shards(),
                solves.options().limit(file.tolerance()).timeLimit());
        Hasher hash = Hashing.sha256().newHasher();
        hash.putString(parts.toString(), UTF_8).putString(file.source(), UTF_8);
        for (Path input : file.inputs()) {
            if (Files.isRegularFile(input)) {
                hash.putBytes(Files.readAllBytes(input));
            }
        }
        return hash.hash();
    }

    /** It does not depend on where the jars are, on their order, or on when they were built. */
    private static HashCode ofCode(Registry registry) throws IOException {
        Set<Path> places = new HashSet<>();
        addPlaces(Fingerprint.class, places);
        for (Provider provider : registry.all()) {
            addPlaces(provider.getClass(), places);
            if (Proxy.isProxyClass(provider.getClass())) {
                // A loaded plugin. If it is a folder, that may hold tables or native code too.
                places.add(Path.of(registry.origin(provider)));
            }
        }
        Set<String> hashes = new TreeSet<>();
        for (Path place : places) {
            hashes.add(ofContents(place));
        }
        return Hashing.sha256().hashString(hashes.toString(), UTF_8);
    }

    /** Adds the jars and folders that were loaded together with a class. */
    private static void addPlaces(Class<?> type, Set<Path> places) throws IOException {
        List<URI> locations = new ArrayList<>();
        ModuleLayer layer = type.getModule().getLayer();
        if (layer != null) {
            for (ResolvedModule module : layer.configuration().modules()) {
                module.reference().location().ifPresent(locations::add);
            }
        }
        if (type.getClassLoader() instanceof URLClassLoader plugin) {
            for (URL url : plugin.getURLs()) {
                try {
                    locations.add(url.toURI());
                } catch (URISyntaxException malformed) {
                    throw new IOException(malformed);
                }
            }
        } else if (layer == null) {
            StringTokenizer entries = new StringTokenizer(System.getProperty("java.class.path"), File.pathSeparator);
            while (entries.hasMoreTokens()) {
                places.add(Path.of(entries.nextToken()));
            }
        }
        locations.stream().filter(uri -> "file".equals(uri.getScheme())).forEach(uri -> places.add(Path.of(uri)));
    }

    /** A jar's directory holds a checksum of each entry, so nothing need be unpacked. */
    private static String ofContents(Path place) throws IOException {
        Set<String> entries = new TreeSet<>();
        if (Files.isDirectory(place)) {
            for (Path file : filesIn(place)) {
                entries.add(place.relativize(file) + " " + ofContents(file));
            }
        } else if (Files.isRegularFile(place) && Files.isReadable(place)) {
            try (ZipFile jar = new ZipFile(place.toFile())) {
                jar.stream().forEach(entry -> entries.add(entry.getName() + " " + entry.getCrc()));
            } catch (ZipException noJar) {
                entries.add(MoreFiles.asByteSource(place).hash(Hashing.crc32()).toString());
            }
        }
        return Hashing.sha256().hashString(entries.toString(), UTF_8).toString();
    }

    /** Without hidden files and journals, which a sweep writes itself: a class path often holds the working folder. */
    private static List<Path> filesIn(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return isHidden(inner) && !inner.equals(folder)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file) && !file.toString().endsWith(".resume")) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    private static boolean isHidden(Path file) {
        return String.valueOf(file.getFileName()).startsWith(".");
    }
}
