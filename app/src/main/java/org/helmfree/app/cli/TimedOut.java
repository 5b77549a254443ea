package org.helmfree.app.cli;

/** Work that {@code --timeout} stopped. A command that throws one ends with {@link ExitCode#TOLERANCE_NOT_MET}. */
public final class TimedOut extends RuntimeException {
    private static final long serialVersionUID = 1;

    TimedOut(String message) {
        super(message, null, false, false);
    }
}
