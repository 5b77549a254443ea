package org.helmfree.mfs.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.mfs.Fixtures;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Refinement repairs a poor first layout, so a broken heuristic shows only as cost. The counts here are those that the
 * heuristics give; a change that moves them must be worth it.
 */
class OutlineLayoutTest {
    private static Domain domain(String name) {
        return switch (name) {
            case "disc" -> Fixtures.DISC;
            case "star" -> Fixtures.STAR;
            case "square" -> Fixtures.SQUARE;
            case "l-shape" -> Fixtures.L_SHAPE;
            case "holes" -> Domain.of(Fixtures.SQUARE, Shapes.disc(0.2, 0.4, 0), Shapes.disc(0.1, -0.1, -0.5));
            case "exterior" -> Domain.exterior(Shapes.ellipse(0.4, 0.2));
            case "60-gon" -> Shapes.polygon(regularPolygon(60));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static double[][] regularPolygon(int sides) {
        double[][] vertices = new double[sides][];
        Arrays.setAll(vertices, i ->
                new double[] {Math.cos(2 * Math.PI * i / sides), Math.sin(2 * Math.PI * i / sides)});
        return vertices;
    }

    /** The data solve none of the equations, so the solution is singular at every corner. */
    private static Problem problem(String shape, double k2) {
        return Problem.helmholtz(domain(shape), k2)
                .dirichlet(p -> p.x() * p.x() + p.y())
                .probes(new double[] {-0.5, 0.3});
    }

    private static String unknowns(List<Fitted> rounds) {
        return String.join(
                " ", rounds.stream().map(one -> "" + one.fit().basis().size()).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "disc, 0, 1e-4, 18, 34",
        "disc, 0, 1e-10, 42, 82",
        "disc, 400, 1e-8, 66, 132",
        "disc, 10000, 1e-8, 329, 658",
        "star, 0, 1e-4, 98, 194",
        "star, 0, 1e-10, 184, 366",
        "star, 400, 1e-8, 168, 336",
        "square, 0, 1e-4, 41, 64",
        "square, 0, 1e-10, 101, 160",
        "square, -10000, 1e-8, 196, 376",
        "l-shape, 0, 1e-4, 80, 128",
        "l-shape, 0, 1e-10, 239, 400",
        "l-shape, 400, 1e-8, 244, 440",
        "holes, 0, 1e-8, 146, 244",
        "exterior, 400, 1e-8, 56, 112",
        "60-gon, 0, 1e-4, 18, 120"
    })
    void sizesTheFirstLayout(String shape, double k2, double tolerance, int unknowns, int nodes) {
        BoundaryFit fit = Fixtures.firstFit(Fixtures.task(problem(shape, k2)), tolerance);
        assertThat(fit.basis().size()).isEqualTo(unknowns);
        assertThat(fit.nodes().size()).isEqualTo(nodes);
    }

    @ParameterizedTest
    @CsvSource({
        "disc, 30, 1e-10, 48",
        "star, 0, 1e-8, 152 275 302",
        "star, 30, 1e-6, 122 279 652",
        "square, 0, 1e-8, 75",
        "square, -900, 1e-6, 104",
        "l-shape, 0, 1e-6, 121",
        "l-shape, 30, 1e-6, 127 210",
        "holes, 0, 1e-6, 109",
        "exterior, 0, 1e-8, 51 88",
        "exterior, 400, 1e-8, 56 85",
        "60-gon, 0, 1e-4, 18 24 351"
    })
    void meetsTheToleranceInFewRounds(String shape, double k2, double tolerance, String unknowns) {
        BoundaryFit first = Fixtures.firstFit(Fixtures.task(problem(shape, k2)), tolerance);
        List<Fitted> rounds = Fixtures.rounds(first, tolerance);
        Fitted last = rounds.get(rounds.size() - 1);
        assertThat(last.error()).isLessThanOrEqualTo(tolerance * last.magnitude());
        assertThat(unknowns(rounds)).isEqualTo(unknowns);
    }

    @ParameterizedTest
    @CsvSource({"star, 75 173 348", "square, 29 55 75", "l-shape, 36 113 178"})
    void refinesALayoutThatWasMadeForFewerDigits(String shape, String unknowns) {
        BoundaryFit coarse = Fixtures.firstFit(Fixtures.task(problem(shape, 0)), 1e-2);
        assertThat(unknowns(Fixtures.rounds(coarse, 1e-7))).isEqualTo(unknowns);
    }

    @Test
    void spendsLessAtCornersThatAreFarFromEveryTarget() {
        Problem atAPoint = problem("l-shape", 0);
        int few = Fixtures.firstFit(Fixtures.task(atAPoint), 1e-8).basis().size();
        int many = Fixtures.firstFit(Fixtures.task(atAPoint.outputs(Outputs.FIELD)), 1e-8)
                .basis()
                .size();
        assertThat(List.of(few, many)).containsExactly(178, 228);
    }

    /** A layer of width 1/λ needs about √λ sources, not λ. */
    @Test
    void growsLikeTheRootOfALayersRate() {
        double thin = Fixtures.firstFit(Fixtures.task(problem("disc", -1e8)), 1e-8)
                .basis()
                .size();
        double thick = Fixtures.firstFit(Fixtures.task(problem("disc", -1e6)), 1e-8)
                .basis()
                .size();
        assertThat(Math.log10(thin / thick)).isBetween(0.45, 0.55);
    }

    @Test
    void triesADistantRingAndKeepsItForAnEntireSolution() {
        Task task = Fixtures.task(Problem.laplace(Fixtures.L_SHAPE)
                .dirichlet(p -> Math.exp(p.x()) * Math.cos(p.y()))
                .probes(new double[] {-0.5, 0.3}));
        List<Fitted> rounds = Fixtures.rounds(Fixtures.firstFit(task, 1e-10).shortcut(), 1e-10);
        assertThat(rounds)
                .singleElement()
                .satisfies(only -> assertThat(only.fit().describe()).startsWith("33 sources on a distant circle"));
    }

    @Test
    void leavesTheRingAtOnceForASingularSolution() {
        BoundaryFit general = Fixtures.firstFit(Fixtures.task(problem("l-shape", 0)), 1e-6);
        List<Fitted> rounds = Fixtures.rounds(general.shortcut(), 1e-6);
        assertThat(rounds.get(0).fit().describe()).contains("distant circle");
        assertThat(rounds.get(1).fit().describe()).isEqualTo(general.describe());
    }

    @ParameterizedTest
    @CsvSource({"holes, 0", "exterior, 0", "disc, 400"})
    void offersNoRingWhereItCannotHelp(String shape, double k2) {
        BoundaryFit general = Fixtures.firstFit(Fixtures.task(problem(shape, k2)), 1e-6);
        assertThat(general.shortcut()).isSameAs(general);
    }

    @ParameterizedTest
    @CsvSource({"star", "l-shape", "holes", "exterior", "60-gon"})
    void keepsEverySourceOutside(String shape) {
        Task task = Fixtures.task(problem(shape, 0));
        Points sources = Fixtures.solve(Fixtures.firstFit(task, 1e-4)).report().sources();
        assertThat(Arrays.stream(task.domain().signedDistance(sources)).min().orElseThrow())
                .isPositive();
    }
}
