package org.helmfree.app.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.helmfree.app.output.Samples.number;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.helmfree.app.output.Samples;
import org.helmfree.app.plugins.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static final String HOME = "helmfree.home";

    @TempDir
    private Path folder;

    static List<String> names() throws IOException {
        return ExampleFiles.in(Path.of("../examples")).names();
    }

    @BeforeEach
    void pointAtTheCheckout() {
        System.setProperty(HOME, "..");
    }

    @AfterEach
    void forgetTheCheckout() {
        System.clearProperty(HOME);
    }

    /** From a copy, so that the files that it reads must have come with it. The grid is coarse, for speed. */
    @ParameterizedTest
    @MethodSource("names")
    void everyExampleMeetsItsToleranceAndGivesAPictureAndAReport(String name) throws IOException {
        Path copy = folder.resolve("mine.toml");
        Path picture = folder.resolve("field.png");
        Path report = folder.resolve("report.html");
        assertThat(Run.of("examples", name, copy).exit()).isZero();

        Run run = Run.of(
                "solve", copy, "--json", "--max-time", 3600, "--set=output.grid=32", "--out", picture, "--out", report);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).isEmpty();
        Map<String, String> json = Samples.json(run.out());
        assertThat(json).containsEntry("/status", "ok");
        if (json.containsKey("/trueError")) {
            assertThat(number(json, "/trueError")).isLessThanOrEqualTo(10 * number(json, "/errorEstimate"));
        }
        BufferedImage image = ImageIO.read(picture.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(IntStream.of(pixels).filter(ExamplesTest::isColoured).count())
                .isGreaterThan(pixels.length / 50);
        assertThat(report).content().contains("<dd class=\"good\">ok</dd>").doesNotContain(">NaN<", " NaN");
        assertThat(Files.size(report)).as("small enough to send").isLessThan(5_000_000);
    }

    private static boolean isColoured(int rgb) {
        return Math.abs((rgb & 0xff) - ((rgb >> 8) & 0xff)) > 20;
    }

    @Test
    void theListHasEachWithATitle() throws IOException {
        assertThat(Run.of("examples").out().lines().toList())
                .hasSameSizeAs(names())
                .allMatch(line -> line.matches("\\S+ +\\S.*"));
    }

    @Test
    void aCopyReplacesNoFile() throws IOException {
        Path mine = Files.writeString(folder.resolve("star.toml"), "mine");
        Run run = Run.of("examples", "Star.toml", folder);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("exists already");
        assertThat(mine).hasContent("mine");
    }

    @Test
    void aMisspeltNameGetsTheNearest() {
        assertThat(Run.of("examples", "drum-mode", folder).err()).contains("drum-modes");
    }
}
