package org.helmfree.io.internal.output;

import java.util.Optional;
import java.util.OptionalInt;
import org.helmfree.Data;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Step;
import org.helmfree.io.ProblemFile;
import org.helmfree.output.Result;

/** A solved problem, as the writers see it. */
public record Answer(
        String title,
        String source,
        Problem problem,
        Solution solution,
        Optional<Data> exact,
        OptionalInt grid,
        double seconds,
        Overview forPictures)
        implements Result {
    /** That of a problem file. */
    public static Answer of(ProblemFile file, Solution solution, double seconds, Overview overview) {
        return new Answer(
                file.title(), file.source(), file.problem(), solution, file.exact(), file.grid(), seconds, overview);
    }

    /** How long a solve took, to the end of its last refinement. */
    public static double secondsOf(Solution solution) {
        return solution.steps().stream().mapToDouble(Step::seconds).max().orElse(0);
    }

    @Override
    public Solution overview() {
        return forPictures.get(seconds);
    }
}
