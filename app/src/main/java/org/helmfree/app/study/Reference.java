package org.helmfree.app.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmfree.Data;
import org.helmfree.Listener;
import org.helmfree.Methods;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.app.run.Solved;
import org.helmfree.app.sweep.Solves;
import org.helmfree.geometry.Points;
import org.helmfree.internal.solve.InteriorSamples;
import org.helmfree.internal.solve.SharedReference;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.linalg.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * What the runs of one problem are measured against. Its automatic solve is made once, when it is first needed: as the
 * truth if there is no exact solution, and for the estimates of named methods in any case.
 */
final class Reference {
    /** As the truth, the automatic solve aims at this share of the runs' finest tolerance. */
    private static final double TRUTH_SHARE = 0.01;

    /** For the estimates alone, this share will do: it is what a solve's own comparison aims at. */
    private static final double ESTIMATE_SHARE = 0.3;

    /** This share of the largest |u|, about fifty units in its last place, is taken to be rounding. */
    private static final double ROUNDING = 1e-14;

    /** An estimate promises that the true error is no more than this many times as large. */
    private static final double PROMISE = 10;

    /**
     * The truth, as far as one run is concerned.
     *
     * @param where what is compared, as in "among the eigenvalues"
     * @param floor the error of the truth itself; no smaller one can be measured
     * @param seconds the time of the automatic solve; NaN if the truth is exact
     * @param warning why it should be doubted; mostly empty
     */
    record Truth(String where, double floor, double seconds, String warning) {
        boolean isExact() {
            return Double.isNaN(seconds);
        }
    }

    private record Automatic(Readings readings, double seconds, SharedReference shared) {}

    private final Solves solves;
    private final Outputs outputs;
    private final String where;
    private final double finest;
    private final Optional<Tolerance> stated;
    private @Nullable Automatic automatic;
    private @Nullable Refusal refusal;

    /**
     * For a problem whose runs have this finest tolerance.
     *
     * @param stated the user's tolerance for the automatic solve
     */
    Reference(Solves solves, Problem problem, double finest, Optional<Tolerance> stated) {
        this.solves = solves;
        this.finest = finest;
        this.stated = stated;
        Optional<Points> given =
                problem.outputs().points().map(all -> inside(problem, all)).filter(points -> points.size() > 0);
        Points points = given.orElseGet(() -> InteriorSamples.in(problem.domain()));
        outputs = Outputs.at(points);
        String place = given.isPresent()
                ? "the output points in the domain"
                : points.size() + " points spread over the domain";
        where = problem.equation().modeCount() > 0 ? "among the eigenvalues" : "in u at " + place;
    }

    private static Points inside(Problem problem, Points points) {
        boolean[] inside = problem.domain().contains(points);
        return points.select(
                IntStream.range(0, inside.length).filter(i -> inside[i]).toArray());
    }

    /** An exact solution is a field, and says nothing of eigenvalues. */
    private static Optional<Data> exact(ParsedFile file) {
        return file.exact().filter(field -> file.problem().equation().modeCount() == 0);
    }

    /**
     * Makes the automatic solve if this run needs it and there is none yet.
     *
     * @throws Refusal if it cannot be made
     */
    void prepare(ParsedFile file, Listener listener) {
        Methods named = file.problem().methods();
        boolean unnamed = named.scheme().isAutomatic()
                && named.particular().isAutomatic()
                && named.boundary().isAutomatic();
        if (automatic != null || (unnamed && exact(file).isPresent())) {
            return;
        }
        if (refusal != null) {
            throw refusal;
        }
        double share = exact(file).isPresent() ? ESTIMATE_SHARE : TRUTH_SHARE;
        Tolerance fine = solves.options().limit(stated.orElse(Tolerance.of(Math.max(ROUNDING, share * finest))));
        try {
            Solved solved = Solved.once(file, solves.solver(), fine, solves.deadline(), (given, tolerance) -> {
                Problem problem = given.outputs(outputs).methods(Methods.AUTOMATIC.dense(named.dense()));
                return Readings.of(problem, solves.solver().solve(problem, tolerance, listener));
            });
            SharedReference shared = new SharedReference(solved.answer().solution());
            automatic = new Automatic(solved.readings(), solved.answer().seconds(), shared);
        } catch (Refusal refused) {
            refusal = refused;
            throw refused;
        }
    }

    /** Solves a run for the values that are compared and no others. */
    Readings solve(Problem given, Tolerance tolerance) {
        Problem problem = given.outputs(outputs);
        Solution solution = automatic == null
                ? solves.solver().solve(problem, tolerance)
                : automatic.shared.solve(
                        problem,
                        tolerance,
                        solves.solver().registry(),
                        solves.options().threads());
        return Readings.of(problem, solution);
    }

    /** The largest error among a run's eigenvalues, or else among its values at all points and times. */
    double error(ParsedFile file, Readings run) {
        if (automatic == null || exact(file).isPresent()) {
            double error = run.trueError(exact(file));
            if (!Double.isFinite(error)) {
                throw new ProblemException(
                        "output.exact",
                        "the exact solution is not finite where it is compared with u",
                        "correct it, or remove it");
            }
            return error;
        }
        List<Double> eigenvalues = automatic.readings.solution().eigenvalues();
        if (!eigenvalues.isEmpty()) {
            return IntStream.range(0, eigenvalues.size())
                    .mapToDouble(k -> Math.abs(run.solution().eigenvalues().get(k) - eigenvalues.get(k)))
                    .max()
                    .orElseThrow();
        }
        Matrix truth = automatic.readings.values();
        return IntStream.range(0, truth.rows())
                .mapToDouble(
                        point -> run.values().row(point).minus(truth.row(point)).maxAbs())
                .max()
                .orElseThrow();
    }

    /** The largest |u| or eigenvalue, from the automatic solve if there is one. */
    double magnitude(Solution run) {
        return (automatic == null ? run : automatic.readings.solution()).magnitude();
    }

    Truth truth(ParsedFile file, Readings run) {
        Readings best = automatic == null ? run : automatic.readings;
        Solution solution = best.solution();
        double rounding = ROUNDING * solution.magnitude();
        if (automatic != null && exact(file).isEmpty()) {
            String warning = solution.advice()
                    .map(advice -> "the reference missed its tolerance: " + advice)
                    .orElse("");
            return new Truth(where, Math.max(rounding, solution.errorEstimate()), automatic.seconds, warning);
        }
        double apart = best.trueError(exact(file));
        String warning = apart > PROMISE * Math.max(rounding, solution.errorEstimate())
                ? "output.exact is " + Digits.error(apart) + " from the automatic solve, far more than its estimate;"
                        + " check the formula, or remove it"
                : "";
        return new Truth(where, rounding, Double.NaN, warning);
    }
}
