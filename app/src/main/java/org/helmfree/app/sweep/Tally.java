package org.helmfree.app.sweep;

import org.helmfree.app.cli.ExitCode;
import org.helmfree.io.internal.output.ResultJson;

/** Counts how the runs ended. */
final class Tally {
    private int runs;
    private int met;
    private int failed;

    void add(SweepRun run) {
        runs++;
        met += run.status().equals(SweepRun.OK) ? 1 : 0;
        failed += run.status().equals(SweepRun.FAILED) ? 1 : 0;
    }

    int runs() {
        return runs;
    }

    boolean allMet() {
        return met == runs;
    }

    /** That of the worst run. */
    String status() {
        return allMet() ? SweepRun.OK : failed > 0 ? SweepRun.FAILED : ResultJson.NOT_MET;
    }

    int exitCode() {
        return allMet() ? ExitCode.OK : failed == runs ? ExitCode.BAD_INPUT : ExitCode.TOLERANCE_NOT_MET;
    }

    @Override
    public String toString() {
        int missed = runs - met - failed;
        return met + " of " + runs + " runs ok" + (missed > 0 ? ", " + missed + " short of the tolerance" : "")
                + (failed > 0 ? ", " + failed + " failed" : "");
    }
}
