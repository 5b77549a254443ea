package org.helmfree.app.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.helmfree.Helmfree;
import org.helmfree.Listener;
import org.helmfree.app.cli.Deadline;
import org.helmfree.app.output.Samples;
import org.helmfree.app.run.SolveOptions;
import org.helmfree.app.run.Solved.Solving;
import org.helmfree.io.internal.file.ParsedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a sweep shows on a terminal, which no test of the command line has. */
class AlignedRowsTest {
    @Test
    void theColumnsLineUpAndAFailureIsExplainedOnce(@TempDir Path folder) throws IOException {
        Helmfree solver = Helmfree.create().withThreads(1);
        ParsedFile file = ParsedFile.read(Samples.save(folder, Samples.PLANE), List.of(), solver.registry());
        SweepPlan plan = SweepPlan.parse("--sweep", List.of("constants.R=0.333333333333,-1,1"), "1/1");
        StringWriter text = new StringWriter();
        RunSink rows = new AlignedRows(plan, file.problem(), new PrintWriter(text));
        Solves solves = new Solves(plan, file, solver, new SolveOptions(), Deadline.NONE);
        solves.run(
                plan.runs(), 1, (run, varied, each) -> solves.of(varied, Solving.by(each, Listener.NONE)), rows, rows);

        List<String> lines = text.toString().lines().toList();
        int value = lines.get(0).indexOf("value");
        int status = lines.get(0).indexOf("status");
        assertThat(lines)
                .extracting(line -> line.substring(0, value))
                .containsExactly(
                        "  constants.R                   ",
                        "  0.33333333   u (0.25, 0.125)  ",
                        "  0.33333333   u (-0.5, 0)      ",
                        "  -1           u (0.25, 0.125)  ",
                        "  -1           u (-0.5, 0)      ",
                        "  1            u (0.25, 0.125)  ",
                        "  1            u (-0.5, 0)      ");
        assertThat(lines.get(1).substring(status)).startsWith("ok: the point (-0.5, 0) is outside");
        assertThat(lines.get(2).substring(value)).matches("- +ok");
        assertThat(lines.get(3).substring(status)).startsWith("failed: ").contains("radius", "fix:");
        assertThat(lines.get(4).substring(value)).matches("- +failed");
        String[] result = lines.get(5).substring(value, status).strip().split(" ± ");
        assertThat(Double.parseDouble(result[0])).isCloseTo(0.625, within(1e-5));
        assertThat(Double.parseDouble(result[1])).isLessThan(1e-5);
    }
}
