package org.helmfree.app.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Hard problems, judged against references that helmfree did not compute. docs/validation.md has the method, the
 * properties that choose the draws, and the figures.
 */
class IndependentTrialTest {
    /** Each draw's problem file is left here, with its verdict. */
    private static final Path FOLDER = Path.of("target", "trial");

    @Test
    void noWrongAnswerIsOkAndFewAreDeclined() throws IOException {
        Files.createDirectories(FOLDER);
        int first = Integer.getInteger("trial.first", 0);
        String only = System.getProperty("trial.only", "");
        List<Draw> draws = IntStream.range(first, first + Integer.getInteger("trial", 16))
                .mapToObj(Draw::new)
                .filter(draw -> draw.kind.name().equalsIgnoreCase(only)
                        || draw.specimen.family().contains(only))
                .toList();
        List<Verdict> verdicts =
                draws.parallelStream().map(IndependentTrialTest::judge).toList();
        System.out.printf(
                "%-10s %5s %5s %8s %9s | largest error over: %8s %12s %9s | %s%n",
                "kind",
                "draws",
                "ok",
                "wrong ok",
                "too small",
                "estimate",
                "(flux, int.)",
                "tolerance",
                "largest |u| over true, seconds");
        for (Kind kind : Kind.values()) {
            print(
                    kind.name().toLowerCase(Locale.ROOT),
                    verdicts.stream().filter(v -> v.draw.kind == kind).toList());
        }
        print("all", verdicts);
        assertThat(verdicts.stream().filter(Verdict::fails).map(v -> v.draw.seed))
                .as("the draws that are wrong")
                .isEmpty();
        assertThat(100 * count(verdicts, v -> v.ok)).as("100 times the ok").isGreaterThanOrEqualTo(95L * draws.size());
    }

    /** Small windows on a rim, narrow heaters and small sources, whose fluxes and integrals are the hardest to estimate. */
    @ParameterizedTest
    @ValueSource(ints = {414, 525, 661, 917, 997, 1134, 1478, 2806, 3134})
    void aHardDrawIsRight(int seed) throws IOException {
        Files.createDirectories(FOLDER);
        Verdict verdict = judge(new Draw(seed));
        assertThat(verdict.ok && !verdict.fails()).as("%s", verdict).isTrue();
    }

    private static Verdict judge(Draw draw) {
        Verdict verdict = new Verdict(draw, FOLDER, Duration.ofSeconds(Integer.getInteger("trial.seconds", 100)));
        if (verdict.fails() || !verdict.ok) {
            System.out.println(verdict);
        }
        try {
            Files.writeString(FOLDER.resolve(draw.seed + ".toml"), verdict.toString());
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
        return verdict;
    }

    private static void print(String name, List<Verdict> verdicts) {
        if (verdicts.isEmpty()) {
            return;
        }
        List<Double> magnitudes = verdicts.stream()
                .filter(v -> v.ok)
                .map(v -> v.magnitudeRatio)
                .sorted(Comparator.naturalOrder())
                .toList();
        System.out.printf(
                Locale.ROOT,
                "%-10s %5d %5d %8d %9d | %28.2g %12.2g %9.2g | %.3g to %.3g, %.0f%n",
                name,
                verdicts.size(),
                count(verdicts, v -> v.ok),
                count(verdicts, Verdict::isWrongOk),
                count(verdicts, v -> !v.ok && v.breaksPromise()),
                largest(verdicts, v -> v.valueRatio),
                largest(verdicts, v -> v.derivedRatio),
                largest(verdicts, v -> v.ok ? v.toleranceRatio : 0),
                magnitudes.isEmpty() ? Double.NaN : magnitudes.get(0),
                magnitudes.isEmpty() ? Double.NaN : magnitudes.get(magnitudes.size() - 1),
                verdicts.stream().mapToDouble(v -> v.seconds).sum());
    }

    private static long count(List<Verdict> verdicts, Predicate<Verdict> test) {
        return verdicts.stream().filter(test).count();
    }

    private static double largest(List<Verdict> verdicts, ToDoubleFunction<Verdict> figure) {
        return verdicts.stream().mapToDouble(figure).max().orElse(0);
    }
}
