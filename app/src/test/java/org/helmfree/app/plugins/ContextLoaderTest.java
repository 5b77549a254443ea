package org.helmfree.app.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.helmfree.Helmfree;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A host, such as a web server, that has helmfree in one loader and an application's providers in another. */
class ContextLoaderTest {
    private static final ClassLoader HOST = Provider.class.getClassLoader();
    private static final int BUILT_IN = Registry.discover().all().size();

    @TempDir
    private static Path scratch;

    private static Map<String, byte[]> classes;

    @BeforeAll
    static void compile() throws IOException {
        String body = "public Shape create(Settings s) { return Shapes.disc(1); }";
        classes = Jars.compile(
                scratch,
                List.of(),
                Stream.of("p.Coin", "q.Coin", "p.Disc", "org.helmfree.old.Ball")
                        .map(type -> Jars.provider(type, "ShapeProvider", body))
                        .toArray(String[]::new));
    }

    private static Path jar(String provider) throws IOException {
        return Jars.offering(scratch.resolve(provider + ".jar"), classes, provider);
    }

    private static URLClassLoader loader(ClassLoader parent, List<Path> places) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path place : places) {
            urls.add(place.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(new URL[0]), parent);
    }

    private static Registry under(@Nullable ClassLoader context) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(context);
        try {
            return Helmfree.create().registry();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Test
    void findsItsProvidersAndEachBuiltInOnce() throws IOException {
        try (URLClassLoader context = loader(HOST, List.of(jar("p.Coin"), jar("org.helmfree.old.Ball")))) {
            Registry registry = under(context);

            assertThat(registry.origin(registry.named("shape", "coin", ""))).endsWith("p.Coin.jar");
            assertThat(registry.all()).hasSize(BUILT_IN + 1);
            assertThat(registry.faults()).isEmpty();
        }
    }

    @Test
    void whatTheHostAddsItselfTakesTheirPlace() throws Exception {
        Path jar = jar("p.Coin");
        try (URLClassLoader context = loader(HOST, List.of(jar))) {
            Provider own =
                    (Provider) context.loadClass("p.Coin").getConstructor().newInstance();

            assertThat(under(context).with(List.of(own)).all()).contains(own).hasSize(BUILT_IN + 1);
            assertThat(under(context).withPlugin(jar).all()).hasSize(BUILT_IN + 1);
        }
    }

    @Test
    void aBrokenProviderOrATakenNameIsAFaultThatStopsNoOther() throws IOException {
        List<Path> jars = List.of(jar("p.Absent"), jar("p.Disc"), jar("p.Coin"), jar("q.Coin"));
        try (URLClassLoader context = loader(HOST, jars)) {
            Registry registry = under(context);

            assertThat(registry.all()).hasSize(BUILT_IN + 1);
            assertThat(registry.origin(registry.named("shape", "disc", ""))).isEqualTo("built in");
            assertThat(registry.faults())
                    .satisfiesExactly(
                            fault -> assertThat(fault).hasMessageContaining("p.Absent"),
                            fault -> assertThat(fault).hasMessageContainingAll("duplicate", "p.Disc.jar"),
                            fault -> assertThat(fault).hasMessageContainingAll("p.Coin.jar", "q.Coin.jar"));
        }
    }

    @Test
    void ignoresALoaderWithAnotherHelmfreeOrNone() throws IOException {
        List<Path> copy = new ArrayList<>(List.of(jar("p.Coin")));
        Stream.of(Jars.hostPath().split(File.pathSeparator)).map(Path::of).forEach(copy::add);
        try (URLClassLoader foreign = loader(null, copy);
                URLClassLoader empty = loader(null, List.of())) {
            for (Registry registry : List.of(under(foreign), under(empty), under(null))) {
                assertThat(registry.all()).hasSize(BUILT_IN);
                assertThat(registry.faults()).isEmpty();
            }
        }
    }
}
