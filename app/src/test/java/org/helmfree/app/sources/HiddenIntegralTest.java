package org.helmfree.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.helmfree.Helmfree;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.app.output.Samples;
import org.helmfree.io.ProblemFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Integrals of fields that are all in a small spot. Each is known from the balance of heat. */
class HiddenIntegralTest {
    private static final Helmfree SOLVER = Helmfree.create();
    private static final String SQUARE = "shape = 'rectangle', min = [0, 0], max = [1, 1]";
    private static final String CUBE = "shape = 'box', min = [0, 0, 0], max = [1, 1, 1]";

    @TempDir
    private Path folder;

    private Solution solve(String domain, String rest, double tolerance) throws IOException {
        String text = "domain = { " + domain + " }\noutput = { integral = true }\n" + rest;
        Path path = Samples.save(folder, text);
        return SOLVER.solve(ProblemFile.read(path, List.of(), SOLVER.registry()).problem(), Tolerance.of(tolerance));
    }

    private Solution cooling(String domain, String initial, String times, double tolerance) throws IOException {
        return solve(domain, """
            equation = { type = 'diffusion', diffusivity = 1 }
            boundary = [{ neumann = 0 }]
            initial = { u = '%s' }
            time = { at = [%s] }
            """.formatted(initial, times), tolerance);
    }

    private static void assertIntegrals(Solution solution, double exact, double relative) {
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        for (int i = 0; i < solution.size(); i++) {
            double allowed = Math.min(relative * Math.abs(exact), solution.integralErrors()[i]);
            assertThat(solution.integrals().re(i)).isCloseTo(exact, within(allowed));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        if(hypot(x - 0.4, y - 0.3) < 0.01, 1, 0)          | 3.141592653589793e-4 | 1
        2*exp(-((x - 0.4)^2 + (y - 0.3)^2)/1e-8)          | 6.283185307179586e-8 | 2
        if(x < 0.503, 1, 0)                               | 0.503                | 1
        x + if(abs(y - 0.3) < 1e-5 and x < 0.5, 1000, 0)  | 0.51                 | 1000.5
        """)
    void anInitialStateIsIntegratedWithItsDetails(String initial, double exact, double largest) throws IOException {
        Solution solution = cooling(SQUARE, initial, "0", 1e-6);
        assertIntegrals(solution, exact, 1e-4);
        assertThat(solution.magnitude()).isCloseTo(largest, within(1e-3 * largest));
    }

    @Test
    void aSpotIsFoundBeforeItHasSpread() throws IOException {
        Solution solution = cooling(SQUARE, "if(hypot(x - 0.4, y - 0.3) < 0.01, 1, 0)", "0, 1e-5", 1e-4);
        assertIntegrals(solution, Math.PI * 1e-4, 1e-3);
    }

    @Test
    void aSmallBallInASolidIsFound() throws IOException {
        Solution solution = cooling(CUBE, "if((x - 0.4)^2 + (y - 0.3)^2 + (z - 0.6)^2 < 4e-4, 1, 0)", "0", 1e-2);
        assertIntegrals(solution, 4 * Math.PI / 3 * 8e-6, 0.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        exp(-((x - 0.4)^2 + (y - 0.3)^2)/9e-6) | 0                                          | -2.8274333882e-11
        0                                      | exp(-((x - 0.43)^2 + y^2)/9e-6)            | 5.3173615527e-9
        0                                      | if(abs(x - 0.43) < 1e-3 and y < 0.5, 1, 0) | 2e-9
        """)
    void aFieldThatDecaysFastIsFoundAtItsData(String source, String flux, double exact) throws IOException {
        Solution solution = solve(SQUARE, """
            equation = { type = 'helmholtz', k2 = -1e6, source = '%s' }
            boundary = [{ neumann = '%s' }]
            """.formatted(source, flux), 1e-4);
        assertIntegrals(solution, exact, 1e-3);
    }
}
