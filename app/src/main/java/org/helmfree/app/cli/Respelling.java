package org.helmfree.app.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;

/** Writes in a terminal's character set, and spells in ASCII the symbols of ours that the set lacks. */
final class Respelling extends FilterWriter {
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

    private final CharsetEncoder encoder;

    Respelling(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
    }

    @Override
    public void write(int character) throws IOException {
        String spelling = SPELLINGS.get((char) character);
        if (spelling == null || encoder.canEncode((char) character)) {
            out.write(character);
        } else {
            out.write(spelling);
        }
    }

    @Override
    public void write(char[] characters, int start, int length) throws IOException {
        for (int i = start; i < start + length; i++) {
            write(characters[i]);
        }
    }

    @Override
    public void write(String text, int start, int length) throws IOException {
        for (int i = start; i < start + length; i++) {
            write(text.charAt(i));
        }
    }
}
