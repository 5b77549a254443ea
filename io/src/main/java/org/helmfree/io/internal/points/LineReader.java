package org.helmfree.io.internal.points;

import java.io.IOException;
import java.io.Reader;
import org.helmfree.io.internal.text.Excerpt;
import org.helmfree.io.internal.text.Limits;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.io.internal.text.TextFault;
import org.jspecify.annotations.Nullable;

/** The lines of a point file that are not empty, with any line end, in bounded memory. */
final class LineReader {
    /** Lines over which a spreadsheet's quoted cell may run. */
    private static final int TALLEST_CELL = 20;

    private final String file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder text = new StringBuilder();
    private int at;
    private int filled;
    private int number;
    private boolean afterReturn;

    LineReader(String file, Reader reader) {
        this.file = file;
        this.reader = reader;
    }

    /** The next line; null at the end. */
    @Nullable
    TextLine next() throws IOException {
        for (String typed = physical(); typed != null; typed = physical()) {
            TextLine line = TextLine.of(number, typed);
            if (!line.isComment() && leavesCellOpen(typed)) {
                line = joined(line);
            }
            if (!line.content().isBlank()) {
                return line;
            }
        }
        return null;
    }

    /** A fault with carets under the whole line. */
    Refusal fault(TextLine line, String cause, String fix) {
        return fault(line, "", cause, fix);
    }

    /** A fault with carets under a cell. */
    Refusal fault(TextLine line, String cell, String cause, String fix) {
        int start = cell.isEmpty() ? -1 : line.text().lastIndexOf(cell);
        Excerpt excerpt =
                start < 0 ? Excerpt.whole(line.text()) : new Excerpt(line.text(), start, start + cell.length());
        return new Refusal(new TextFault(file, line.number(), excerpt, cause, fix));
    }

    private TextLine joined(TextLine first) throws IOException {
        String all = first.text();
        for (int k = 0; k < TALLEST_CELL; k++) {
            String more = physical();
            all += " " + more;
            if (more != null && !leavesCellOpen(all)) {
                return TextLine.of(first.number(), all);
            }
        }
        throw fault(first, "a quotation mark is never closed", "close it, or remove it");
    }

    /** A quote opens a cell only at the cell's start; elsewhere it may mean inches. */
    private static boolean leavesCellOpen(String text) {
        boolean open = false;
        int closed = -2;
        for (int k = text.indexOf('"'); k >= 0; k = text.indexOf('"', k + 1)) {
            if (open) {
                closed = k;
            }
            open = !open && (k == 0 || k == closed + 1 || ",;\t".indexOf(text.charAt(k - 1)) >= 0);
        }
        return open;
    }

    private @Nullable String physical() throws IOException {
        text.setLength(0);
        number++;
        while (at < filled || fill()) {
            char c = buffer[at++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (!secondHalf && (c == '\n' || c == '\r' || c == '\u0085' || c == '\u2028')) {
                return text.toString();
            }
            if (!secondHalf && c != '\ufeff' && c != '\u001a' && c != '\u200b') {
                text.append(c);
            }
            if (text.length() > Limits.LINE_LENGTH) {
                throw fault(
                        TextLine.of(number, text.toString()),
                        "the line is longer than the limit of " + Limits.LINE_LENGTH + " characters",
                        "put each point on a line of its own");
            }
        }
        return text.length() == 0 ? null : text.toString();
    }

    private boolean fill() throws IOException {
        at = 0;
        filled = reader.read(buffer);
        return filled > 0;
    }
}
