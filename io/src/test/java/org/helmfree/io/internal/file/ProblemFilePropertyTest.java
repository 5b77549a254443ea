package org.helmfree.io.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.helmfree.io.ProblemFile;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.spi.Registry;

class ProblemFilePropertyTest {
    private static final Registry REGISTRY = Registry.discover();

    private static final String FULL = """
        [equation]
        type = "diffusion"
        diffusivity = 1
        [domain]
        shape = "rectangle"
        min = [0, 0]
        max = [2, 1]
        [time]
        at = [0.1]
        [output]
        points = [[0.5, 0.5]]
        [[boundary]]
        dirichlet = 0
        on = ["left", "pipe"]
        where = "y < h"
        [[boundary]]
        robin = { a = 1, b = "h", value = "sin(t)" }
        [[domain.holes]]
        name = "pipe"
        shape = "path"
        start = [1, 0.2]
        segments = [{ line = [1.5, 0.2] }, { arc = [1, 0.7], through = [1.4, 0.5] }]
        [constants]
        h = "1/2"
        [solver]
        sources = { layout = "offset", count = 40 }
        particular = { method = "lattice", n = 14, rbf = "gaussian" }
        """;

    private static final List<String> VALUES =
            List.of(("0~-1~1e308~nan~true~1979-05-27~''~'x'~'1/0'~'i'~'''\n1+\n'''~[]"
                            + "~[[]]~[1]~[0, 0]~[[0, 0], 1]~['a', {}]~{}~{ a = 1 }~\"\\u0000\"~'😀('")
                    .split("~", -1));

    private static final String CHARACTERS = "[]{}\"'=,.#\\ \n0-e😀";

    /** The file with a line lost, doubled, moved or given another value, or with a character lost or added. */
    private static String spoilt(String text, Random random) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int row = random.nextInt(lines.size());
        String line = lines.get(row);
        int at = random.nextInt(line.length() + 1);
        switch (random.nextInt(7)) {
            case 0 -> lines.remove(row);
            case 1 -> lines.add(random.nextInt(lines.size()), line);
            case 2 -> lines.set(row, line.substring(0, at) + line.substring(Math.min(at + 1, line.length())));
            case 3 -> {
                int[] choices = CHARACTERS.codePoints().toArray();
                String added = Character.toString(choices[random.nextInt(choices.length)]);
                lines.set(row, line.substring(0, at) + added + line.substring(at));
            }
            default -> lines.set(row, line.split("=", -1)[0] + "= " + VALUES.get(random.nextInt(VALUES.size())));
        }
        return String.join("\n", lines);
    }

    @Property(tries = 1000, seed = "5")
    void aSpoiltFileGivesAProblemOrACleanRefusal(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = spoilt(FULL, random);
        text = random.nextBoolean() ? text : spoilt(text, random);
        Path file = Files.createTempFile("problem", ".toml");
        try {
            Files.write(file, text.getBytes(UTF_8));
            assertThat(ProblemFile.read(file, List.of(), REGISTRY)
                            .problem()
                            .domain()
                            .measure())
                    .as(text)
                    .isPositive();
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage().replace(file.toString(), "FILE"))
                    .as(text)
                    .matches("(FILE:\\d+: .+\n(    .+\n +\\^+\n)?  fix: .+\n?)+");
        } finally {
            Files.delete(file);
        }
    }
}
