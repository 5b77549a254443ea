package org.helmfree.app.sweep;

import java.util.List;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.app.run.Solved;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.ResultJson;
import org.helmfree.io.internal.output.Tables;

/**
 * The outcome of one of a sweep's solves.
 *
 * @param number its place in the {@link SweepPlan}
 * @param derivedShare the share of a gradient or a mode that is in doubt
 * @param message why it failed or missed the tolerance, and any warnings
 * @param results without values if it failed
 */
public record SweepRun(
        int number,
        String status,
        double errorEstimate,
        double derivedShare,
        double seconds,
        String message,
        List<Quantity> results) {
    static final String OK = "ok";

    /** The status of a run that has no answer. */
    public static final String FAILED = "failed";

    static SweepRun of(int number, Solved solved) {
        Solution solution = solved.answer().solution();
        List<String> remarks = solved.readings().warnings();
        solution.advice().ifPresent(advice -> remarks.add(0, advice));
        return new SweepRun(
                number,
                ResultJson.status(solution),
                solution.errorEstimate(),
                Tables.derivedShare(solution),
                solved.answer().seconds(),
                String.join("; ", remarks),
                Quantity.of(solved.readings()));
    }

    static SweepRun failed(int number, String message, Problem problem) {
        return new SweepRun(number, FAILED, Double.NaN, Double.NaN, Double.NaN, message, Quantity.of(problem));
    }

    /** One of its results for people; a dash beyond the last, since a sweep may change how many there are. */
    String text(int result) {
        return result < results.size() ? results.get(result).text(derivedShare) : Digits.NONE;
    }
}
