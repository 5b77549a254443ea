package org.helmfree.app.run;

import java.util.Arrays;
import java.util.List;
import org.helmfree.Helmfree;
import org.helmfree.Listener;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.app.cli.Deadline;
import org.helmfree.app.cli.TimedOut;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.Answer;
import org.helmfree.io.internal.output.Overview;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.text.Refusal;

/** A problem file, solved and evaluated at its outputs. */
public record Solved(Answer answer, Readings readings) {
    /** Ends the message of a timeout that left nothing to report. */
    public static final String UNANSWERED = "before there was an answer";

    /** A way to solve a problem and evaluate its outputs. All that it does is timed. */
    public interface Solving {
        /** Does it. */
        Readings solve(Problem problem, Tolerance tolerance);

        /** From scratch. */
        static Solving by(Helmfree solver, Listener listener) {
            return (problem, tolerance) -> Readings.of(problem, solver.solve(problem, tolerance, listener));
        }
    }

    /**
     * Solves a file as often as the options say and the deadline allows.
     *
     * @param solver makes any second solve that a picture needs
     * @throws Refusal if the problem cannot be solved as posed
     * @throws TimedOut if there is no answer by the deadline
     */
    public static Solved of(
            ParsedFile file, Helmfree solver, SolveOptions options, Deadline deadline, Solving solving) {
        Solved last = once(file, solver, options.limit(file.tolerance()), deadline, solving);
        double[] seconds = new double[options.repeat()];
        seconds[0] = last.answer.seconds();
        int runs = 1;
        try {
            while (runs < seconds.length && !deadline.hasPassed()) {
                // The problem is built again, so that no run gains from what a shape worked out for an earlier one.
                Solved next = once(file.with(List.of()), solver, options.limit(file.tolerance()), deadline, solving);
                if (!deadline.hasPassed()) {
                    last = next;
                    seconds[runs++] = next.answer.seconds();
                }
            }
        } catch (TimedOut repetition) {
            // The run before it stands.
        }
        double median = medianOfLaterHalf(Arrays.copyOf(seconds, runs));
        return new Solved(Answer.of(file, last.answer.solution(), median, last.answer.forPictures()), last.readings);
    }

    static double medianOfLaterHalf(double[] seconds) {
        double[] later = Arrays.copyOfRange(seconds, seconds.length / 2, seconds.length);
        Arrays.sort(later);
        return (later[(later.length - 1) / 2] + later[later.length / 2]) / 2;
    }

    /** Solves a file once, to this tolerance in place of its own. */
    public static Solved once(
            ParsedFile file, Helmfree solver, Tolerance tolerance, Deadline deadline, Solving solving) {
        Problem problem = file.problem();
        try {
            long start = System.nanoTime();
            Readings readings = solving.solve(problem, deadline.limit(tolerance));
            Solution solution = readings.solution();
            double seconds = (System.nanoTime() - start) / 1e9;
            Overview overview = new Overview(solver, problem, solution, tolerance, deadline::left);
            return new Solved(Answer.of(file, solution, seconds, overview), readings);
        } catch (ProblemException fault) {
            throw Deadline.caused(fault) ? deadline.reached(UNANSWERED) : file.explain(fault);
        }
    }
}
