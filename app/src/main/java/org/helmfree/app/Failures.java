package org.helmfree.app;

import java.io.IOException;
import java.io.PrintWriter;
import org.helmfree.ProblemException;
import org.helmfree.app.cli.ExitCode;
import org.helmfree.app.cli.ReaderGone;
import org.helmfree.app.cli.TimedOut;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.spi.Registry;

/** Turns whatever ended a command into a message and an exit code. */
final class Failures {
    /** Enough of a bug's stack to find it again. */
    private static final int FRAMES = 4;

    private Failures() {}

    static int report(Throwable failure, PrintWriter err) {
        Throwable cause = Registry.blame(failure).map(Throwable.class::cast).orElse(failure);
        while (!(cause instanceof Refusal || cause instanceof ProblemException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof Refusal) {
            err.println(cause.getMessage());
            return ExitCode.BAD_INPUT;
        }
        if (cause instanceof TimedOut) {
            err.println("helmfree: " + cause.getMessage());
            err.println("  fix: allow more time (--timeout), or ask for less");
            return ExitCode.TOLERANCE_NOT_MET;
        }
        if (cause instanceof ProblemException) {
            err.println("helmfree: " + cause.getMessage());
            return ExitCode.BAD_INPUT;
        }
        if (cause instanceof OutOfMemoryError) {
            err.println(Refusal.ofMemory("helmfree", 0, "the problem").getMessage());
            return ExitCode.BAD_INPUT;
        }
        if (cause instanceof ReaderGone) {
            return ExitCode.READER_GONE;
        }
        if (cause instanceof IOException) {
            err.println("helmfree: reading or writing failed: " + cause.getMessage());
            err.println("  fix: check the path, its permissions and the free space");
            return ExitCode.BAD_INPUT;
        }
        err.println("helmfree: internal error: " + cause);
        StackTraceElement[] frames = cause.getStackTrace();
        for (int k = 0; k < Math.min(FRAMES, frames.length); k++) {
            err.println("  in " + frames[k].getClassName() + ", line " + frames[k].getLineNumber());
        }
        err.println("This is a bug in helmfree. Please report it, with the problem file.");
        return ExitCode.BUG;
    }
}
