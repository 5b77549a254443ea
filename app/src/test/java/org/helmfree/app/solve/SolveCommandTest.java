package org.helmfree.app.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmfree.app.output.Samples.number;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.helmfree.app.Main;
import org.helmfree.app.cli.Console;
import org.helmfree.app.output.Samples;
import org.helmfree.app.plugins.Run;
import org.helmfree.io.internal.output.Digits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    @TempDir
    private Path folder;

    private Run solve(String problem, Object... options) throws IOException {
        return Run.of(Stream.concat(Stream.of("solve", Samples.save(folder, problem)), Stream.of(options))
                .toArray());
    }

    @Test
    void theSummaryHasTheEquationTheMethodsTheValuesAndTheEstimate() throws IOException {
        Run run = solve(Samples.PLANE, "--set", "output.exact=a*x + y", "--set", "title=\"A\\u001b[2J plane\"");
        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .startsWith("A [2J plane")
                .contains("Δu = 0", "methods", "estimate", "true error", "ok, in")
                .containsPattern(" 0.25 +0.125 +0.62500+ +± \\d\\.\\de-\\d+\\R");
    }

    /** Δu = 4 in the unit disc with u = 293 on the rim: the flux is 4π, and the integral 293π − π/2. */
    @Test
    void eachFluxAndIntegralHasItsOwnEstimateInEveryOutput() throws IOException {
        String heated = """
            equation = { type = "poisson", source = 4 }
            domain = { shape = "disc", radius = 1 }
            boundary = [{ dirichlet = 293 }]
            output = { flux = "outer", integral = true }
            """;
        Run run = solve(
                heated,
                "--out",
                folder.resolve("u.csv"),
                "--out",
                folder.resolve("u.json"),
                "--out",
                folder.resolve("u.html"));
        Map<String, String> json = Samples.json(Files.readString(folder.resolve("u.json")));
        double flux = number(json, "/flux/0/errorEstimate");
        double integral = number(json, "/integral/0/errorEstimate");
        assertThat(Math.max(flux, integral)).isLessThan(0.1);
        assertThat(number(json, "/flux/0/value")).isCloseTo(4 * Math.PI, within(10 * flux));
        assertThat(number(json, "/integral/0/value")).isCloseTo(292.5 * Math.PI, within(10 * integral));
        assertThat(run.out()).contains("12.5", "918.9", Digits.margin(flux), Digits.margin(integral));
        assertThat(folder.resolve("u.html")).content(UTF_8).contains(Digits.margin(flux), Digits.margin(integral));
        assertThat(Files.readAllLines(folder.resolve("u.csv")))
                .satisfiesExactly(
                        head -> assertThat(head)
                                .isEqualTo("flux_outer,integral,error_estimate_flux_outer,error_estimate_integral"),
                        row -> assertThat(row).endsWith("," + Digits.full(flux) + "," + Digits.full(integral)));
    }

    @Test
    void aLongTableSpansTheTimes() throws IOException {
        String out = solve(Samples.COOLING, "--set", "time.at={from=0, to=1, count=301}")
                .out();
        assertThat(out.lines().count()).isLessThan(100);
        assertThat(out).contains("562 rows are left out").containsPattern("\\R +1 +0 +0 +0\\.36[78]");
    }

    @Test
    void jsonRunsOverTimesThenPointsInTheOrderGiven() throws IOException {
        Map<String, String> json = Samples.json(solve(Samples.COOLING, "--json").out());
        assertThat(json)
                .containsEntry("/status", "ok")
                .containsEntry("/flux/1/on", "outer")
                .containsEntry("/flux/1/time", "0.5")
                .doesNotContainKeys("/results/0/imag", "/results/0/gradient/0", "/integral/0/value", "/eigenvalues/0");
        for (int row = 0; row < 4; row++) {
            double exact = Math.exp(row < 2 ? -1 : -0.5) * Math.cos(row % 2 * 0.5);
            assertThat(number(json, "/results/" + row + "/value"))
                    .isCloseTo(exact, within(10 * number(json, "/errorEstimate")));
        }
    }

    @Test
    void aPointOutsideIsNullWithAWarning() throws IOException {
        Run run = solve(Samples.WAVE, "--json", "--set", "output.points=[[3, 0], [1, 0]]");
        Map<String, String> json = Samples.json(run.out());
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("(3, 0) is outside");
        assertThat(json).containsEntry("/results/0/value", "null").containsEntry("/results/0/imag", "null");
        assertThat(number(json, "/results/1/gradientImag/0")).isCloseTo(2 * Math.cos(2), within(1e-3));
    }

    @Test
    void aMissedToleranceStillGivesResultsAndFiles() throws IOException {
        Run run = solve(
                Samples.WAVE,
                "--json",
                "--out",
                folder.resolve("u.html"),
                "--set",
                "solver={tolerance=1e-10, sources={layout='circle', count=8, radius=2}}");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(Samples.json(run.out()))
                .containsEntry("/status", "tolerance-not-met")
                .containsKeys("/advice", "/results/0/value");
        assertThat(run.err()).contains("The tolerance was not met");
        assertThat(folder.resolve("u.html")).content().contains("The tolerance was not met");
    }

    @Test
    void resultsThatCannotBePrintedAreNoSuccess() throws IOException {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new Console(closed, new PrintWriter(err)),
                "solve",
                Samples.save(folder, Samples.PLANE).toString());
        assertThat(exit).isEqualTo(2);
        assertThat(err.toString()).contains("standard output");
    }

    @Test
    void threadsRepeatsAndPicturesChangeNoValue() throws IOException {
        Map<String, String> one =
                Samples.json(solve(Samples.WAVE, "--json", "--threads", 1).out());
        Map<String, String> many = Samples.json(
                solve(Samples.WAVE, "--json", "--threads", 3, "--repeat", 3, "--out", folder.resolve("u.png"))
                        .out());
        assertThat(number(many, "/results/0/value")).isEqualTo(number(one, "/results/0/value"));
        assertThat(number(many, "/errorEstimate")).isEqualTo(number(one, "/errorEstimate"));
    }

    @ParameterizedTest
    @CsvSource({
        "missing/u.csv, does not exist",
        "u.xlsx, .csv .html .json .png .pvd .vti",
        "u, no extension",
        "folder.png, it is a folder",
        "probes.csv, would be lost",
        "probes.csv/u.csv, does not exist"
    })
    void aPathThatCannotBeWrittenIsRefusedBeforeTheSolve(String name, String cause) throws IOException {
        Files.createDirectory(folder.resolve("folder.png"));
        Files.writeString(folder.resolve("probes.csv"), "0, 0.5\n");
        Run run = solve(
                Samples.PLANE,
                "--set",
                "output.points='probes.csv'",
                "--out",
                folder.resolve("good.json"),
                "--out",
                folder.resolve(name));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause, "fix:");
        assertThat(Samples.names(folder)).containsExactly("folder.png", "probes.csv", "problem.toml");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--threads=0",
                "--repeat=-1",
                "--max-time=0",
                "--max-time=NaN",
                "--max-time=soon",
                "--timeout=-1",
                "--shard=1/2",
                "--jsno"
            })
    void aBadOptionIsNamed(String option) throws IOException {
        Run run = solve(Samples.PLANE, option);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(option.replaceFirst("=.*", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "solve --help", "examples --help"})
    void helpHasExamples(String words) {
        Run run = Run.of((Object[]) words.split(" "));
        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("Examples:");
    }
}
