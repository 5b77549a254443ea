package org.helmfree.app.cli;

/** What the process tells its caller. */
public final class ExitCode {
    /** Done. */
    public static final int OK = 0;
    /** A bug of ours. */
    public static final int BUG = 1;
    /** Input that is wrong, or past a limit. */
    public static final int BAD_INPUT = 2;
    /** An answer that misses its tolerance, or work that the timeout stopped. */
    public static final int TOLERANCE_NOT_MET = 3;
    /** Work that stopped because nobody reads its output: the shell's code for a program that SIGPIPE ends. */
    public static final int READER_GONE = 141;

    private ExitCode() {}
}
