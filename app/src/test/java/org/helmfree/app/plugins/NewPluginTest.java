package org.helmfree.app.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each template compiles, passes its check, loads, and solves its own example. The CI builds one with Maven too. */
class NewPluginTest {
    @TempDir
    private Path scratch;

    static String[] kinds() {
        return Scaffold.KINDS.split(", ");
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void writesAWorkingPlugin(String kind) throws IOException {
        Path project = scratch.resolve("Trial 1");
        assertThat(Run.of("plugins", "new", kind, project).exit()).isZero();

        String source = Files.readString(project.resolve("src/main/java/org/example/trial1plugin/Trial1Plugin.java"));
        Map<String, byte[]> files = Jars.compile(scratch, List.of(), source);
        files.putAll(Jars.contents(project.resolve("src/main/resources")));
        Path jar = Jars.pack(project.resolve("target/trial-1.jar"), files);

        Run check = Run.of("plugins", "check", jar);
        assertThat(check.out())
                .startsWith(kind.replace("inversion", "scheme") + " trial-1 [")
                .contains("ok ")
                .doesNotContain("FAIL");
        assertThat(check.exit()).isZero();
        Path out = scratch.resolve(kind.equals("writer") ? "result.trial-1" : "result.json");
        Run solve = Run.of("solve", project.resolve("example.toml"), "--plugins", jar.getParent(), "--out", out);
        assertThat(solve.exit()).as(solve.err() + solve.out()).isZero();
        assertThat(out).isNotEmptyFile();
    }

    @Test
    void keepsClearOfTheNamesOfBuiltIns() {
        assertThat(Run.of("plugins", "new", "shape", scratch.resolve("disk")).out())
                .contains("the shape my-disk");
        assertThat(Run.of("plugins", "new", "inversion", scratch.resolve("talbot"))
                        .out())
                .contains("the inversion my-talbot");
    }

    @Test
    void overwritesNothing() throws IOException {
        Path pom = Files.writeString(scratch.resolve("pom.xml"), "mine");

        assertThat(Run.of("plugins", "new", "shape", scratch).exit()).isEqualTo(2);
        assertThat(pom).hasContent("mine");
    }

    @Test
    void listsTheKindsForAnUnknownOne() {
        assertThat(Run.of("plugins", "new", "shpae", scratch).err()).contains("did you mean 'shape'", "scheme");
    }

    @Test
    void aFailedCheckNamesTheJarAndExitsWith2() throws IOException {
        String source = Jars.provider("p.Cut", "org.helmfree.particular.RadialBasisFunction", """
            public double value(double r, int d, Settings s) { return Math.exp(-r * r); }
            public double reach(Settings s) { return 1; }\
            """);
        Path jar = Jars.offering(scratch.resolve("cut.jar"), Jars.compile(scratch, List.of(), source), "p.Cut");

        Run check = Run.of("plugins", "check", jar);

        assertThat(check.out()).contains("FAIL it falls to zero at its reach");
        assertThat(check.err()).contains("cut.jar", "fix:");
        assertThat(check.exit()).isEqualTo(2);
    }
}
