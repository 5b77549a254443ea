package org.helmfree.app.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.helmfree.Helmfree;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.Solution;
import org.helmfree.geometry.Points;
import org.helmfree.io.ProblemFile;
import org.helmfree.linalg.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hard sources as formulas, which tell the solver of their terms, jumps and exponents. */
class FormulaSourcesTest {
    private static final Helmfree SOLVER = Helmfree.create();

    private static final String FILE = """
        [equation]
        type = "helmholtz"
        k2 = "%s"
        source = "%s"
        [domain]
        %s
        [[boundary]]
        dirichlet = "%s"
        [output]
        points = %s
        exact = "%4$s"
        """;

    private static final String DISC = "shape = 'disc'\nradius = 1";
    private static final String PROBES = "[[0.3, 0.2], [0.301, 0.2], [-0.4, 0.35], [0.1, -0.7]]";

    private final Path folder;

    FormulaSourcesTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private ProblemFile file(String k2, String source, String domain, String exact, String probes) throws IOException {
        Path path = Files.writeString(folder.resolve("source.toml"), FILE.formatted(k2, source, domain, exact, probes));
        return ProblemFile.read(path, List.of(), SOLVER.registry());
    }

    private static void assertSolved(ProblemFile file) {
        Solution solution = SOLVER.solve(file.problem());
        Points probes = file.problem().outputs().points().orElseThrow();
        Vector exact = file.exact().orElseThrow().evaluate(Sample.of(probes));
        double error = solution.values(probes).column(0).minus(exact).maxAbs();
        assertEquals(Solution.Status.OK, solution.status());
        assertEquals(
                0,
                error,
                Math.min(1e-6, 10 * solution.errorEstimate() / solution.magnitude() + 1e-14) * solution.magnitude());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0   | x + (4e12*((x-.3)^2+(y-.2)^2) - 4e6)*exp(-1e6*((x-.3)^2+(y-.2)^2)) | x^3/6 + exp(-1e6*((x-.3)^2+(y-.2)^2))
        0   | 6*x + 4e8/(1 + 1e8*((x-.3)^2+(y-.2)^2))^2                          | x^3 + log(1 + 1e8*((x-.3)^2+(y-.2)^2))
        0   | step(0.5 - r)                                                      | if(r < 0.5, r^2/4 - 1/16, log(2*r)/8)
        0   | -5000*tanh(50*(0.6*x + 0.8*y))/cosh(50*(0.6*x + 0.8*y))^2          | tanh(50*(0.6*x + 0.8*y))
        0   | 1/r                                                                | r
        3+i | (25*r^2 - 12)*sqrt(1.2 - r^2) + (3+i)*(1.2 - r^2)^2.5              | (1.2 - r^2)^2.5
        -1  | if(r <= 1, 2*x*exp(y), 0)                                          | x*y*exp(y)
        """)
    void solvesSpotsJumpsFrontsAndSourcesThatEndAtTheBoundary(String k2, String source, String exact)
            throws IOException {
        assertSolved(file(k2, source, DISC, exact, PROBES));
    }

    /** Outside them, uniform discs are point sources. */
    @Test
    void solvesTwoDiscsInOneCondition() throws IOException {
        String source = "if((x - 0.6)^2 + y^2 < 0.01, 201, if((x + 0.4)^2 + (y + 0.3)^2 < 0.04, 51, 1))";
        assertSolved(file("0", source, DISC, "r^2/4 + log(((x - 0.6)^2 + y^2)*((x + 0.4)^2 + (y + 0.3)^2))/2", PROBES));
    }

    @Test
    void solvesAPoleInAHole() throws IOException {
        String ring = DISC + "\n[[domain.holes]]\nshape = 'disc'\nradius = 0.1";
        assertSolved(file("0", "1/r^3", ring, "1/r", PROBES));
    }

    @Test
    void solvesInAnExteriorDomain() throws IOException {
        String outside = "shape = 'exterior'\n[[domain.holes]]\nshape = 'disc'\nradius = 0.1";
        assertSolved(file("9", "(64*r^2 - 7)*exp(-4*r^2)", outside, "exp(-4*r^2)", PROBES));
    }

    @Test
    void solvesAHeatedCoreInABall() throws IOException {
        String exact = "if(r < 0.4, r^2/6 - 0.08, -0.064/3/r)";
        assertSolved(file("0", "step(0.4 - r)", "shape = 'ball'\nradius = 1", exact, "[[0.1, 0.2, 0], [0.5, 0, 0.5]]"));
    }

    /** Seen from afar, a small square of unit mass is a point source, but for a term in its side's fourth power. */
    @Test
    void findsATinyChip() throws IOException {
        String source = "if(abs(x - 0.6) < 0.001 and abs(y - 0.1) < 0.001, 250001, 1)";
        assertSolved(file("0", source, DISC, "r^2/4 + log((x - 0.6)^2 + (y - 0.1)^2)/(4*pi)", PROBES));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        if(y > 0.2 and y - 0.2 < x - 0.3 and x < 0.301, 1e6, 1)
        1/(x - 0.1)
        """)
    void flagsWhatItCannotResolve(String source) throws IOException {
        Solution solution = SOLVER.solve(file("0", source, DISC, "0", PROBES).problem());
        assertEquals(Solution.Status.TOLERANCE_NOT_MET, solution.status());
        assertTrue(solution.advice().orElseThrow().contains("source"));
    }

    @Test
    void refusesASourceThatIsUndefinedInside() throws IOException {
        ProblemFile file = file("0", "sqrt(x)", DISC, "0", PROBES);
        assertEquals(
                "equation.source",
                assertThrows(ProblemException.class, () -> SOLVER.solve(file.problem()))
                        .key());
    }
}
