package org.helmfree.io.internal.text;

import java.io.Serializable;
import org.helmfree.io.Fault;

/**
 * Something wrong at a place in a file.
 *
 * @param file the file's name
 * @param line counted from 1; 0 if it has none
 * @param excerpt the offending text
 * @param cause what is wrong
 * @param fix what to do about it
 */
public record TextFault(String file, int line, Excerpt excerpt, String cause, String fix)
        implements Fault, Serializable {
    /** A cause or fix that quotes the user is cut to this many characters. */
    private static final int LONGEST_SENTENCE = 600;

    /** A fault of a file as a whole. */
    public TextFault(String file, String cause, String fix) {
        this(file, 1, Excerpt.NONE, cause, fix);
    }

    /** The message: {@code FILE:LINE: cause}, the text with carets under it, and the fix. */
    public String message() {
        return file + (line == 0 ? "" : ":" + line) + ": " + readable(cause) + "\n" + excerpt.render() + "  fix: "
                + readable(fix);
    }

    private static String readable(String sentence) {
        int half = LONGEST_SENTENCE / 2;
        return Excerpt.printable(
                sentence.length() <= LONGEST_SENTENCE
                        ? sentence
                        : sentence.substring(0, half) + "…" + sentence.substring(sentence.length() - half),
                '?');
    }
}
