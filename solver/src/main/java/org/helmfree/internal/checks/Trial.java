package org.helmfree.internal.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import org.helmfree.Choice;
import org.helmfree.Helmfree;
import org.helmfree.ProblemException;
import org.helmfree.internal.plugins.Blame;
import org.helmfree.spi.Checks;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;
import org.helmfree.spi.Settings;

/** One provider under test, and what has been found. A property that is tested many times reports its worst case. */
final class Trial {
    private record Outcome(double badness, Checks.Finding finding) {}

    private final Registry registry;
    private final Provider provider;
    private final Map<String, Object> values;
    private final Map<String, Outcome> outcomes = new LinkedHashMap<>();

    Trial(Registry registry, Provider provider, Map<String, Object> values) {
        this.registry = registry;
        this.provider = provider;
        this.values = values;
    }

    Registry registry() {
        return registry;
    }

    Helmfree solver() {
        return Helmfree.create(registry);
    }

    /** The provider with typical values. */
    Choice choice(int dimension) {
        return ExampleValues.of(registry, provider, values, dimension);
    }

    Settings settings(int dimension) {
        return registry.configure(provider.kind().name(), choice(dimension), "").settings();
    }

    /** Runs tests in 2D and in 3D. The provider may refuse one of the two. */
    void inEachDimension(IntConsumer tests) {
        List<String> refusals = new ArrayList<>();
        for (int dimension = 2; dimension <= 3; dimension++) {
            try {
                tests.accept(dimension);
            } catch (ProblemException refusal) {
                if (Blame.isFailure(refusal)) {
                    throw refusal;
                }
                refusals.add(refusal.getMessage());
            }
        }
        if (refusals.size() == 2) {
            require("it takes its example values", false, refusals.get(0) + "; Provider.example() supplies them");
        }
    }

    void require(String property, boolean holds) {
        require(property, holds, "");
    }

    /** The detail is shown only if it does not hold. */
    void require(String property, boolean holds, String detail) {
        note(holds ? 0 : 2, new Checks.Finding(property, holds, holds ? "" : detail));
    }

    /** Holds if the error is within the limit; NaN is not. */
    void within(String property, double error, double limit, String where) {
        boolean holds = error <= limit;
        String detail = holds
                ? String.format(Locale.ROOT, "error %.0e", error)
                : String.format(Locale.ROOT, "error %.1e %s, where %.0e is allowed", error, where, limit);
        note(
                Double.isNaN(error) ? Double.POSITIVE_INFINITY : error / limit,
                new Checks.Finding(property, holds, detail));
    }

    void fail(String property, Throwable failure) {
        require(property, false, failure instanceof ProblemException refusal ? refusal.fault() : failure.toString());
    }

    /** Keeps the finding if it is the worst so far: a badness above 1 is a failure. */
    void note(double badness, Checks.Finding finding) {
        outcomes.merge(
                finding.property(),
                new Outcome(badness, finding),
                (old, next) -> next.badness > old.badness ? next : old);
    }

    List<Checks.Finding> findings() {
        return outcomes.values().stream().map(Outcome::finding).toList();
    }
}
