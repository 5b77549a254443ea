package org.helmfree.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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
                writer(new FileOutputStream(FileDescriptor.out), out),
                writer(new FileOutputStream(FileDescriptor.err), err),
                true);
    }

    /** Fails if any of the results could not be printed, as on a full disk. */
    public void requireReader() throws IOException {
        if (out.checkError()) {
            throw new IOException("standard output is closed or full");
        }
    }

    static PrintWriter writer(OutputStream stream, Charset charset) {
        return charset.equals(UTF_8)
                ? new PrintWriter(stream, true, UTF_8)
                : new PrintWriter(new Respelling(stream, charset), true);
    }
}
