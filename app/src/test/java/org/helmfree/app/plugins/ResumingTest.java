package org.helmfree.app.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helmfree.app.output.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sweep takes over only the runs that the same code computed. */
class ResumingTest {
    private static final String AFRESH = "came from another version of helmfree or of a plugin, and are computed again";

    @TempDir
    private Path folder;

    /** Sweeps with a journal in place, and leaves what the sweep made of it in "kept". */
    private Run sweep(byte[] journal, Path plugins) throws IOException {
        Files.createLink(folder.resolve("rows.csv.resume"), Files.write(folder.resolve("kept"), journal));
        Run run = Run.of(
                "solve",
                Samples.save(folder, Samples.PLANE),
                "--sweep=constants.a=1,2",
                "--out=" + folder.resolve("rows.csv"),
                "--plugins=" + Files.createDirectories(plugins));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Samples.csv(Files.readString(folder.resolve("rows.csv")))).hasSize(4);
        return run;
    }

    private Path plugin(String place, double radius, String... manifest) throws IOException {
        String source = Jars.provider(
                "p.Coin", "ShapeProvider", "public Shape create(Settings s) { return Shapes.disc(" + radius + "); }");
        Jars.offering(
                folder.resolve(place).resolve("coin.jar"), Jars.compile(folder, List.of(), source), "p.Coin", manifest);
        return folder.resolve(place);
    }

    /** The first release wrote this journal for the same command, under the same version number. */
    @Test
    void theRunsOfAnOlderSolverAreComputedAgain() throws IOException {
        try (InputStream old = Objects.requireNonNull(getClass().getResourceAsStream("first-release.resume"))) {
            assertThat(sweep(old.readAllBytes(), folder.resolve("none")).err()).contains(AFRESH);
        }
    }

    @Test
    void aPluginMayMoveButNotChange() throws IOException {
        sweep(new byte[0], plugin("first", 1));
        byte[] journal = Files.readAllBytes(folder.resolve("kept"));
        assertThat(sweep(journal, plugin("moved", 1)).err()).contains("resuming after 2 runs");
        assertThat(sweep(journal, plugin("changed", 2)).err()).contains(AFRESH);
    }

    @ParameterizedTest
    @CsvSource({
        "coin, coin/lib/library.jar",
        "coin, coin/tables/radius.txt",
        "., ../beside/library.jar",
        "., ../settings/radius.txt"
    })
    void whatAPluginBringsWithItCountsToo(String place, String brought) throws IOException {
        Path plugins = folder.resolve("plugins");
        plugin("plugins/" + place, 1, "Class-Path: ../beside/library.jar ../settings/");
        Path file = plugins.resolve(brought).normalize();
        bring(file, 1);
        sweep(new byte[0], plugins);
        byte[] journal = Files.readAllBytes(folder.resolve("kept"));

        bring(file, 1);
        assertThat(sweep(journal, plugins).err()).contains("resuming after 2 runs");
        bring(file, 2);
        assertThat(sweep(journal, plugins).err()).contains(AFRESH);
    }

    private static void bring(Path file, int radius) throws IOException {
        byte[] contents = {(byte) radius};
        if (file.toString().endsWith(".jar")) {
            Jars.pack(file, Map.of("radius.txt", contents));
        } else {
            Files.createDirectories(file.getParent());
            Files.write(file, contents);
        }
    }
}
