package org.helmfree.app.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.File;
import java.io.IOException;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.spi.Provider;

/**
 * Hashes of all that a sweep's results depend on, so that no run is ever taken over from elsewhere.
 *
 * @param solver of the code itself, with its libraries and plugins: a version number can stay while answers change
 * @param sweep of the problem, its files and the options
 */
record Fingerprint(HashCode solver, HashCode sweep) {
    static Fingerprint of(Solves solves) throws IOException {
        return new Fingerprint(ofCode(solves.solver().registry().all()), ofSweep(solves));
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
    private static HashCode ofCode(List<Provider> providers) throws IOException {
        Set<Path> places = new HashSet<>();
        addPlaces(Fingerprint.class, places);
        for (Provider provider : providers) {
            addPlaces(provider.getClass(), places);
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
            try (Stream<Path> tree = Files.walk(place)) {
                for (Path file : tree.filter(Files::isRegularFile).toList()) {
                    entries.add(place.relativize(file) + " " + Hashing.crc32().hashBytes(Files.readAllBytes(file)));
                }
            }
        } else if (Files.isRegularFile(place)) {
            try (ZipFile jar = new ZipFile(place.toFile())) {
                jar.stream().forEach(entry -> entries.add(entry.getName() + " " + entry.getCrc()));
            } catch (ZipException noJar) {
                // The JVM has loaded nothing from it either.
            }
        }
        return Hashing.sha256().hashString(entries.toString(), UTF_8).toString();
    }
}
