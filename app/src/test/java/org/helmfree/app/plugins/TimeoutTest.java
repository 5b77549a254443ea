package org.helmfree.app.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.helmfree.app.output.Samples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --timeout} stops a command even inside a plugin that heeds no interrupt. */
class TimeoutTest {
    /** The plugins loop for as long as this property is set. */
    private static final String STUCK = "helmfree.test.stuck";

    private static final String LOOP = """
            while (Boolean.getBoolean("%s")) {
                try { Thread.sleep(10); } catch (InterruptedException ignored) {}
            }""".formatted(STUCK);

    @TempDir
    private static Path plugins;

    @TempDir
    private Path folder;

    @BeforeAll
    static void compile(@TempDir Path scratch) throws IOException {
        Map<String, byte[]> classes = Jars.compile(
                scratch,
                List.of(),
                Jars.provider(
                        "p.Knot",
                        "ShapeProvider",
                        "public Shape create(Settings s) { %s return Shapes.disc(1); }".formatted(LOOP)),
                Jars.provider("p.Slow", "org.helmfree.output.ResultWriter", """
                        public void write(org.helmfree.output.Result r, org.helmfree.output.Destination d)
                                throws java.io.IOException {
                            d.open().write(new byte[1 << 20]);
                            %s
                        }""".formatted(LOOP)));
        Jars.offering(plugins.resolve("knot.jar"), classes, "p.Knot");
        Jars.offering(plugins.resolve("slow.jar"), classes, "p.Slow");
    }

    @BeforeEach
    void stick() {
        System.setProperty(STUCK, "true");
    }

    @AfterEach
    void release() {
        System.clearProperty(STUCK);
    }

    private Run solve(Object... options) throws IOException {
        Stream<Object> command = Stream.of("solve", Samples.save(folder, Samples.PLANE), "--plugins", plugins);
        return Run.of(Stream.concat(command, Stream.of(options)).toArray());
    }

    @Test
    void withNoAnswerThereIsAMessageAndStillOneJsonObject() throws IOException {
        Run run = solve("--set=domain={shape='knot'}", "--timeout=0.01", "--json", "--out", folder.resolve("u.csv"));
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("the timeout of 0.01 s was reached", "--timeout");
        assertThat(Samples.json(run.out())).containsOnlyKeys("/status", "/errorEstimate", "/advice");
        assertThat(Samples.names(folder)).containsExactly("problem.toml");
    }

    @Test
    void aWriterThatIsLeftBehindReplacesNoFile() throws IOException {
        Path old = Files.writeString(folder.resolve("u.slow"), "older");
        assertThat(solve().exit()).isZero();
        Run run = solve("--timeout=1", "--out", old);
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("the timeout of 1 s was reached");
        assertThat(old).hasContent("older");
        assertThat(Samples.names(folder)).containsExactly("problem.toml", "u.slow");
    }

    @Test
    void aSweepPrintsWhatItHasAndResumes() throws IOException {
        Path rows = folder.resolve("rows.csv");
        String sweep = "--sweep=domain={shape='disc', radius=1},{shape='knot'},{shape='disc', radius=2}";
        Run stopped = solve(sweep, "--timeout=0.5", "--threads=2", "--json", "--out", rows);
        assertThat(stopped.exit()).isEqualTo(3);
        assertThat(stopped.err()).contains("of 3 runs: the same command resumes");
        assertThat(Samples.json(stopped.out())).containsEntry("/status", "tolerance-not-met");
        assertThat(rows).doesNotExist();
        release();
        assertThat(solve(sweep, "--timeout=1000", "--out", rows).exit()).isZero();
        assertThat(Samples.csv(Files.readString(rows)))
                .extracting(row -> row.get("run") + row.get("status"))
                .containsExactly("1ok", "1ok", "2ok", "2ok", "3ok", "3ok");
    }
}
