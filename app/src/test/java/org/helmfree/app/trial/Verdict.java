package org.helmfree.app.trial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.helmfree.Helmfree;
import org.helmfree.ProblemException;
import org.helmfree.Snapshot;
import org.helmfree.Solution;
import org.helmfree.app.trial.Draw.Known;
import org.helmfree.io.ProblemFile;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.linalg.Vector;

/** What the solver said of a draw, beside what is true. */
final class Verdict {
    /** The promise: no true error is above so many times its estimate. */
    private static final double PROMISED = 10;

    /** An {@code ok} is also wrong if a value is off by so many times the tolerance. */
    private static final double SLACK = 2;

    private static final Helmfree SOLVER = Helmfree.create().withThreads(1);

    final Draw draw;
    boolean ok;

    /** The largest true error over its estimate, among the values. */
    double valueRatio;

    /** The same among the fluxes and the integral. */
    double derivedRatio;

    /** The largest true error of a value, over the tolerance times the true largest |u|. */
    double toleranceRatio;

    /** The largest |u| that was reported, over the true one; NaN if the problem was refused. */
    double magnitudeRatio = Double.NaN;

    double seconds;
    private final List<String> notes = new ArrayList<>();

    /** Writes the draw's problem file into a folder, and solves it. */
    Verdict(Draw draw, Path folder, Duration limit) {
        this.draw = draw;
        long start = System.nanoTime();
        try {
            Path path = Files.writeString(folder.resolve(draw.seed + ".toml"), draw.problemFile());
            ProblemFile file = ProblemFile.read(path, List.of(), SOLVER.registry());
            judge(file, SOLVER.solve(file.problem(), file.tolerance().within(limit)));
        } catch (ProblemException | Refusal refused) {
            ok = false;
            notes.add("refused: " + refused.getMessage());
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        } catch (RuntimeException bug) {
            throw new AssertionError("the solver failed on\n" + draw.problemFile(), bug);
        }
        seconds = (System.nanoTime() - start) / 1e9;
    }

    private void judge(ProblemFile file, Solution solution) {
        ok = solution.status() == Solution.Status.OK;
        solution.advice().ifPresent(advice -> notes.add("advice: " + advice));
        magnitudeRatio = solution.magnitude() / draw.largest();
        notes.add("largest |u| " + solution.magnitude() + ", truly " + draw.largest());
        Snapshot snapshot = solution.snapshot(0);
        Vector values = snapshot.values(file.problem().outputs().points().orElseThrow());
        for (int i = 0; i < draw.probes; i++) {
            Known known = draw.value(i);
            valueRatio = Math.max(valueRatio, ratio("u", values.re(i), solution.errorEstimate(), known));
            toleranceRatio = Math.max(toleranceRatio, known.errorOf(values.re(i)) / (draw.tolerance * draw.largest()));
        }
        for (String part : draw.parts) {
            double estimate = snapshot.fluxErrorEstimate(part);
            derivedRatio =
                    Math.max(derivedRatio, ratio("flux " + part, snapshot.flux(part), estimate, draw.flux(part)));
        }
        if (draw.integrated) {
            double estimate = snapshot.integralErrorEstimate();
            derivedRatio = Math.max(derivedRatio, ratio("integral", snapshot.integral(), estimate, draw.integral()));
        }
    }

    private double ratio(String name, double result, double estimate, Known known) {
        notes.add(String.format(
                Locale.ROOT,
                "%s %s +- %.1e, truly %s +- %.1e: off by %.1e",
                name,
                result,
                estimate,
                known.value(),
                known.doubt(),
                Math.abs(result - known.value())));
        double error = known.errorOf(result);
        return error == 0 ? 0 : error / estimate;
    }

    /** Whether an estimate is far too small, whatever the status. */
    boolean breaksPromise() {
        return !(valueRatio <= PROMISED && derivedRatio <= PROMISED);
    }

    boolean isWrongOk() {
        return ok && (breaksPromise() || !(toleranceRatio <= SLACK));
    }

    boolean fails() {
        return isWrongOk() || breaksPromise();
    }

    /** A problem file that ends with this verdict, in comments. */
    @Override
    public String toString() {
        String word = isWrongOk() ? "WRONG OK" : breaksPromise() ? "ESTIMATE TOO SMALL" : ok ? "ok" : "DECLINED";
        String head = String.format(
                Locale.ROOT, "%s: draw %d, %s, in %.1f s\n", word, draw.seed, draw.specimen.family(), seconds);
        return draw.problemFile() + (head + String.join("\n", notes)).replaceAll("(?m)^", "# ") + "\n";
    }
}
