package org.helmfree.app.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.helmfree.Helmfree;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.app.cli.Deadline;
import org.helmfree.solver.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * The second solve, for pictures, made when one is first drawn. A solution for a few points may be poor elsewhere, and
 * one that meets the file's tolerance everywhere may cost far more than the eye can see.
 */
final class Overview implements Supplier<Solution> {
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
    private final Deadline deadline;
    private final double seconds;
    private @Nullable Solution solution;

    /** For a problem whose own solve took so many seconds. */
    Overview(Helmfree solver, Problem problem, Tolerance asked, Deadline deadline, double seconds) {
        this.solver = solver;
        this.problem = problem;
        this.asked = asked;
        this.deadline = deadline;
        this.seconds = seconds;
    }

    @Override
    public synchronized Solution get() {
        if (solution == null) {
            // In an exterior domain the points help to set the scale of u.
            Outputs field = problem.outputs()
                    .points()
                    .map(Outputs::at)
                    .orElse(Outputs.FIELD)
                    .withField();
            solution = solver.solve(problem.outputs(field), tolerance());
        }
        return solution;
    }

    private Tolerance tolerance() {
        boolean edges = problem.domain().dimension() == 3
                && Boundary.of(problem.domain(), problem.conditions()).shells().stream()
                        .anyMatch(faces -> faces.size() > 1);
        List<Duration> limits = new ArrayList<>(
                List.of(asked.timeLimit(), Duration.ofSeconds((long) Math.max(LEAST_SECONDS, PATIENCE * seconds))));
        // The other half of the time left is for drawing.
        deadline.left().ifPresent(left -> limits.add(left.isNegative() ? Duration.ZERO : left.dividedBy(2)));
        return Tolerance.of(Math.max(asked.relative(), edges ? FINEST_WITH_EDGES : FINEST))
                .within(Collections.min(limits));
    }
}
