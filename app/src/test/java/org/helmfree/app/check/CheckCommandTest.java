package org.helmfree.app.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.helmfree.app.plugins.Run;
import org.helmfree.io.internal.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final String DISC = """
        equation.type = "laplace"
        domain = { shape = "disc", radius = 1 }
        boundary = [{ where = "x > 0", dirichlet = 1 }, { neumann = 0 }]
        """;

    @TempDir
    Path folder;

    private Run check(String text, String... options) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("check", Files.writeString(folder.resolve("p.toml"), text)));
        arguments.addAll(List.of(options));
        return Run.of(arguments.toArray());
    }

    private static String block(String page, String language) {
        int start = page.indexOf("```" + language + "\n") + language.length() + 4;
        return page.substring(start, page.indexOf("```", start));
    }

    @Test
    void printsWhatTheManualShows() throws IOException {
        String page = Files.readString(Path.of("../docs/problem-file.md"));

        assertThat(check(block(page, "toml")).out()).isEqualToNormalizingNewlines(block(page, "text"));
    }

    @Test
    void theManualHasEveryLimit() throws IOException, IllegalAccessException {
        String page = Files.readString(Path.of("../docs/limits.md"));
        for (Field limit : Limits.class.getFields()) {
            int value = limit.getInt(null);
            boolean bytes = limit.getName().endsWith("BYTES");
            assertThat(page)
                    .contains(
                            "| " + (bytes ? (value >> 20) + " MiB" : String.format(Locale.ROOT, "%,d", value)) + " |");
        }
    }

    @Test
    void joinsAStretchAcrossTheStartOfAClosedCurve() throws IOException {
        assertThat(check(DISC).out().lines().filter(line -> line.contains("outer")))
                .hasSize(2)
                .anyMatch(line -> line.endsWith("u = 1, from (0, -1) to (0, 1)"));
    }

    @Test
    void findsEachConditionOfAFace() throws IOException {
        assertThat(check(DISC, "--set", "domain={shape='box', min=[-1,0,0], max=[1,1,1]}")
                        .out())
                .contains(
                        "volume 2", "right   u = 1", "left    ∂u/∂n = 0", "top     u = 1, where x > 0", "0, elsewhere");
    }

    @Test
    void givesManyEdgesWithOneConditionOneRow() throws IOException {
        StringBuilder parabola = new StringBuilder();
        for (int k = 1; k <= 50; k++) {
            parabola.append(k).append(' ').append(k * k).append('\n');
        }
        Files.writeString(folder.resolve("outline.txt"), parabola);

        assertThat(check(
                                DISC,
                                "--set",
                                "domain={shape='polygon', file='outline.txt'}",
                                "--set",
                                "boundary={dirichlet=1}")
                        .out())
                .contains("edge1 … edge50  u = 1");
    }

    @Test
    void showsProvidersThatAreGivenByNameAlone() throws IOException {
        assertThat(check(DISC + "solver = { kernel = 'HELMHOLTZ', dense = 'qr' }")
                        .out())
                .contains("kernel = helmholtz", "qr");
    }

    @Test
    void refusesASourceThatIsUndefinedInside() throws IOException {
        assertThat(check(DISC, "--set", "equation.source=sqrt(x)").err()).contains("not finite at (-");
        assertThat(check(DISC, "--set", "equation.source=sqrt(1-r)").exit()).isZero();
    }

    @Test
    void drawsTheDomain() throws IOException {
        Path picture = folder.resolve("shape.png");

        assertThat(check(DISC, "--out", picture.toString()).exit()).isZero();
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isGreaterThan(500);
    }
}
