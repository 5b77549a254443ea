package org.helmfree.acceptance.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.helmfree.Choice;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Helmfree;
import org.helmfree.Listener;
import org.helmfree.Methods;
import org.helmfree.Outputs;
import org.helmfree.Place;
import org.helmfree.PreparedProblem;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.junit.jupiter.api.Test;

/** A prepared problem keeps the promise of a separate solve, above all for data that its layouts were not made for. */
class PreparedTest {
    private static final Helmfree SOLVER = Helmfree.create().withThreads(2);
    private static final Shape ELL = Shapes.polygon(new double[][] {{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}});
    private static final double[] PROBE = {0.3, 0.2};
    private static final Problem DISC =
            Problem.laplace(Shapes.disc(1)).dirichlet(0).probes(PROBE);

    private static boolean isShared(Solution solution) {
        return solution.methods().toString().contains("as prepared");
    }

    private static void assertRight(Solution solution, double exact, double... point) {
        assertThat(solution.status()).isEqualTo(Solution.Status.OK);
        assertThat(solution.snapshot(0).value(point)).isCloseTo(exact, within(3 * solution.errorEstimate() + 1e-14));
    }

    /** Harmonic in the L, with a pole at a distance from its right side. */
    private static double pole(double distance, double x, double y) {
        return Math.log(Math.hypot(x - 2 - distance, y - 0.5));
    }

    private static Problem withPole(double distance) {
        return Problem.laplace(ELL).dirichlet(p -> pole(distance, p.x(), p.y())).probes(PROBE, new double[] {1.9, 0.5});
    }

    @Test
    void otherValuesShareTheLayoutOrGetAFinerOne() {
        PreparedProblem prepared = SOLVER.prepare(withPole(1));
        for (double distance : new double[] {3, 0.8, 0.3, 0.1, 0.01}) {
            Solution solution = prepared.solve(withPole(distance));
            assertRight(solution, pole(distance, 1.9, 0.5), 1.9, 0.5);
            assertThat(isShared(solution) || distance < 0.5).isTrue();
        }
    }

    @Test
    void resultsDoNotDependOnOrderOrThreads() {
        List<Problem> problems =
                IntStream.range(0, 12).mapToObj(i -> withPole(0.12 * (i + 1))).toList();
        Problem blank = problems.get(0).boundaryValues(Data.ZERO);
        PreparedProblem one = SOLVER.withThreads(1).prepare(blank);
        double[] backwards = new double[problems.size()];
        for (int i = backwards.length - 1; i >= 0; i--) {
            backwards[i] = one.solve(problems.get(i)).steady().value(PROBE);
        }
        PreparedProblem other = SOLVER.prepare(blank);
        assertThat(problems.parallelStream()
                        .mapToDouble(problem -> other.solve(problem).steady().value(PROBE))
                        .toArray())
                .containsExactly(backwards);
    }

    /** Poisson's integral of data that vanish outside an interval of angles. */
    private static double poisson(DoubleUnaryOperator values, double from, double to) {
        double sum = 0;
        int count = 20_000;
        for (int i = 0; i < count; i++) {
            double angle = from + (to - from) * (i + 0.5) / count;
            double square = Math.pow(Math.hypot(Math.cos(angle) - PROBE[0], Math.sin(angle) - PROBE[1]), 2);
            sum += values.applyAsDouble(angle) * (1 - 0.13) / square;
        }
        return sum * (to - from) / count / (2 * Math.PI);
    }

    private static Problem onDisc(DoubleUnaryOperator values) {
        return DISC.boundaryValues(Data.steady(p -> 1 + p.x() + values.applyAsDouble(Math.atan2(p.y(), p.x()))));
    }

    @Test
    void newPeaksJumpsAndKinksAreNotMissed() {
        for (Problem first : List.of(DISC, onDisc(a -> 0), onDisc(a -> Math.exp(-Math.pow((a + 2) / 0.004, 2))))) {
            PreparedProblem prepared = SOLVER.prepare(first);
            for (double at : new double[] {0.41, 1.27}) {
                DoubleUnaryOperator peak = a -> Math.exp(-Math.pow((a - at) / 0.004, 2));
                DoubleUnaryOperator window = a -> Math.abs(a - at) < 0.1 ? 1 : 0;
                DoubleUnaryOperator tent = a -> Math.max(0, 0.1 - Math.abs(a - at));
                for (DoubleUnaryOperator detail : List.of(peak, window, tent)) {
                    assertRight(prepared.solve(onDisc(detail)), 1.3 + poisson(detail, at - 0.1, at + 0.1), PROBE);
                }
            }
        }
    }

    @Test
    void conditionsThatAgreedMayComeToDiffer() {
        Problem square = Problem.laplace(Shapes.rectangle(0, 0, 1, 1))
                .boundary(Condition.dirichlet(Data.ZERO).on("top"))
                .dirichlet(0)
                .probes(new double[] {0.5, 0.5});
        Solution solution = SOLVER.prepare(square).solve(square.boundaryValues(Data.of(5), Data.of(1)));
        assertRight(solution, 2, 0.5, 0.5);
        assertThat(isShared(solution)).isTrue();
    }

    @Test
    void anOffsetAndAnotherScaleKeepTheirDigits() {
        PreparedProblem prepared = SOLVER.prepare(onDisc(a -> 0));
        Solution warm = prepared.solve(DISC.boundaryValues(Data.steady(p -> 293 + 1e-3 * p.x())));
        assertThat(warm.steady().value(PROBE)).isCloseTo(293.0003, within(1e-9));
        assertRight(prepared.solve(DISC.boundaryValues(Data.steady(p -> 1e-30 * p.y()))), 2e-31, PROBE);
    }

    @Test
    void aCoefficientOrATestThatChangedBehindItsLambdaIsNoticed() {
        double[] film = {1};
        Problem cooled = Problem.laplace(Shapes.disc(1))
                .boundary(Condition.robin(Data.steady(p -> film[0]), Data.of(1), Data.steady(Place::x)))
                .probes(PROBE);
        PreparedProblem prepared = SOLVER.prepare(cooled);
        assertThat(isShared(prepared.solve(cooled))).isTrue();
        film[0] = 3;
        assertRight(prepared.solve(cooled), 0.3 / 4, PROBE);

        double[] edge = {0};
        Problem split = Problem.laplace(Shapes.disc(1))
                .boundary(Condition.dirichlet(Data.of(1)).where(Data.steady(p -> p.x() - edge[0])))
                .dirichlet(0)
                .probes(new double[] {0, 0});
        PreparedProblem halves = SOLVER.prepare(split);
        edge[0] = 1e-4;
        assertRight(halves.solve(split), Math.acos(1e-4) / Math.PI, 0, 0);
    }

    @Test
    void sourcesIncidentWavesAndFluxesAreShared() {
        Problem heated = Problem.poisson(Shapes.disc(1), Data.of(1))
                .dirichlet(0)
                .outputs(Outputs.FIELD.withFluxes(List.of("outer")));
        Solution other = SOLVER.prepare(heated).solve(heated.source(Data.steady(p -> 4 + 8 * p.x())));
        assertRight(other, (1 + 0.3) * (0.13 - 1), PROBE);
        assertThat(other.steady().flux("outer")).isCloseTo(4 * Math.PI, within(1e-5));
        assertThat(isShared(other)).isTrue();

        // A conducting cylinder in a uniform field.
        Problem outside =
                Problem.laplace(Domain.exterior(Shapes.disc(1))).dirichlet(0).probes(new double[] {1, 1});
        Solution turned =
                SOLVER.prepare(outside.incident(Data.steady(Place::x))).solve(outside.incident(Data.steady(Place::y)));
        assertRight(turned, 0.5, 1, 1);
        assertThat(isShared(turned)).isTrue();
    }

    @Test
    void aSolidSharesItsLayoutButNotWithANewSpot() {
        Problem ball =
                Problem.laplace(Shapes.ball(1)).dirichlet(p -> p.x() * p.y()).probes(new double[3]);
        PreparedProblem prepared = SOLVER.prepare(ball, Tolerance.of(1e-3));
        Solution smooth = prepared.solve(ball.boundaryValues(Data.steady(p -> p.z() * p.z())));
        assertRight(smooth, 1.0 / 3, 0, 0, 0);
        assertThat(isShared(smooth)).isTrue();
        Problem spot =
                ball.boundaryValues(Data.steady(p -> 1 + 100 * Math.exp(2000 * (0.6 * p.x() + 0.8 * p.z() - 1))));
        Solution rough = prepared.solve(spot, Tolerance.of(1e-3).within(Duration.ofMillis(300)), Listener.NONE);
        assertThat(rough.steady().value(0, 0, 0)).isCloseTo(1.025, within(10 * rough.errorEstimate()));
        assertThat(isShared(rough)).isFalse();
    }

    @Test
    void diffusionIsSharedAndTheRestIsSolvedInFull() {
        Problem cooling = Problem.diffusion(Shapes.rectangle(0, 0, 1, 1), 1)
                .dirichlet(0)
                .at(0.05)
                .probes(PROBE);
        IntFunction<Data> mode = n -> Data.steady(p -> Math.sin(n * Math.PI * p.x()) * Math.sin(Math.PI * p.y()));
        PreparedProblem prepared = SOLVER.prepare(cooling.initial(mode.apply(1)));
        Solution second = prepared.solve(cooling.initial(mode.apply(2)));
        assertRight(
                second, Math.exp(-0.25 * Math.PI * Math.PI) * Math.sin(0.6 * Math.PI) * Math.sin(0.2 * Math.PI), PROBE);
        assertThat(isShared(second)).isTrue();

        assertRight(prepared.solve(onDisc(a -> 0)), 1.3, PROBE);
        Problem drum = Problem.modes(Shapes.disc(1), 1).dirichlet(0);
        assertThat(SOLVER.prepare(drum).solve(drum).eigenvalues().get(0)).isCloseTo(5.783185963, within(1e-5));
    }

    @Test
    void aCancelledSolveLeavesThePreparationAsItWas() {
        Problem blank = withPole(1).boundaryValues(Data.ZERO);
        double expected = SOLVER.prepare(blank).solve(withPole(0.3)).steady().value(PROBE);
        PreparedProblem prepared = SOLVER.prepare(blank);
        Listener impatient = new Listener() {
            private final AtomicInteger asked = new AtomicInteger();

            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 25;
            }
        };
        assertThatThrownBy(() -> prepared.solve(withPole(0.01), Tolerance.DEFAULT, impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(prepared.solve(withPole(0.3)).steady().value(PROBE)).isEqualTo(expected);
    }

    @Test
    void problemsAreComparedByValue() {
        Function<Double, Problem> star =
                depth -> Problem.laplace(Domain.of(Shapes.polar(t -> 1 + depth * Math.cos(3 * t)), Shapes.disc(0.2)))
                        .dirichlet(p -> depth)
                        .probes(new double[] {0.5, 0});
        Problem problem = star.apply(0.1);
        assertThat(problem.differsOnlyInData(star.apply(0.1).source(Data.of(2))))
                .isTrue();
        assertThat(List.of(
                        star.apply(0.1 + 1e-12),
                        problem.probes(PROBE),
                        problem.boundary(Condition.neumann(Data.ZERO).on("holes")),
                        problem.methods(Methods.AUTOMATIC.boundary(Choice.of("mfs")))))
                .noneMatch(problem::differsOnlyInData);
        assertThatThrownBy(() -> problem.boundaryValues()).hasMessageContaining("one value for each condition");
        assertThatThrownBy(() -> Problem.modes(ELL, 1).source(Data.of(1))).hasMessageContaining("takes no source");
    }
}
