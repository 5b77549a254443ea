package org.helmfree.app.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.helmfree.Helmfree;
import org.helmfree.Sample;
import org.helmfree.Solution;
import org.helmfree.geometry.Points;
import org.helmfree.io.ProblemFile;
import org.helmfree.linalg.Vector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's examples that have a closed form, at its settings. */
class PaperTest {
    private static final Helmfree SOLVER = Helmfree.create();

    /** The upper limits of examples 1, 2 and 4 are the errors that the paper prints. Example 5 is as in docs/paper.md. */
    @ParameterizedTest
    @CsvSource({"1, 1e-12, 3.4e-9", "2, 2e-4, 6.2e-4", "3, 3e-3, 1e-1", "4, 1e-3, 9.2e-2", "5, 5.1e-2, 5.3e-2"})
    void theEstimateTellsTheErrorThatTheSettingsLeave(int example, double least, double most) {
        Path path = Path.of("..", "examples", "paper-" + example + ".toml");
        ProblemFile file = ProblemFile.read(path, List.of(), SOLVER.registry());
        Solution solution = SOLVER.solve(file.problem(), file.tolerance());
        Points points = file.problem().outputs().points().orElseThrow();
        double time = file.problem().times().stream().findFirst().orElse(0.0);
        Vector exact = file.exact().orElseThrow().evaluate(Sample.of(points).withTime(time));
        double error = solution.values(points).column(0).minus(exact).maxAbs();
        assertEquals(Solution.Status.OK, solution.status());
        assertTrue(least < error && error < most, "error " + error);
        assertEquals(0, Math.log10(solution.errorEstimate() / error), 1);
    }
}
