package org.helmfree.io.internal.text;

import java.io.Serializable;

/**
 * A line of text, of which a stretch is at fault.
 *
 * @param line the whole line
 * @param start the offset of the stretch
 * @param end the offset after it
 */
public record Excerpt(String line, int start, int end) implements Serializable {
    /** Nothing to show. */
    public static final Excerpt NONE = new Excerpt("", 0, 0);

    /** Characters shown on either side of where the fault starts. */
    private static final int REACH = 60;

    /** A line that is at fault as a whole. */
    public static Excerpt whole(String line) {
        return new Excerpt(
                line,
                line.length() - line.stripLeading().length(),
                line.stripTrailing().length());
    }

    /** The line and a line of carets, each indented and ended; nothing for a blank line. */
    String render() {
        if (line.isBlank()) {
            return "";
        }
        int first = Math.min(start, line.length());
        int from = Math.max(0, first - REACH);
        int to = Math.min(line.length(), from + 2 * REACH);
        String before = (from > 0 ? "…" : "") + line.substring(from, first);
        String shown = before + line.substring(first, to) + (to < line.length() ? "…" : "");
        int carets = Math.max(1, line.codePointCount(first, Math.max(first, Math.min(end, to))));
        String indent = " ".repeat(before.codePointCount(0, before.length()));
        return "    " + printable(shown, '?') + "\n    " + indent + "^".repeat(carets) + "\n";
    }

    /** With a space for each tab or line end, and a mark for other controls, so that it cannot steer a terminal. */
    public static String printable(String text, char mark) {
        char[] characters = text.toCharArray();
        for (int k = 0; k < characters.length; k++) {
            if (Character.isISOControl(characters[k])) {
                characters[k] = Character.isWhitespace(characters[k]) ? ' ' : mark;
            }
        }
        return new String(characters);
    }
}
