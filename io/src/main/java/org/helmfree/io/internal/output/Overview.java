package org.helmfree.io.internal.output;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.helmfree.Helmfree;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.solver.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * The second solve, for pictures, made when one is first drawn. A solution for a few points may be poor elsewhere, and
 * one that meets the file's tolerance everywhere may cost far more than the eye can see. The limits are
 * empirical, and trade the wait for a picture against its accuracy, which the picture states.
 */
public final class Overview {
    /** A fortieth of one of a picture's 256 levels. */
    private static final double FINEST = 1e-4;

    /** For a solid with edges, right beside which every digit is dear. */
    private static final double FINEST_WITH_EDGES = 1e-2;

    private static final double LEAST_SECONDS = 30;

    /** Its time limit, in units of the first solve's time. */
    private static final double PATIENCE = 3;

    private final Helmfree solver;
    private final Problem problem;
    private final Tolerance asked;
    private final Supplier<Optional<Duration>> timeLeft;
    private @Nullable Solution solution;

    /**
     * For a problem and its own solution, which serves if it can be drawn.
     *
     * @param timeLeft the time until the files must be written, if there is a deadline
     */
    public Overview(
            Helmfree solver, Problem problem, Solution own, Tolerance asked, Supplier<Optional<Duration>> timeLeft) {
        this.solver = solver;
        this.problem = problem;
        this.asked = asked;
        this.timeLeft = timeLeft;
        // Modes found twice could differ in sign and order from those that are reported.
        boolean drawable = problem.outputs().everywhere()
                || problem.outputs().integral()
                || !own.eigenvalues().isEmpty();
        this.solution = drawable ? own : null;
    }

    /** The solution to draw, given how many seconds the problem's own solve took. */
    synchronized Solution get(double seconds) {
        if (solution == null) {
            // In an exterior domain the points help to set the scale of u.
            Outputs points = problem.outputs().points().map(Outputs::at).orElse(Outputs.FIELD);
            solution = solver.solve(problem.outputs(points.withField()), tolerance(seconds));
        }
        return solution;
    }

    private Tolerance tolerance(double seconds) {
        boolean edges = problem.domain().dimension() == 3
                && Boundary.of(problem.domain(), problem.conditions()).shells().stream()
                        .anyMatch(faces -> faces.size() > 1);
        List<Duration> limits = new ArrayList<>(
                List.of(asked.timeLimit(), Duration.ofSeconds((long) Math.max(LEAST_SECONDS, PATIENCE * seconds))));
        // The other half of the time left is for drawing.
        timeLeft.get().ifPresent(left -> limits.add(left.isNegative() ? Duration.ZERO : left.dividedBy(2)));
        return Tolerance.of(Math.max(asked.relative(), edges ? FINEST_WITH_EDGES : FINEST))
                .within(Collections.min(limits));
    }
}
