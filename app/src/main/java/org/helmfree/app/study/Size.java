package org.helmfree.app.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmfree.app.sweep.SweepPlan;
import org.helmfree.app.sweep.Variable;
import org.helmfree.io.internal.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The varied key along which errors fall and orders are taken.
 *
 * @param variable its place among the plan's variables
 * @param values all positive
 */
record Size(int variable, String key, List<Double> values) {
    /** The key that was named; or else the one with the most numbers, preferably of those that only steer the method. */
    static Optional<Size> of(SweepPlan plan, ProblemGroups groups, @Nullable String named) {
        List<Size> numeric = IntStream.range(0, plan.variables().size())
                .mapToObj(index -> of(index, plan.variables().get(index)))
                .filter(size -> size.values.stream().allMatch(value -> value > 0 && Double.isFinite(value)))
                .toList();
        if (named == null) {
            return numeric.stream()
                    .max(Comparator.comparing((Size size) -> size.values.size() > 1)
                            .thenComparing(size -> !groups.changesProblem(size.variable))
                            .thenComparing(size -> size.values.size()));
        }
        return Optional.of(numeric.stream()
                .filter(size -> size.key.equals(named))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "--size " + named,
                        "no --vary gives this key positive numbers",
                        numeric.isEmpty()
                                ? "vary it, as in --vary " + named + "=10,20,40"
                                : "name one of "
                                        + String.join(
                                                ", ",
                                                numeric.stream().map(Size::key).toList()))));
    }

    private static Size of(int index, Variable variable) {
        return new Size(
                index,
                variable.key(),
                variable.values().stream().map(Variable::number).toList());
    }

    /** Whether smaller is finer, as for a tolerance or a spacing, and unlike a count. */
    boolean isSpacing() {
        return values.stream().allMatch(value -> value <= 1);
    }

    /** Grows as the size gets finer, by the logarithm of the ratio. */
    double fineness(double value) {
        return isSpacing() ? -Math.log(value) : Math.log(value);
    }
}
