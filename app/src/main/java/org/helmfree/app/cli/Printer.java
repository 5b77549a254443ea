package org.helmfree.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints to a stream, and can say why that failed, which a plain {@link PrintWriter} forgets. */
final class Printer extends PrintWriter {
    private final Watched stream;

    Printer(OutputStream stream, Charset charset) {
        this(new Watched(stream), charset);
    }

    private Printer(Watched stream, Charset charset) {
        super(charset.equals(UTF_8) ? new OutputStreamWriter(stream, UTF_8) : new Respelling(stream, charset), true);
        this.stream = stream;
    }

    /** The system's words for the failure. */
    String failure() {
        return String.valueOf(stream.failure);
    }

    /** Java gives no error number, only words: on Windows "The pipe is being closed", elsewhere in any language. */
    boolean pipeIsClosed() {
        return failure().toLowerCase(Locale.ROOT).contains("pipe") || failure().equals(wordsForAClosedPipe());
    }

    private static @Nullable String wordsForAClosedPipe() {
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
                return null;
            }
        } catch (IOException closed) {
            return closed.getMessage();
        }
    }

    private static final class Watched extends FilterOutputStream {
        private volatile @Nullable String failure;

        Watched(OutputStream stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            try {
                out.write(bytes, start, length);
            } catch (IOException refusal) {
                failure = refusal.getMessage();
                throw refusal;
            }
        }
    }
}
