package org.helmfree.internal.solve;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.helmfree.Condition;
import org.helmfree.Methods;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Masks;

/**
 * The error of a solution's values at any point. Where the solve's own estimate holds, it is that. Elsewhere it is the
 * distance from the automatic mode's answer for that place, plus that answer's estimate. Thread-safe.
 */
final class PointErrors {
    /** A further solve may take this many times as long as the first did, and at least so many seconds. */
    private static final double PATIENCE = 10;

    private static final double LEAST_SECONDS = 5;

    /** So many modes beyond those asked for are found, to learn how far the last is from the next. */
    private static final int FURTHER_MODES = 4;

    /** The promise: a true error is below this many estimates. */
    private static final double PROMISE = 10;

    private final FramedProblem problem;
    private final BiFunction<Problem, Tolerance, Solution> solver;
    private final Tolerance tolerance;
    private final double seconds;
    private final boolean compared;
    private Optional<Solution> wider = Optional.empty();
    private boolean sought;

    /**
     * For one solve.
     *
     * @param seconds what it took
     * @param compared whether its estimate came from a comparison, and so holds only at the points compared
     */
    PointErrors(
            FramedProblem problem,
            BiFunction<Problem, Tolerance, Solution> solver,
            Tolerance tolerance,
            double seconds,
            boolean compared) {
        this.problem = problem;
        this.solver = solver;
        this.compared = compared;
        this.tolerance = tolerance;
        this.seconds = seconds;
    }

    /** Laid out like the solution's values. */
    Matrix of(Solution solution, HeldData data, List<Double> times, Points points) {
        Validation.checkPoints(points, problem.domain(), "");
        Points framed = problem.frame().enter(points);
        Matrix errors = Matrix.real(points.size(), solution.size());
        boolean[] inside = problem.domain().contains(framed);
        Nearness[] nearness = Nearness.of(problem, framed);
        boolean modes = !solution.eigenvalues().isEmpty();
        double[] ofModes = modes ? ofModes(solution, data) : new double[0];
        boolean[] clear = new boolean[inside.length];
        boolean[] near = new boolean[inside.length];
        for (int i = 0; i < inside.length; i++) {
            double[] row = errors.re()[i];
            Arrays.fill(row, inside[i] ? Double.POSITIVE_INFINITY : Double.NaN);
            if (!inside[i]) {
                continue;
            }
            if (modes) {
                System.arraycopy(ofModes, 0, row, 0, nearness[i].isClear() ? row.length : 0);
            } else if (nearness[i].isProbe()
                    || (nearness[i].isClear() && problem.targets().everywhere() && !compared)) {
                Arrays.fill(row, solution.errorEstimate());
            } else {
                clear[i] = nearness[i].isClear();
                near[i] = nearness[i].isWithinReach() && !clear[i];
            }
        }
        int[] beside = Masks.indices(near);
        int[] elsewhere = Masks.indices(clear);
        if (beside.length + elsewhere.length > 0 && data.isUnchanged()) {
            if (elsewhere.length > 0) {
                wider().ifPresent(other -> compare(solution, other, points, elsewhere, errors));
            }
            if (beside.length > 0) {
                again(automatic().outputs(Outputs.at(points.select(beside))))
                        .ifPresent(other -> compare(solution, other, points, beside, errors));
            }
        }
        for (int i = 0; i < inside.length && problem.equation().evolves(); i++) {
            for (int j = 0; inside[i] && j < times.size(); j++) {
                errors.re()[i][j] = times.get(j) == 0 ? 0 : errors.re()[i][j];
            }
        }
        return errors;
    }

    private static void compare(Solution solution, Solution other, Points points, int[] rows, Matrix errors) {
        Points chosen = points.select(rows);
        Matrix own = solution.values(chosen);
        Matrix theirs = other.values(chosen);
        for (int i = 0; i < rows.length; i++) {
            Vector difference = own.row(i).minus(theirs.row(i));
            for (int j = 0; j < difference.size(); j++) {
                double error = difference.abs(j) + other.errorEstimate();
                errors.re()[rows[i]][j] = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
            }
        }
    }

    /**
     * A mode whose eigenvalue is off by δ has an error of energy about δ. Mixing with the nearest other mode, a gap
     * away, makes that √(δ/gap) of its peak, and an error spread over the domain up to √δ times the domain's size.
     */
    private double[] ofModes(Solution solution, HeldData data) {
        double[] errors = new double[solution.size()];
        Arrays.fill(errors, Double.POSITIVE_INFINITY);
        Optional<Solution> more = data.isUnchanged() ? wider() : Optional.empty();
        double size = problem.given().domain().size();
        for (int i = 0; more.isPresent() && i < errors.length; i++) {
            List<Double> all = more.get().eigenvalues();
            double doubt = more.get().errorEstimate();
            double off = solution.errorEstimate();
            double gap = Double.POSITIVE_INFINITY;
            for (double other : all) {
                double distance = Math.abs(other - all.get(i));
                gap = distance > 2 * PROMISE * doubt ? Math.min(gap, distance - 2 * doubt) : gap;
            }
            if (all.get(all.size() - 1) - all.get(i) > 2 * PROMISE * doubt) {
                errors[i] = Math.sqrt(off * (1 / gap + size * size));
            }
        }
        return errors;
    }

    /** The answer for the whole field, or for more modes. It is found once. */
    private synchronized Optional<Solution> wider() {
        if (!sought) {
            Problem asked = automatic().outputs(Outputs.FIELD);
            if (problem.equation().modeCount() > 0) {
                asked = Problem.modes(asked.domain(), problem.equation().modeCount() + FURTHER_MODES);
                for (Condition condition : problem.given().conditions()) {
                    asked = asked.boundary(condition);
                }
            }
            wider = again(asked);
            sought = true;
        }
        return wider;
    }

    private Problem automatic() {
        Problem given = problem.given();
        return compared ? given.methods(Methods.AUTOMATIC.dense(given.methods().dense())) : given;
    }

    private Optional<Solution> again(Problem asked) {
        Duration patience = Duration.ofMillis((long) (1000 * Math.max(LEAST_SECONDS, PATIENCE * seconds)));
        try {
            return Optional.of(solver.apply(asked, tolerance.within(patience).timeout(patience.multipliedBy(2))));
        } catch (ProblemException outOfReach) {
            return Optional.empty();
        }
    }
}
