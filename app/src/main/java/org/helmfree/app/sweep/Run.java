package org.helmfree.app.sweep;

import java.util.List;
import org.helmfree.Solution;
import org.helmfree.app.run.Solved;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.ResultJson;
import org.helmfree.io.internal.output.Tables;

/**
 * The outcome of one of a sweep's solves.
 *
 * @param number its place in the {@link Plan}
 * @param derivedShare the share of a gradient or a mode that is in doubt
 * @param message why it failed or missed the tolerance, and any warnings
 * @param values the real and the imaginary part of each probe, in turn; none if it failed
 * @param errors the estimate of each probe, or NaN; none if it failed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and there may be millions of values.
record Run(
        int number,
        String status,
        double errorEstimate,
        double derivedShare,
        double seconds,
        String message,
        List<Probe> probes,
        double[] values,
        double[] errors) {
    static final String OK = "ok";
    static final String FAILED = "failed";

    static Run of(int number, Solved solved) {
        Solution solution = solved.answer().solution();
        List<String> remarks = solved.readings().warnings(solved.answer().problem(), solution);
        solution.advice().ifPresent(advice -> remarks.add(0, advice));
        return new Run(
                number,
                ResultJson.status(solution),
                solution.errorEstimate(),
                Tables.derivedShare(solution),
                solved.answer().seconds(),
                String.join("; ", remarks),
                Probe.of(solved.answer().problem()),
                Probe.values(solved),
                Probe.errors(solved));
    }

    static Run failed(int number, String message, List<Probe> probes) {
        return new Run(
                number, FAILED, Double.NaN, Double.NaN, Double.NaN, message, probes, new double[0], new double[0]);
    }

    double re(int probe) {
        return 2 * probe < values.length ? values[2 * probe] : Double.NaN;
    }

    /** A probe's own error estimate; NaN if it has none. */
    double error(int probe) {
        return probe < errors.length ? errors[probe] : Double.NaN;
    }

    /** A probe's value for people, with its estimate if it has one. */
    String text(int probe) {
        double im = im(probe);
        double error = Double.isNaN(error(probe)) ? derivedShare * Math.hypot(re(probe), im) : error(probe);
        String imaginary = Math.abs(im) > 0 ? (im < 0 ? " - " : " + ") + Digits.result(Math.abs(im), error) + "i" : "";
        return (Digits.result(re(probe), error) + imaginary + " " + Digits.margin(error(probe))).strip();
    }

    double im(int probe) {
        return 2 * probe < values.length ? values[2 * probe + 1] : Double.NaN;
    }
}
