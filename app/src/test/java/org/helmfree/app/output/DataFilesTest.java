package org.helmfree.app.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmfree.app.output.Samples.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.helmfree.app.plugins.Run;
import org.helmfree.io.internal.output.Csv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The CSV and JSON files. A real reader checks the VTK files, in {@code .ci/vtk}. */
class DataFilesTest {
    @TempDir
    private Path folder;

    private String written(String problem, String name, String... settings) throws IOException {
        List<Object> words =
                new ArrayList<>(List.of("solve", Samples.save(folder, problem), "--out", folder.resolve(name)));
        Stream.of(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
        Run run = Run.of(words.toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return Files.readString(folder.resolve(name));
    }

    @Test
    void aTableOfProbesHasEveryBitOfTheJson() throws IOException {
        CSVRecord row = Samples.csv(written(Samples.WAVE, "u.CSV")).get(0);
        Map<String, String> json = Samples.json(written(Samples.WAVE, "u.json"));
        assertThat(number(row, "u")).isEqualTo(number(json, "/results/0/value")).isCloseTo(Math.cos(1), within(1e-5));
        assertThat(number(row, "u_imag")).isEqualTo(number(json, "/results/0/imag"));
        assertThat(number(row, "du_dx_imag")).isCloseTo(2 * Math.cos(1), within(1e-4));
    }

    @Test
    void aGridLeavesTheCellsOutsideEmpty() throws IOException {
        List<CSVRecord> rows = Samples.csv(written(Samples.PLANE, "u.csv", "output.grid=11"));
        assertThat(rows).hasSize(121).allSatisfy(row -> {
            double x = number(row, "x");
            double y = number(row, "y");
            if (Math.hypot(x, y) > 1 + 1e-12) {
                assertThat(row.get("u")).isEmpty();
            } else {
                assertThat(number(row, "u")).isCloseTo(2 * x + y, within(1e-5));
            }
        });
    }

    @Test
    void aGridInJsonRunsAlongXFirstForEachTime() throws IOException {
        Map<String, String> json = Samples.json(written(Samples.COOLING, "u.json", "output.grid=5"));
        assertThat(json)
                .containsEntry("/field/counts/1", "5")
                .containsEntry("/field/snapshots/1/time", "0.5")
                .containsEntry("/field/snapshots/1/u/0", "null");
        assertThat(number(json, "/field/snapshots/1/u/13")).isCloseTo(Math.exp(-0.5) * Math.cos(0.5), within(1e-3));
    }

    @Test
    void aNameWithCommasAndQuotesStaysOneHeading() throws IOException {
        String table = written(Samples.PLANE, "u.csv", "domain.name='=rim, \"hot\"'", "output.flux=['=rim, \"hot\"']");
        assertThat(number(Samples.csv(table).get(0), "flux_=rim, \"hot\"")).isCloseTo(0, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+x", "-x", "@SUM(A1)", "\t=1"})
    void textThatASpreadsheetWouldRunIsQuoted(String text) {
        assertThat(Csv.text(text)).isEqualTo("'" + text);
    }

    @Test
    void aGridTooLargeToWriteIsRefusedBeforeTheSolve() throws IOException {
        Run run = Run.of(
                "solve",
                Samples.save(folder, Samples.COOLING),
                "--set",
                "output.grid=2000",
                "--set",
                "time.at={from=0, to=1, count=1000}",
                "--out",
                folder.resolve("u.pvd"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("past the limit", "coarser grid");
    }
}
