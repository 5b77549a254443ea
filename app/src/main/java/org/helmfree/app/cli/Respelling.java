package org.helmfree.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.Map;

/** Writes in a terminal's character set, and spells in ASCII the symbols of ours that the set lacks. */
final class Respelling extends Writer {
    private static final Map<Character, String> SPELLINGS = Map.ofEntries(
            Map.entry('±', "+/-"),
            Map.entry('−', "-"),
            Map.entry('·', "*"),
            Map.entry('×', "x"),
            Map.entry('²', "^2"),
            Map.entry('³', "^3"),
            Map.entry('√', "sqrt "),
            Map.entry('∂', "d"),
            Map.entry('Δ', "Laplacian "),
            Map.entry('λ', "lambda"),
            Map.entry('π', "pi"),
            Map.entry('θ', "theta"),
            Map.entry('φ', "phi"),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('…', "..."));

    private final Writer out;
    private final CharsetEncoder encoder;

    Respelling(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] characters, int start, int length) throws IOException {
        for (char c : Arrays.copyOfRange(characters, start, start + length)) {
            String spelling = SPELLINGS.get(c);
            out.write(spelling == null || encoder.canEncode(c) ? String.valueOf(c) : spelling);
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
