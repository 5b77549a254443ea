package org.helmfree.app.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import org.helmfree.Choice;
import org.helmfree.Helmfree;
import org.helmfree.Methods;
import org.helmfree.Problem;
import org.helmfree.geometry.Shapes;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin finds its own services, resources and libraries as it would in an application of its own. */
class OwnServicesTest {
    private static final String SHAPE = "public Shape create(Settings s) { return Shapes.disc(1); }";
    private static final String GREETING = """
        package p;
        public class Greeting {
            public static String find() {
                return java.util.ServiceLoader.load(Greeting.class).findFirst().isPresent() ? "found" : "lost";
            }
        }\
        """;
    private static final String SEEKER = Jars.provider("p.Seeker", "ShapeProvider", SHAPE + """
        private final String early = Greeting.find();
        public String help() { return early + " " + Greeting.find(); }\
        """);

    @TempDir
    private static Path scratch;

    private static Map<String, byte[]> classes;

    @TempDir
    private Path folder;

    @BeforeAll
    static void compile() throws IOException {
        classes = Jars.compile(
                scratch,
                List.of(),
                GREETING,
                SEEKER,
                Jars.provider("p.Dice", "ShapeProvider", SHAPE + """
                    public String help() { return java.util.random.RandomGenerator.of("L64X128MixRandom").toString(); }\
                    """),
                Jars.provider("p.Crew", "DenseSolver", """
                    public LeastSquares factor(Matrix a, double damping, Workers workers) {
                        var both = new java.util.concurrent.Phaser(2);
                        String[] seen = new String[2];
                        workers.forEach(2, job -> {
                            both.arriveAndAwaitAdvance();
                            seen[job] = Greeting.find();
                        });
                        throw new ProblemException("", String.join(" ", seen), "stop");
                    }\
                    """),
                Jars.provider("p.Nested", "ShapeProvider", SHAPE + "private final Helmfree inner = Helmfree.create();"),
                Jars.provider("p.Failing", "ShapeProvider", SHAPE + """
                    public String toString() { throw new IllegalStateException(); }\
                    """));
    }

    private Provider load(String type, String... manifest) throws IOException {
        Path jar = Jars.offering(folder.resolve("plugin.jar"), classes, "p." + type, manifest);
        return Registry.discover().withPlugin(jar).named("shape", type, "");
    }

    private static Map<String, byte[]> greeting() {
        Map<String, byte[]> files = Jars.only(classes, "p.Greeting");
        files.put("META-INF/services/p.Greeting", "p.Greeting".getBytes(UTF_8));
        return files;
    }

    @Test
    void findsThemWhenMadeAndWhenCalledOnAnyThread() throws IOException {
        Jars.pack(folder.resolve("greeting.jar"), greeting());
        Provider seeker = load("Seeker", "Class-Path: greeting.jar");

        assertThat(seeker.help()).isEqualTo("found found");
        assertThat(CompletableFuture.supplyAsync(seeker::help).join()).isEqualTo("found found");
    }

    @Test
    @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
    void findsThemInTheJobsThatItGivesToTheHostsThreads() throws Exception {
        Jars.pack(folder.resolve("greeting.jar"), greeting());
        Jars.offering(folder.resolve("plugin.jar"), classes, "p.Crew");
        Problem problem = Problem.laplace(Shapes.disc(1))
                .dirichlet(p -> p.x())
                .methods(Methods.AUTOMATIC.dense(Choice.of("crew")));
        ThreadPoolExecutor pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(1);
        pool.prestartAllCoreThreads();
        Helmfree solver = Helmfree.create(Registry.discover().withPlugin(folder));
        try {
            assertThatThrownBy(() -> solver.withExecutor(pool).withThreads(2).solve(problem))
                    .hasMessageContaining("found found");
            assertThat(pool.submit(() -> Thread.currentThread().getContextClassLoader())
                            .get())
                    .isSameAs(Thread.currentThread().getContextClassLoader());
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void findsThoseThatOnlyItsModuleDeclares() throws IOException {
        String module = "module p { requires org.helmfree; uses p.Greeting; provides p.Greeting with p.Greeting;"
                + " provides org.helmfree.spi.Provider with p.Seeker; }";
        Jars.pack(folder.resolve("module.jar"), Jars.compile(scratch, List.of(), module, GREETING, SEEKER));
        assertThat(helpOfSeeker()).isEqualTo("found found");

        // With a plain jar beside it, it gets no layer even from a host on the module path.
        Jars.pack(folder.resolve("plain.jar"), Map.of("table.txt", new byte[1]));
        assertThat(helpOfSeeker()).isEqualTo("found found");
    }

    private String helpOfSeeker() {
        return Registry.discover()
                .withPlugin(folder)
                .named("shape", "seeker", "")
                .help();
    }

    /** Java 17 defines the module of these generators to the application's loader, and seeks them from the context. */
    @Test
    void stillFindsTheServicesOfTheJdk() throws IOException {
        assertThat(load("Dice").help()).contains("L64X128MixRandom");
    }

    @Test
    void mayMakeASolverOfItsOwn() throws IOException {
        assertThat(load("Nested").name()).isEqualTo("nested");
    }

    @Test
    void leavesTheCallerItsContextLoaderEvenAfterAFailure() throws IOException {
        ClassLoader before = Thread.currentThread().getContextClassLoader();

        assertThatThrownBy(load("Failing")::toString).hasMessageContaining("plugin.jar");
        assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"libs\\a.jar", ".\\libs\\a.jar", "[absent].jar a?b libs/a.jar", "libs/%61.jar"})
    void readsAClassPathHoweverItIsSpelt(String classPath) throws IOException {
        Jars.pack(folder.resolve("libs/a.jar"), greeting());

        assertThat(load("Seeker", "Class-Path: " + classPath).help()).isEqualTo("found found");
    }

    @ParameterizedTest
    @ValueSource(strings = {"C:\\libs\\a.jar", "100%.jar"})
    void explainsTheEntryForWhichJavaDropsAJar(String entry) {
        assertThatThrownBy(() -> load("Nested", "Class-Path: " + entry))
                .hasMessageContainingAll("plugin.jar", entry, "Class-Path", "lib/library.jar");
    }

    @Test
    void readsAFolderOnItsClassPath() throws IOException {
        for (Map.Entry<String, byte[]> file : greeting().entrySet()) {
            Path path = folder.resolve("classes").resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }

        assertThat(load("Seeker", "Class-Path: classes\\").help()).isEqualTo("found found");
    }
}
