package org.helmfree.app.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.helmfree.Helmfree;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.io.ProblemFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas with details that fall between the nodes of a field space, or between the stages of a step. */
class HiddenDetailTest {
    private static final Helmfree SOLVER = Helmfree.create();

    private static final String INSULATED_SQUARE = """
        equation = { %s }
        domain = { shape = "rectangle", min = [0, 0], max = [1, 1] }
        initial = { u = "%s" }
        time = { at = %s%s }
        output = { points = [[0.1, 0.3]] }
        [[boundary]]
        neumann = 0
        """;

    private final Path folder;

    HiddenDetailTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Solution solve(String equation, String initial, double time, String scheme, double tolerance)
            throws IOException {
        Path path = Files.writeString(
                folder.resolve("detail.toml"), INSULATED_SQUARE.formatted(equation, initial, time, scheme));
        return SOLVER.solve(ProblemFile.read(path, List.of(), SOLVER.registry()).problem(), Tolerance.of(tolerance));
    }

    private void assertReacts(String reaction, String initial, double time, double tolerance, double exact)
            throws IOException {
        String equation = "type = 'diffusion', diffusivity = 1, reaction = '" + reaction + "'";
        Solution solution = solve(equation, initial, time, "", tolerance);
        assertEquals(Solution.Status.OK, solution.status());
        double allowed = Math.min(tolerance * solution.magnitude(), 3 * solution.errorEstimate() + 1e-8);
        assertEquals(exact, solution.snapshot(0).value(0.1, 0.3), allowed);
    }

    /** u stays uniform, and the time that it takes to rise is the integral of 1/f. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1/(1 + exp(-((u - 0.537)/0.003)^2)/(0.003*sqrt(pi)))   | 0   | 2
        1/(1 + exp(-((u - 0.537)/1e-6)^2)/(1e-6*sqrt(pi)))     | 0   | 2
        1/(1 + exp(-((u - 293.537)/0.003)^2)/(0.003*sqrt(pi))) | 293 | 295
        if(abs(u - 0.537) < 0.001, 0.002, 1)                   | 0   | 2.002
        """)
    void aNarrowPeakInUIsNotSteppedOver(String reaction, String initial, double exact) throws IOException {
        assertReacts(reaction, initial, 3, 1e-5, exact);
    }

    /** Against tensor-product finite elements that are graded towards the patch's edges. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        if(abs(x - 0.4) < 0.01 and abs(y - 0.3) < 0.01, -100*u, 0) | 20 | 1e-2 | 0.456056
        if(abs(x - 0.373) < 0.005, -10*u, 0)                       | 10 | 1e-3 | 0.370151
        """)
    void aPatchBetweenTheNodesAbsorbs(String reaction, double time, double tolerance, double exact) throws IOException {
        assertReacts(reaction, "1", time, tolerance, exact);
    }

    @Test
    void aSeedBetweenTheNodesGrowsFromItsOwnMass() throws IOException {
        double mass = Math.PI * 1e-6;
        assertReacts("u", "if(hypot(x - 0.41, y - 0.67) < 0.001, 1, 0)", 12, 1e-3, mass * Math.exp(12));
    }

    @Test
    void aRidgeBetweenTheNodesIsNoStandingWave() throws IOException {
        String ridge = "cos(pi*x) + 0.1/(1 + ((x - 0.31)/1e-5)^2)^2";
        Solution solution = solve("type = 'wave'", ridge, 0.21, "", 0.1);
        double exact = Math.cos(0.1 * Math.PI) * Math.cos(0.21 * Math.PI) + 0.05;
        double error = Math.abs(solution.snapshot(0).value(0.1, 0.3) - exact);
        assertTrue(error <= 10 * solution.errorEstimate(), error + " against " + solution.errorEstimate());
    }

    @Test
    void theLargestValueOfANarrowSpotIsItsHeight() throws IOException {
        String spot = "3*exp(-((x - 0.31)^2 + (y - 0.42)^2)/1e-7)";
        Solution solution = solve("type = 'diffusion', diffusivity = 1", spot, 1, ", scheme = 'bdf2'", 1e-2);
        assertEquals(3, solution.magnitude(), 0.05);
    }
}
