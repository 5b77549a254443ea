package org.helmfree.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.helmfree.Data;
import org.helmfree.Helmfree;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.Solution;
import org.helmfree.geometry.Points;
import org.helmfree.output.Destination;
import org.helmfree.output.Result;
import org.helmfree.output.ResultWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exported package, as an embedder uses it. */
class EmbeddingTest {
    private static final Helmfree SOLVER = Helmfree.create().withThreads(1);

    /** u = a·x + y. */
    private static final String PLANE = """
        constants = { a = 2 }
        equation = { type = "laplace" }
        domain = { shape = "disc", radius = 1 }
        boundary = [{ dirichlet = "a*x + y" }]
        output = { points = [[0.25, 0.125]] }
        """;

    @TempDir
    private Path folder;

    private ProblemFile read(String text, String... overrides) throws IOException {
        Path path = Files.writeString(folder.resolve("plane.toml"), text);
        return ProblemFile.read(path, List.of(overrides), SOLVER.registry());
    }

    private static Solution solve(ProblemFile file) {
        return SOLVER.solve(file.problem(), file.tolerance());
    }

    private static List<Fault> faultsOf(ThrowingCallable work) {
        return catchThrowableOfType(InputException.class, work).faults();
    }

    @Test
    void overridesApplyInOrderAndLeaveTheFirstReadingAsItWas() throws IOException {
        ProblemFile file = read(PLANE, "constants.a=3", "solver.tolerance=1e-9");
        ProblemFile varied = file.withField().with(List.of("constants.a=5"));
        assertThat(solve(file).steady().value(0.25, 0.125)).isCloseTo(0.875, within(1e-8));
        assertThat(solve(varied).steady().value(0.25, 0.125)).isCloseTo(1.375, within(1e-8));
        assertThat(file.problem().outputs().everywhere()).isFalse();
        assertThat(varied.problem().outputs().everywhere()).isTrue();
        assertThat(varied.tolerance().relative()).isEqualTo(1e-9);
        assertThat(varied.title()).isEqualTo("plane.toml");
        assertThat(varied.source()).startsWith(PLANE).endsWith("# --set constants.a=5");
    }

    @Test
    void everyFaultNamesItsFileLineCauseAndFix() throws IOException {
        Path points = Files.writeString(folder.resolve("points.csv"), "x,y\n0,0\n0.5,oops\n");
        List<Fault> faults = faultsOf(() -> read(PLANE.replace("radius", "radus"), "output.points=points.csv"));
        assertThat(faults)
                .extracting(Fault::file, Fault::line)
                .containsExactly(tuple(folder.resolve("plane.toml").toString(), 3), tuple(points.toString(), 3));
        assertThat(faults.get(0).cause()).contains("radus");
        assertThat(faults.get(0).fix()).contains("did you mean 'radius'");
    }

    @Test
    void aFaultThatTheSolverFindsIsPlacedAtItsLine() throws IOException {
        ProblemFile file = read(PLANE.replace("a*x + y", "sqrt(x)"));
        InputException placed = file.explain(catchThrowableOfType(ProblemException.class, () -> solve(file)));
        assertThat(placed.faults()).extracting(Fault::line).containsExactly(4);
        assertThat(placed).hasMessageContainingAll("plane.toml:4: ", "^^^", "fix: ");
    }

    @Test
    void aFormulaTakesConstantsAndTheCoordinatesOfItsDimension() {
        Data data = Formulas.data("b*r + t", 3, Map.of("a", "2", "b", "a^2"));
        Sample place = Sample.of(Points.of(new double[] {2, 3, 6})).withTime(0.5);
        assertThat(data.evaluate(place).re(0)).isEqualTo(28.5);
        assertThat(faultsOf(() -> Formulas.data("z", 2)).get(0).cause()).contains("'z' has no meaning");
        assertThat(faultsOf(() -> Formulas.data("x", 2, Map.of("x", "1")))
                        .get(0)
                        .cause())
                .contains("is a variable");
        assertThatThrownBy(() -> Formulas.data("1 + a", 2, Map.of("a", "2 x")))
                .hasMessageStartingWith("formula: an operator is missing")
                .hasMessageContaining("    2 x\n    ^^^\n");
    }

    @ParameterizedTest
    @CsvSource({
        "vti, ImageData",
        "pvd, u_0001.vti",
        "html, <h1>plane.toml</h1>",
        "png, PNG",
        "csv, 'x,y,u'",
        "json, counts"
    })
    void theExtensionChoosesTheFormat(String format, String mark) throws IOException {
        ProblemFile file = read(PLANE, "output.grid=9").withField();
        Path path = folder.resolve("u." + format);
        ResultFiles.write(SOLVER, file, solve(file), path);
        assertThat(path).content(ISO_8859_1).contains(mark);
    }

    @Test
    void aSolutionForPointsIsDrawnButNotWrittenOnAGrid() throws IOException {
        Problem problem = read(PLANE).problem();
        Solution solution = SOLVER.solve(problem);
        Path report = folder.resolve("u.html");
        List<Fault> faults =
                faultsOf(() -> ResultFiles.write(SOLVER, "A", problem, solution, report, folder.resolve("u.vti")));
        assertThat(faults.get(0).fix()).contains("withField()");
        assertThat(report).doesNotExist();
        ResultFiles.write(SOLVER, "A & B", problem, solution, report);
        assertThat(report)
                .content(UTF_8)
                .contains("<h1>A &amp; B</h1>", "0.625")
                .doesNotContain("Problem file");
    }

    @Test
    void anInputOrAnUnknownFormatIsRefused() throws IOException {
        Path points = Files.writeString(folder.resolve("points.csv"), "0.1,0.2\n");
        ProblemFile file = read(PLANE, "output.points=points.csv");
        Solution solution = solve(file);
        assertThatThrownBy(() -> ResultFiles.write(SOLVER, file, solution, points))
                .hasMessageStartingWith(points + ": this file is an input");
        assertThatThrownBy(() -> ResultFiles.write(SOLVER, file, solution, folder.resolve("u.doc")))
                .hasMessageEndingWith(".csv .html .json .png .pvd .vti");
    }

    @Test
    void aWriterThatFailsLeavesEveryFileAsItWas() throws IOException {
        ProblemFile file = read(PLANE).withField();
        Path old = Files.writeString(folder.resolve("u.csv"), "old");
        Helmfree extended = SOLVER.with(new FullDisk());
        assertThatThrownBy(() -> ResultFiles.write(extended, file, solve(file), old, folder.resolve("u.full")))
                .isInstanceOf(IOException.class);
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plane.toml", "u.csv");
    }

    private record FullDisk(String name, String help) implements ResultWriter {
        FullDisk() {
            this("full", "fails after its first byte");
        }

        @Override
        public void write(Result result, Destination destination) throws IOException {
            destination.open().write(1);
            throw new IOException("no space left");
        }
    }
}
