package org.helmfree.app.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.helmfree.Helmfree;
import org.helmfree.Listener;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.app.cli.Deadline;
import org.helmfree.app.cli.TimedOut;
import org.helmfree.app.file.ProblemFile;
import org.helmfree.app.output.Answer;
import org.helmfree.app.output.Readings;

/** A problem file, solved and evaluated at its outputs. */
public record Solved(Answer answer, Readings readings) {
    /** Ends the message of a timeout that left nothing to report. */
    public static final String UNANSWERED = "before there was an answer";

    /**
     * Solves a file as often as the options say and the deadline allows.
     *
     * @param field whether the tolerance must hold throughout the domain
     * @throws org.helmfree.app.cli.Refusal if the problem cannot be solved as posed
     * @throws TimedOut if there is no answer by the deadline
     */
    public static Solved of(
            ProblemFile file,
            boolean field,
            Helmfree solver,
            SolveOptions options,
            Deadline deadline,
            Listener listener) {
        Solved last = once(file, field, solver, options, deadline, listener);
        double[] seconds = new double[options.repeat()];
        seconds[0] = last.answer.seconds();
        int runs = 1;
        try {
            while (runs < seconds.length && !deadline.hasPassed()) {
                // The problem is built again, so that no run gains from what a shape worked out for an earlier one.
                Solved next = once(file.with(List.of()), field, solver, options, deadline, listener);
                if (!deadline.hasPassed()) {
                    last = next;
                    seconds[runs++] = next.answer.seconds();
                }
            }
        } catch (TimedOut repetition) {
            // The run before it stands.
        }
        double median = medianOfLaterHalf(Arrays.copyOf(seconds, runs));
        return new Solved(new Answer(file, last.answer.solution(), last.answer.forPictures(), median), last.readings);
    }

    static double medianOfLaterHalf(double[] seconds) {
        double[] later = Arrays.copyOfRange(seconds, seconds.length / 2, seconds.length);
        Arrays.sort(later);
        return (later[(later.length - 1) / 2] + later[later.length / 2]) / 2;
    }

    private static Solved once(
            ProblemFile file,
            boolean field,
            Helmfree solver,
            SolveOptions options,
            Deadline deadline,
            Listener listener) {
        Problem problem = file.problem();
        try {
            long start = System.nanoTime();
            Problem posed = field ? problem.outputs(problem.outputs().withField()) : problem;
            Tolerance tolerance = options.limit(file.tolerance());
            Solution solution = solver.solve(posed, deadline.limit(tolerance), listener);
            Readings readings = Readings.of(problem, solution);
            double seconds = (System.nanoTime() - start) / 1e9;
            // Modes found twice could differ in sign and order from those that are reported.
            boolean drawable = posed.outputs().everywhere()
                    || posed.outputs().integral()
                    || !solution.eigenvalues().isEmpty();
            Supplier<Solution> overview =
                    drawable ? () -> solution : new Overview(solver, problem, tolerance, deadline, seconds);
            return new Solved(new Answer(file, solution, overview, seconds), readings);
        } catch (ProblemException fault) {
            throw Deadline.caused(fault) ? deadline.reached(UNANSWERED) : file.explain(fault);
        }
    }
}
