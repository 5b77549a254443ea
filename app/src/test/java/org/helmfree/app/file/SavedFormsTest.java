package org.helmfree.app.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helmfree.app.plugins.Run;
import org.helmfree.io.ProblemFile;
import org.helmfree.io.internal.text.TextFiles;
import org.helmfree.spi.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is saved, it means the same. */
class SavedFormsTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Registry REGISTRY = Registry.discover();

    /** The solution is x² − y². */
    private static final String TRIANGLE = """
        title = "Träger"
        [equation]
        type = "laplace"
        [domain]
        shape = "polygon"
        file = "outline.csv"
        [[boundary]]
        dirichlet = "x² - y²"
        [output]
        points = "probes.csv"
        """;

    @TempDir
    Path folder;

    /** The text in every encoding that can hold it, and with every line end. */
    private static List<byte[]> forms(String text) {
        List<byte[]> forms = new ArrayList<>();
        for (String end : List.of("\n", "\r\n", "\r")) {
            String ended = text.replace("\n", end);
            for (Charset encoding : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
                forms.add(ended.getBytes(encoding));
                forms.add(("\ufeff" + ended).getBytes(encoding));
            }
            if (WINDOWS.newEncoder().canEncode(text)) {
                forms.add(ended.getBytes(WINDOWS));
            }
        }
        return forms;
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
            return files.filter(file -> file.toString().endsWith(".toml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleIsTheSameTextInEveryEncoding(Path example) throws IOException {
        String text = Files.readString(example);
        for (byte[] form : forms(text)) {
            assertThat(TextFiles.read(Files.write(folder.resolve("p.toml"), form)))
                    .isEqualTo(text);
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleIsTheSameProblemTypedAnotherWay(Path example) throws IOException {
        for (Path input : ProblemFile.read(example, List.of(), REGISTRY).inputs()) {
            Files.copy(input, folder.resolve(String.valueOf(input.getFileName())));
        }
        String shouted = Pattern.compile("(?m)^(\\[.*]|(type|shape|on|scheme) = .*|dirichlet|neumann|radius|points)")
                .matcher(Files.readString(example))
                .replaceAll(name -> Matcher.quoteReplacement(name.group().toUpperCase(Locale.ROOT)));
        Path file = folder.resolve(String.valueOf(example.getFileName()));
        Files.writeString(file, shouted.replace(" = ", "\t=\u00a0").replace("\n", "  \r\n"), UTF_16LE);

        Run run = Run.of("check", file);

        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .isEqualToIgnoringWhitespace(Run.of("check", example).out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0~2.5,0~0,1.25",
                "Träger~~Nr;Y [µm];X [µm]~1;0;0~2;0;2,5~3;1,25;0~;;",
                "# x y~0.0D+00 0.0D+00~0.25D+01 0.0D+00~0.0D+00 0.125D+01",
                "\"x\"\t\"y\"\t\"z\"~0\t0\t7~\"2,5\"\t0\t7~0\t\"1,25\"\t7"
            })
    void theAnswerIsTheSameForEveryFormOfEveryFile(String outline) throws IOException {
        List<byte[]> problems = forms(TRIANGLE);
        List<byte[]> outlines = forms(outline.replace('~', '\n'));
        List<byte[]> probes = forms("Fühler\ny;x\n0,25;0,75\n");
        for (int k = 0; k < problems.size(); k++) {
            Files.write(folder.resolve("outline.csv"), outlines.get(k));
            Files.write(folder.resolve("probes.csv"), probes.get(k));
            Run run = Run.of("solve", Files.write(folder.resolve("p.toml"), problems.get(k)), "--json");

            Matcher value = Pattern.compile("\"value\": ?([^,} ]+)").matcher(run.out());
            assertThat(value.find()).as(run.err()).isTrue();
            assertThat(Double.parseDouble(value.group(1))).isCloseTo(0.75 * 0.75 - 0.25 * 0.25, within(1e-5));
        }
    }

    @Test
    void aStrayByteSpoilsNoOtherLetter() throws IOException {
        byte[] text = "x² + y² # ?".getBytes(UTF_8);
        text[text.length - 1] = (byte) 0xe9;

        assertThat(TextFiles.read(Files.write(folder.resolve("p.toml"), text))).startsWith("x² + y²");
    }
}
