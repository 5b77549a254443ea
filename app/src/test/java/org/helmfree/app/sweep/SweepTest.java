package org.helmfree.app.sweep;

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
import org.helmfree.app.output.Samples;
import org.helmfree.app.plugins.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    @TempDir
    private Path folder;

    private Run sweep(String problem, Object... options) throws IOException {
        return Run.of(Stream.concat(Stream.of("solve", Samples.save(folder, problem)), Stream.of(options))
                .toArray());
    }

    /** From the file, since what is printed depends on whether the tests run on a terminal. */
    private List<CSVRecord> rows(String... options) throws IOException {
        Path file = folder.resolve("rows.csv");
        Run run = sweep(
                Samples.PLANE,
                Stream.concat(Stream.of(options), Stream.of("--out=" + file)).toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return Samples.csv(Files.readString(file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k=0:0.4:5 | 0;0.1;0.2;0.3;0.4",
                "k=1:-1:3 | 1;0;-1",
                "k=1:100:3:log | 1;10;100",
                "k=2:5:1 | 2",
                "k=0:pi:2 | 0;3.14159265358979",
                "k=1, 2,atan2(1,2) | 1;2;atan2(1,2)",
                "k=[1,2] | 1;2",
                "k=[1,2],[3,4] | [1,2];[3,4]"
            })
    void readsRangesAndLists(String option, String values) {
        assertThat(Variable.parse("--sweep", option).values()).containsExactly(values.split(";"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--sweep=constants.a | a key and its values",
                "--sweep=constants.a=1:2 | a start, an end and a count",
                "--sweep=constants.a=1:2:0.1 | not a step",
                "--sweep=constants.a=1,5:2:3 | decimals",
                "--sweep=constants.a=0:1:3:log | zero",
                "--sweep=constants.a=1,,2 | missing",
                "--sweep=constants.R=3,4 | twice",
                "--sweep=constants.a=0:1:1e6 | limit",
                "--sweep=constants.A1=1,2 | A1",
                "--sweep=domain.raduis=1,2 | radius",
                "--shard=0/4 | count from 1",
                "--out=u.vti | .csv .html .json .png"
            })
    void refusesWhatCannotBeMeant(String option, String cause) throws IOException {
        Run run = sweep(Samples.PLANE, "--sweep=constants.R=1,2", option);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause);
    }

    @Test
    void aGridHasARowForEachValueAndProbe() throws IOException {
        List<CSVRecord> rows = rows("--sweep=constants.a=1:3:3", "--sweep=constants.R=1,2", "--threads=3");
        assertThat(rows)
                .extracting(row -> row.get("constants.a") + row.get("constants.R"))
                .containsExactly("11", "11", "12", "12", "21", "21", "22", "22", "31", "31", "32", "32");
        assertThat(rows).allSatisfy(row -> {
            assertThat(row.get("status")).isEqualTo("ok");
            double exact = number(row, "constants.a") * number(row, "x") + number(row, "y");
            assertThat(number(row, "value")).isCloseTo(exact, within(10 * number(row, "error_estimate")));
        });
    }

    @Test
    void eachRowHasTheEstimateThatASingleSolveGivesIt() throws IOException {
        String outputs = "--set=output={points=[[0.5, 0]], gradient=true, flux='outer', integral=true}";
        Map<String, String> single =
                Samples.json(sweep(Samples.PLANE, outputs, "--json").out());
        List<CSVRecord> rows = rows(outputs, "--sweep=constants.a=2,3");
        Map<String, String> json = Samples.json(sweep(Samples.PLANE, outputs, "--sweep=constants.a=2,3", "--json")
                .out());
        Map.of(0, "", 3, "/flux/0", 4, "/integral/0")
                .forEach((row, path) -> assertThat(number(single, path + "/errorEstimate"))
                        .isEqualTo(number(rows.get(row), "value_error_estimate"))
                        .isEqualTo(number(json, "/runs/0/results/" + row + "/errorEstimate")));
        assertThat(rows.get(1).get("value_error_estimate")).isEmpty();
        assertThat(json).doesNotContainKey("/runs/0/results/1/errorEstimate");
    }

    @Test
    void shardsTogetherAreTheWholeSweep() throws IOException {
        List<CSVRecord> shared = new ArrayList<>();
        for (int shard = 1; shard <= 3; shard++) {
            shared.addAll(rows("--sweep=constants.a=1:2:4", "--shard=" + shard + "/3"));
        }
        assertThat(shared.stream().map(CSVRecord::toList).toList())
                .containsExactlyInAnyOrderElementsOf(rows("--sweep=constants.a=1:2:4").stream()
                        .map(CSVRecord::toList)
                        .toList());
    }

    @Test
    void aShardWithNoRunsWritesEmptyFiles() throws IOException {
        assertThat(rows(
                        "--sweep=constants.a=1,2",
                        "--shard=3/3",
                        "--out=" + folder.resolve("u.html"),
                        "--out=" + folder.resolve("u.png")))
                .isEmpty();
    }

    @Test
    void aValueThatFailsStopsNoOther() throws IOException {
        Run run = sweep(
                Samples.PLANE,
                "--sweep=constants.R=-1,1,2",
                "--set=title=Radii",
                "--json",
                "--out",
                folder.resolve("u.html"),
                "--out",
                folder.resolve("u.png"));
        Map<String, String> json = Samples.json(run.out());
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("2 of 3 runs ok, 1 failed");
        assertThat(json).containsEntry("/runs/0/status", "failed").containsEntry("/runs/0/results/0/value", "null");
        assertThat(json.get("/runs/0/message")).contains("radius");
        assertThat(number(json, "/runs/2/results/0/value")).isCloseTo(0.625, within(1e-5));
        assertThat(folder.resolve("u.html"))
                .content()
                .contains("Runs that are not ok", "--set title=Radii", "--sweep constants.R=-1,1,2")
                .doesNotContain("--set constants");
        assertThat(Samples.names(folder)).containsExactly("problem.toml", "u.html", "u.png");
    }
}
