package org.helmfree.app.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.app.plugins.Run;
import org.helmfree.io.internal.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each slip gets its line, a caret, its cause and its fix. */
class MessagesTest {
    static final String PLATE = """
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
        """;

    @TempDir
    Path folder;

    private String refusal(String text, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("p.toml"), text);
        List<Object> arguments = new ArrayList<>(List.of("check", file));
        arguments.addAll(List.of(options));
        Run run = Run.of(arguments.toArray());
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        return run.err().replace(file.toString(), "FILE").replace(System.lineSeparator(), "\n");
    }

    /** The file with one line replaced; a tilde starts a further line. */
    private static String with(int line, String text) {
        List<String> lines = new ArrayList<>(PLATE.lines().toList());
        lines.set(line - 1, text.replace('~', '\n'));
        return String.join("\n", lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        3  | 3  | difusivity = 1                   | difusivity | did you mean 'diffusivity'
        3  | 3  | diffusivity = -1                 | -1         | above 0
        3  | 3  | diffusivity = 1,5                | 1,5        | write 1.5
        3  | 3  | diffusivity = "1,5"              | 1,5        | write 1.5
        3  | 3  | diffusivity = .5                 | .5         | write 0.5
        3  | 3  | diffusivity = 1d-3               | 1d-3       | write 1e-3
        3  | 3  | diffusivity = 1/3                | 1/3        | write "1/3"
        3  | 3  | diffusivity = 5 mm               | m          | a unit follows
        3  | 3  | diffusivity = "2*x"              | x          | only numbers and constants
        3  | 3  | diffusivity = nan                | nan        | not finite
        3  | 4  | diffusivity = 1~tolerance = 1e-3 | tolerance  | under [solver]
        2  | 2  | type = diffusion                 | diffusion  | write "diffusion"
        2  | 2  | type = “diffusion”               | “          | straight quotes
        2  | 2  | type = "lapalce"                 | "lapalce"  | did you mean 'laplace'
        2  | 2  | type: diffusion                  | :          | is TOML
        6  | 6  | min = (0, 0)                     | (          | write [0, 0]
        6  | 6  | min = [0 0]                      | 0          | commas
        9  | 9  | at = [1, -2]                     | -2         | negative
        9  | 10 | at = 1~steps = 10                | steps      | backward-euler
        9  | 10 | at = 1~scheme = "stefest"        | "stefest"  | did you mean 'stehfest'
        11 | 11 | points = [[0, 0, 0]]             | [0, 0, 0]  | [x, y]
        11 | 11 | points = [0, 0, 1, 1]            | [0, 0, 1, 1] | not grouped
        11 | 13 | points = [~[0, 0]~[1, 1],~]      | [          | commas
        11 | 11 | points = "probes.csv"            | "probes.csv" | there is no file
        11 | 11 | gradient = True                  | True       | true or false
        11 | 11 | flux = ["top", "botom"]          | "botom"    | did you mean 'bottom'
        13 | 13 | dirichlet = "2x"                 | 2x         | write 2*x
        13 | 13 | dirichlet = 2x                   | 2x         | write "2*x"
        13 | 13 | dirichlet = "sine(x)"            | sine       | did you mean sin?
        13 | 13 | dirichlet = "x[0]"               | x[         | x, y and z
        13 | 13 | dirichlet = "log(x - 1)"         | "log(x - 1)" | not finite at
        13 | 14 | dirichlet = 0~neumann = 0        | neumann    | its own [[boundary]]
        13 | 12 | dirichlet = 0~on = "top"         | [[boundary]] | has no condition
        """)
    void pointsAtTheSlip(int replaced, int line, String text, String marked, String advice) throws IOException {
        List<String> message = refusal(with(replaced, text)).lines().toList();

        assertThat(message).hasSize(4);
        assertThat(message.get(0)).startsWith("FILE:" + line + ": ");
        String carets = message.get(2);
        assertThat(message.get(1).substring(carets.indexOf('^'), carets.length()))
                .isEqualTo(marked);
        assertThat(message.get(3)).startsWith("  fix: ");
        assertThat(message.get(0) + message.get(3)).contains(advice);
    }

    @Test
    void namesAnOpenQuoteOnlyWhereThereIsOne() throws IOException {
        assertThat(refusal(with(2, "type = \"diffusion"))).contains("never closed");
    }

    @Test
    void reportsAllFaultsAtOnceInTheOrderOfTheirLines() throws IOException {
        String text = PLATE.replace("= 1\n", "= 1,5\n")
                .replace("at =", "att =")
                .replace("dirichlet = 0", "dirichlet = \"T0\"\non = [\"lft\", \"rigth\"]");

        assertThat(refusal(text).lines().filter(line -> line.startsWith("FILE")).map(line -> line.split(":", -1)[1]))
                .containsExactly("3", "9", "13", "14", "14");
    }

    @Test
    void reportsABareSideBesideOtherFaults() throws IOException {
        assertThat(refusal(with(9, "att = 1") + "\non = \"top\"")).contains("'att'", "has no condition");
    }

    @Test
    void pointsIntoAnOverride() throws IOException {
        assertThat(refusal(PLATE, "--set", "domain.mx=[1,1]")).contains("--set domain.mx", "did you mean 'max'");
        assertThat(refusal(PLATE, "--set", "constants.k=2")).contains("neither has nor uses");
    }

    @Test
    void namesTheLineOfAPointFile() throws IOException {
        Path points = Files.writeString(folder.resolve("p.csv"), "x,y\n0,0\n1,O\n");

        assertThat(refusal(with(11, "points = \"p.csv\""))).startsWith(points + ":3: 'O' is not a number");
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        List<String> files = List.of(
                PLATE + "#".repeat(Limits.PROBLEM_FILE_BYTES),
                with(9, "at = " + "[".repeat(Limits.NESTING + 1) + "]".repeat(Limits.NESTING + 1)),
                with(9, "at = { from = 0, to = 1, count = " + (Limits.TIMES + 1) + " }"),
                with(9, "at = 1~scheme = \"bdf2\"~steps = 1e12"),
                with(11, "grid = " + (Limits.GRID + 1)),
                with(13, "dirichlet = \"" + "x+".repeat(Limits.FORMULA_LENGTH) + "1\""),
                with(13, "dirichlet = \"" + "-".repeat(Limits.FORMULA_DEPTH) + "1\""),
                PLATE + "[[boundary]]\n".repeat(Limits.ENTRIES));
        for (String file : files) {
            assertThat(refusal(file)).containsPattern("^FILE:\\d+: .*limit");
        }
    }
}
