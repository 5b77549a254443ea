package org.helmfree.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/**
 * Where a command prints. Both writers are flushed by {@code println}, and when the command ends.
 *
 * @param out for results
 * @param err for faults, warnings and progress
 * @param ownsProcess whether the command is all that this process does, so that it may end it
 */
public record Console(PrintWriter out, PrintWriter err, boolean ownsProcess) {
    /** For a command that runs inside another program. */
    public Console(PrintWriter out, PrintWriter err) {
        this(out, err, false);
    }

    /** The process's own streams, each in a character set. */
    public static Console system(Charset out, Charset err) {
        return new Console(
                new Printer(new FileOutputStream(FileDescriptor.out), out),
                new Printer(new FileOutputStream(FileDescriptor.err), err),
                true);
    }

    /** Fails if any of the results were lost, as on a full disk. A reader that closed its pipe did not want them. */
    public void requirePrinted() throws IOException {
        if (out.checkError() && !(out instanceof Printer printer && printer.pipeIsClosed())) {
            String why = out instanceof Printer printer ? printer.failure() : "it is closed or full";
            throw new IOException("standard output: " + why);
        }
    }

    /**
     * For work that has no other use than to be printed: fails as {@link #requirePrinted} does.
     *
     * @throws ReaderGone if the reader has closed its pipe
     */
    public void requireReader() throws IOException {
        if (out.checkError()) {
            requirePrinted();
            throw new ReaderGone();
        }
    }
}
