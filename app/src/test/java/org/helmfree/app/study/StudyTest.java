package org.helmfree.app.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helmfree.app.output.Samples.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVRecord;
import org.helmfree.app.output.Samples;
import org.helmfree.app.plugins.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
    /** The first mode of a disc decays as exp(−t), and a step of backward Euler divides it by 1 + dt. */
    private static final String DECAY = """
        constants = { R = 2.404825557695773, n = 10, a = 1 }
        equation = { type = "diffusion", diffusivity = 1 }
        domain = { shape = "disc", radius = "R" }
        boundary = [{ dirichlet = 0 }]
        initial = { u = "a*besselj(0, r)" }
        time = { at = [0, 1, 0.5], scheme = "backward-euler", steps = "n" }
        output = { points = [[0, 0], [1, 0], [9, 9]] }
        """;

    private static final String EXACT = "--set=output.exact=a*exp(-t)*besselj(0, r)";

    /** Fitted by sources on a circle of radius 2, the error of u = exp(ikx) falls geometrically. */
    private static final String SOURCES = "--set=solver.sources={layout='circle', radius=2}";

    @TempDir
    private Path folder;

    private Run study(String problem, String... options) throws IOException {
        return Run.of(Stream.concat(Stream.of("study", Samples.save(folder, problem), "--repeat=1"), Stream.of(options))
                .toArray());
    }

    private List<CSVRecord> rows(int exit, String problem, String... options) throws IOException {
        Path file = folder.resolve("study.csv");
        Run run = study(
                problem,
                Stream.concat(Stream.of(options), Stream.of("--out=" + file)).toArray(String[]::new));
        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
        return Samples.csv(Files.readString(file));
    }

    private static double eulerError(double steps) {
        return Math.pow(1 + 1 / steps, -steps) - Math.exp(-1);
    }

    @Test
    void findsTheOrdersOfBackwardEulerAndBdf2WithinEachCurve() throws IOException {
        List<CSVRecord> rows =
                rows(0, DECAY, EXACT, "--vary=time.steps=40,10,20", "--vary=time.scheme=backward-euler,bdf2");

        assertThat(rows).extracting(row -> row.get("time.steps")).containsExactly("10", "20", "40", "10", "20", "40");
        assertThat(rows).extracting(row -> row.get("reference")).containsOnly("exact");
        assertThat(rows.get(0).get("order") + rows.get(3).get("order")).isEmpty();
        assertThat(number(rows.get(2), "error")).isCloseTo(eulerError(40), withinPercentage(0.1));
        assertThat(number(rows.get(2), "order")).isCloseTo(1, within(0.03));
        assertThat(number(rows.get(5), "order")).isCloseTo(2, within(0.1));
    }

    @Test
    void solvesForAReferenceOnceForEachProblem() throws IOException {
        // The amplitude has more values, but it changes the problem, and n reaches only the method.
        Run run = study(DECAY, "--vary=constants.a=1,2,4", "--vary=constants.n=10,20", "--json");
        Map<String, String> json = Samples.json(run.out());

        assertThat(json).containsEntry("/size", "constants.n").containsEntry("/status", "ok");
        for (int k = 0; k < 6; k++) {
            String row = "/runs/" + k;
            double expected =
                    number(json, row + "/set/constants.a") * eulerError(number(json, row + "/set/constants.n"));
            assertThat(number(json, row + "/error")).isCloseTo(expected, withinPercentage(0.1));
            assertThat(json.get(row + "/reference/seconds"))
                    .isEqualTo(json.get("/runs/" + k / 2 * 2 + "/reference/seconds"));
            // So the run made no automatic solve of its own.
            assertThat(number(json, row + "/errorEstimate") - number(json, row + "/error"))
                    .isCloseTo(number(json, row + "/reference/errorEstimate"), within(1e-13));
        }
    }

    @Test
    void takesNoOrderFromAnErrorThatTheReferenceCannotMeasure() throws IOException {
        List<CSVRecord> rows =
                rows(0, Samples.WAVE, SOURCES, "--vary=solver.sources.count=6,9,80", "--reference-tolerance=1e-2");

        assertThat(rows).extracting(row -> row.get("below_reference")).containsExactly("false", "false", "true");
        assertThat(rows).extracting(row -> row.get("order").isEmpty()).containsExactly(true, false, true);
    }

    @Test
    void measuresComplexValuesAwayFromAnyOutputPoint() throws IOException {
        String counts = "--vary=solver.sources.count=8,12";
        List<CSVRecord> solved = rows(0, Samples.WAVE, SOURCES, counts, "--set=output={flux='outer'}");
        List<CSVRecord> exact = rows(0, Samples.WAVE, SOURCES, counts, "--set=output={exact='exp(i*k*x)'}");

        for (int k = 0; k < 2; k++) {
            assertThat(number(solved.get(k), "error"))
                    .isGreaterThan(1e-6)
                    .isCloseTo(number(exact.get(k), "error"), within(1e-7));
        }
    }

    @Test
    void measuresEigenvaluesAndCountsASmallerToleranceAsFiner() throws IOException {
        String drum = """
            equation = { type = "modes", count = 1 }
            domain = { shape = "disc", radius = 1 }
            boundary = [{ dirichlet = 0 }]
            output = { exact = 1 }
            """;
        List<CSVRecord> rows = rows(0, drum, "--vary=solver.tolerance=1e-4,1e-2");

        assertThat(rows).extracting(row -> row.get("solver.tolerance")).containsExactly("1e-2", "1e-4");
        assertThat(rows)
                .allSatisfy(row -> assertThat(number(row, "error")).isLessThan(5.8 * number(row, "solver.tolerance")));
    }

    @Test
    void aRunThatFailsOrDivergesIsARowWithNoOrder() throws IOException {
        // Stehfest's weights for 30 terms magnify rounding past the size of the field.
        Run run = study(
                DECAY,
                "--set=time={at=1, scheme='stehfest'}",
                "--set=title=<b>",
                "--vary=time.terms=4,6,7,8,30",
                "--json",
                "--out=" + folder.resolve("study.html"),
                "--out=" + folder.resolve("study.png"));
        Map<String, String> json = Samples.json(run.out());

        assertThat(run.exit()).isEqualTo(3);
        assertThat(json)
                .containsEntry("/runs/2/status", "failed")
                .containsEntry("/runs/3/order", "null")
                .containsEntry("/runs/4/status", "diverged")
                .containsEntry("/runs/4/order", "null");
        assertThat(number(json, "/runs/1/order")).isPositive();
        assertThat(run.err()).contains("time.terms=7: ", "even");
        assertThat(folder.resolve("study.html"))
                .content()
                .contains("error against time.terms", "against the time", "--vary time.terms=4,6", "&lt;b&gt;")
                .doesNotContain("NaN", "<b>");
        assertThat(ImageIO.read(folder.resolve("study.png").toFile()).getWidth())
                .isGreaterThan(800);
    }

    @Test
    void doubtsAnExactSolutionThatIsNone() throws IOException {
        Run run = study(Samples.PLANE, "--vary=solver.sources.count=20,30", "--set=output.exact=100*x");

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("against the exact solution").doesNotContain("diverged");
        assertThat(run.err()).contains("warning: output.exact is");

        Run infinite = study(Samples.PLANE, "--vary=solver.tolerance=1e-3", "--set=output.exact=1/y");
        assertThat(infinite.exit()).isEqualTo(2);
        assertThat(infinite.err()).contains("not finite");
    }

    @Test
    void timingChangesNothingButTheTimes() throws IOException {
        String counts = "--vary=solver.sources.count=0,8,12";
        Map<String, String> timed = Samples.json(Run.of("study", Samples.save(folder, Samples.WAVE), counts, "--json")
                .out());
        Map<String, String> once =
                Samples.json(study(Samples.WAVE, counts, "--json").out());

        assertThat(number(timed, "/runs/2/seconds")).isPositive();
        Stream.of(timed, once).forEach(json -> json.keySet().removeIf(key -> key.endsWith("seconds")));
        assertThat(timed).isEqualTo(once);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--vary=constants.a | --vary constants.a",
                "--vary=constants.a=1:2:600 | limit of 1000",
                "--vary=solver.tolerence=1e-3 | tolerance",
                "--size=time.steps | name one of constants.R",
                "--reference-tolerance=0 | --reference-tolerance",
                "--out=u.vti | .csv .html .json .png"
            })
    void refusesWhatCannotBeMeant(String option, String cause) throws IOException {
        Run run = study(Samples.PLANE, "--vary=constants.R=1,2", option);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause);
    }

    @Test
    void isInTheHelpAndTheCompletionScript() {
        assertThat(Run.of("--help").out()).contains("study");
        assertThat(Run.of("completion").out()).contains("_picocli_helmfree_study", "--vary");
    }
}
