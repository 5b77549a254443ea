package org.helmfree.acceptance.diffusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import org.helmfree.Choice;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Helmfree;
import org.helmfree.Methods;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Shapes;
import org.helmfree.linalg.Complex;
import org.helmfree.specialfunctions.Bessel;
import org.helmfree.spi.Checks;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.InversionScheme;
import org.helmfree.timeint.InversionScheme.Node;
import org.junit.jupiter.api.Test;

/** A plugin gives nodes and weights alone. Whatever they are, the answer is right or is said not to be. */
class InversionSchemeTest {

    private static final double ROOT = 2.404825557695773;
    private static final Problem HEATED = UnitDisc.problem().dirichlet(1).at(0.2);
    private static final Problem LATE =
            UnitDisc.problem().dirichlet(p -> p.t() >= 1 ? 1 : 0).at(0.5, 1.1);
    private static final Problem PERIODIC =
            UnitDisc.problem().dirichlet(p -> Math.sin(p.t())).at(200);
    private static final Choice NAMED = Choice.of("mine");

    /** It claims all that it can: waves, and a priority above every built-in's. */
    private record Rule(IntFunction<List<Node>> ofSize) implements InversionScheme {
        @Override
        public String name() {
            return "mine";
        }

        @Override
        public String help() {
            return "under test";
        }

        @Override
        public int priority() {
            return 1000;
        }

        @Override
        public boolean solves(Equation equation) {
            return equation.evolves();
        }

        @Override
        public boolean followsOscillation() {
            return true;
        }

        @Override
        public List<Node> nodes(int size, Settings settings) {
            return ofSize.apply(size);
        }
    }

    /** Euler's rule, which has odd sizes only. */
    private static List<Node> euler(int size) {
        int half = size / 2;
        double shift = half * Math.log(10) / 3;
        List<Node> nodes = new ArrayList<>();
        double binomial = Math.pow(2, -half);
        double share = 0;
        for (int k = size - 1; size % 2 == 1 && k >= 0; k--) {
            share += binomial;
            binomial *= (double) (k - half) / (size - k);
            double weight = Math.exp(shift) * Math.pow(-1, k) * (k == 0 ? 0.5 : share);
            nodes.add(new Node(new Complex(shift, k * Math.PI), Complex.of(weight)));
        }
        return nodes;
    }

    /** The midpoint rule on both halves of a parabola, which reaches into the left half-plane. */
    private static List<Node> parabola(int size) {
        List<Node> nodes = new ArrayList<>();
        for (int k = -size; k < size; k++) {
            Complex root = new Complex(1, (k + 0.5) * 3 / size);
            Complex s = root.times(root).times(Math.PI * size / 12);
            nodes.add(new Node(s, s.exp().times(root).times(0.25)));
        }
        return nodes;
    }

    private static List<Node> scaled(List<Node> nodes, double factor) {
        return nodes.stream()
                .map(node -> new Node(node.s(), node.weight().times(factor)))
                .toList();
    }

    private static Solution solve(IntFunction<List<Node>> rule, Problem problem, Choice choice, double tolerance) {
        return Helmfree.create()
                .with(new Rule(rule))
                .solve(problem.methods(Methods.AUTOMATIC.scheme(choice)), Tolerance.of(tolerance));
    }

    private static void assertOwnsUp(Problem problem, Solution solution, DoubleBinaryOperator exact) {
        double error = UnitDisc.error(problem, solution, exact);
        assertThat(solution.status()).isEqualTo(Solution.Status.TOLERANCE_NOT_MET);
        assertThat(solution.errorEstimate()).isBetween(0.9 * error, 2 * error);
    }

    private static Problem drum(double time) {
        return UnitDisc.probed(Problem.wave(Shapes.disc(1), 1))
                .dirichlet(0)
                .initial(Data.steady(p -> Bessel.j0(ROOT * Math.hypot(p.x(), p.y()))))
                .at(time);
    }

    private static double drumAt(double radius, double time) {
        return Bessel.j0(ROOT * radius) * Math.cos(ROOT * time);
    }

    @Test
    void theSizeFollowsTheTolerance() {
        for (double tolerance : new double[] {1e-3, 1e-8}) {
            Solution solution = solve(InversionSchemeTest::euler, HEATED, NAMED, tolerance);
            UnitDisc.assertRight(HEATED, solution, UnitDisc::rimStep, tolerance);
            assertThat(solution.errorEstimate()).isGreaterThan(1e-3 * tolerance);
        }
    }

    @Test
    void manyTimesShareTheirSolvesAndConjugateNodesAreSolvedOnce() {
        Problem problem = HEATED.at(0.2, 0.25, 0.3, 0.35, 0.4, 0.45);
        Solution solution = solve(InversionSchemeTest::parabola, problem, NAMED.with("solves", 10), 1e-6);
        UnitDisc.assertRight(problem, solution, UnitDisc::rimStep, 1e-6);
        assertThat(solution.methods().get(0)).contains("fitted weights").containsPattern("with [12]0 Helmholtz");
    }

    @Test
    void lateSwitchesAndLatePeriodsAreFollowedOnEitherSideOfTheImaginaryAxis() {
        for (IntFunction<List<Node>> rule :
                List.<IntFunction<List<Node>>>of(InversionSchemeTest::euler, InversionSchemeTest::parabola)) {
            UnitDisc.assertRight(LATE, solve(rule, LATE, NAMED, 1e-5), (r, t) -> UnitDisc.rimStep(r, t - 1), 1e-5);
            UnitDisc.assertRight(
                    PERIODIC, solve(rule, PERIODIC, NAMED, 1e-5), (r, t) -> UnitDisc.rimSine(1, r, t), 1e-5);
        }
    }

    @Test
    void aPinnedRuleKeepsItsWeightsAndSaysWhatTheyMiss() {
        Choice pinned = NAMED.with("solves", 21);
        Problem early = PERIODIC.at(2);
        Solution smooth = solve(InversionSchemeTest::euler, early, pinned, 1e-5);
        UnitDisc.assertRight(early, smooth, (r, t) -> UnitDisc.rimSine(1, r, t), 1e-5);
        assertThat(smooth.methods().get(0)).contains("inverted by mine with solves = 21");
        assertOwnsUp(LATE, solve(InversionSchemeTest::euler, LATE, pinned, 1e-5), (r, t) -> UnitDisc.rimStep(r, t - 1));
        assertOwnsUp(
                PERIODIC,
                solve(InversionSchemeTest::euler, PERIODIC, pinned, 1e-5),
                (r, t) -> UnitDisc.rimSine(1, r, t));
    }

    @Test
    void aWaveIsFollowedUntilItOutrunsTheNodes() {
        UnitDisc.assertRight(
                drum(4), solve(InversionSchemeTest::euler, drum(4), NAMED, 1e-4), InversionSchemeTest::drumAt, 1e-4);
        assertOwnsUp(drum(60), solve(InversionSchemeTest::euler, drum(60), NAMED, 1e-4), InversionSchemeTest::drumAt);
    }

    @Test
    void wrongAndIllConditionedWeightsAreFoundOut() {
        assertOwnsUp(HEATED, solve(size -> scaled(euler(size), 1.001), HEATED, NAMED, 1e-5), UnitDisc::rimStep);
        // Two close nodes with huge weights that cancel: rounding leaves a digit or two.
        List<Node> noisy = new ArrayList<>(parabola(5));
        noisy.add(new Node(new Complex(1, 1), Complex.of(1e13)));
        noisy.add(new Node(new Complex(Math.nextUp(1.0), 1), Complex.of(-1e13)));
        assertOwnsUp(HEATED, solve(size -> noisy, HEATED, NAMED, 1e-4), UnitDisc::rimStep);
    }

    @Test
    void noPriorityMakesARuleTheAutomaticAnswer() {
        Solution solution = solve(InversionSchemeTest::euler, drum(60), Choice.AUTOMATIC, 1e-4);
        UnitDisc.assertRight(drum(60), solution, InversionSchemeTest::drumAt, 1e-4);
    }

    @Test
    void whatARuleCannotDoIsRefused() {
        assertThatThrownBy(() -> solve(InversionSchemeTest::euler, HEATED, NAMED.with("solves", 12), 1e-3))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("time.solves", "use 11 or 13");
        assertThatThrownBy(() -> solve(size -> scaled(parabola(4), Double.NaN), HEATED, NAMED, 1e-3))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("no rule with finite weights");
        Problem shaken =
                Problem.wave(Shapes.disc(1), 1).dirichlet(p -> Math.sin(p.t())).at(1);
        assertThatThrownBy(() -> solve(InversionSchemeTest::parabola, shaken, NAMED, 1e-3))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("real part is not positive");
    }

    @Test
    void theCheckTriesKnownTransforms() {
        Checks.verify(new Rule(InversionSchemeTest::euler));
        for (double factor : new double[] {1.01, Double.NaN}) {
            assertThatThrownBy(() -> Checks.verify(new Rule(size -> scaled(euler(size), factor))))
                    .hasMessageContaining("FAIL it inverts known transforms");
        }
    }
}
