package org.helmfree.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Operator;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.FundamentalSolution;
import org.helmfree.mfs.Kernel;
import org.helmfree.solver.Task;
import org.helmfree.spi.Checks;
import org.helmfree.spi.EquationProvider;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;
import org.helmfree.timeint.Stepping;
import org.helmfree.timeint.SteppingScheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The checks hold a plugin only to what it claims, and say what they held it to. */
class ChecksScopeTest {

    private interface Mine extends Provider {
        @Override
        default String name() {
            return "mine";
        }

        @Override
        default String help() {
            return "under test";
        }
    }

    /** The midpoint rule. It may ignore the source, and read the boundary values at time 0. It ignores damping. */
    private record Choosy(Predicate<Task> takes, boolean readsSource, boolean readsTime, int order)
            implements Mine, SteppingScheme {
        @Override
        public boolean solves(Equation equation) {
            return equation.evolves();
        }

        @Override
        public Optional<String> objection(Task task) {
            return task.equation().dampingRate() == 0 && takes.test(task)
                    ? Optional.empty()
                    : Optional.of("it is choosy");
        }

        @Override
        public int order(Settings settings) {
            return order;
        }

        @Override
        public void run(Stepping context, Settings settings) {
            // Only waves are given a velocity here.
            boolean wave = context.velocity().coordinates().maxAbs() > 0;
            double half = context.step() / 2;
            double reach = wave ? half * half : half;
            Resolvent resolvent = context.resolvent(1 / (context.coefficient() * reach));
            State u = context.initial();
            State v = context.velocity();
            for (int n = 0; n < context.steps(); n++) {
                double time = (2 * n + 1) * half;
                State f = u.plus(half, v).plus(readsSource ? reach : 0, context.source(time));
                State change = resolvent.apply(f, readsTime ? time : 0).minus(u).times(2);
                v = wave ? change.times(1 / half).minus(v) : v;
                u = u.plus(change);
                context.accept(u);
            }
        }
    }

    private static boolean isStill(Task task) {
        return task.boundary().values().stream().noneMatch(Data::dependsOnTime);
    }

    private static boolean isUnfed(Task task) {
        return task.equation().sourceTerm().isZero();
    }

    private static boolean isInsulated(Task task) {
        return task.boundary().isPureNeumann()
                && task.boundary().values().stream().allMatch(Data::isZero);
    }

    private static String report(Provider provider, Provider... others) {
        Registry registry = Registry.discover().with(List.of(provider)).with(List.of(others));
        return Checks.run(registry, provider, Map.of()).stream()
                .map(Object::toString)
                .collect(Collectors.joining("\n"));
    }

    private static Arguments choosy(String tested, Predicate<Task> takes, boolean readsSource, boolean readsTime) {
        return Arguments.of(tested, new Choosy(takes, readsSource, readsTime, 2));
    }

    static Stream<Arguments> schemes() {
        return Stream.of(
                choosy("constant dirichlet values and a source", ChecksScopeTest::isStill, true, false),
                choosy("moving dirichlet values and no source", ChecksScopeTest::isUnfed, false, true),
                choosy("zero neumann values and no source", task -> isInsulated(task) && isUnfed(task), false, false),
                choosy("diffusion in a ball", task -> task.domain().dimension() == 3 && isUnfed(task), false, true),
                choosy("wave in a disc", task -> task.equation().timeOrder() == 2, true, true));
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void aSchemeIsTestedOnWhatItTakes(String tested, Provider scheme) {
        assertThat(report(scheme))
                .contains(tested, "it converges at its stated order", "it solves a problem with a known answer")
                .doesNotContain("FAIL");
    }

    @Test
    void objectingToSomeProblemsExcusesNoFaultOnTheRest() {
        assertThat(report(new Choosy(ChecksScopeTest::isStill, false, false, 2)))
                .contains("FAIL it converges at its stated order");
        assertThat(report(new Choosy(task -> isStill(task) && isUnfed(task), false, false, 3)))
                .contains("FAIL it converges at its stated order");
    }

    @Test
    void aSchemeThatTakesNoKnownProblemIsSaidToBeUntested() {
        assertThat(report(new Choosy(task -> task.domain().isExterior(), true, true, 2)))
                .contains("NOT TESTED", "it is choosy")
                .doesNotContain("FAIL");
    }

    /** Δ − rate², but it does not state its k2. */
    private record Unstated(double rate) implements Operator {
        @Override
        public Operator inUnitsOf(double unit) {
            return new Unstated(rate * unit);
        }
    }

    private record Screened() implements Mine, EquationProvider {
        @Override
        public Equation create(Settings settings) {
            return new Equation.Steady(new Unstated(2));
        }
    }

    private record Yukawa() implements Mine, FundamentalSolution {
        @Override
        public Optional<Kernel> kernel(Operator operator, int dimension, boolean exterior) {
            if (dimension != 3 || !(operator instanceof Unstated)) {
                return Optional.empty();
            }
            return Optional.of((x, re, im) -> {
                double r = Vector.of(x).norm();
                re[0] = Math.exp(-operator.rate() * r) / r;
                for (int axis = 0; axis < 3; axis++) {
                    re[axis + 1] = -(operator.rate() + 1 / r) * re[0] * x[axis] / r;
                }
            });
        }
    }

    @Test
    void aKernelAndAnEquationAreToldWhichEquationTheyWereHeldTo() {
        assertThat(report(new Yukawa(), new Screened()))
                .contains("FAIL it satisfies its equation, Δu = 0 (Laplace's)", "k2() and drift()");
        assertThat(report(new Screened(), new Yukawa())).contains("for Δu = 0 (Laplace's)", "k2() and drift()");
    }
}
