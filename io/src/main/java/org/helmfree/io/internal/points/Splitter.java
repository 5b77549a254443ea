package org.helmfree.io.internal.points;

import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into cells with Commons CSV. One parser is fed line by line, so that a stray quote in a title cannot
 * swallow the rows below it, and every row keeps its line number.
 */
final class Splitter {
    /** The separator that stands for any run of spaces and tabs. */
    static final char BLANKS = ' ';

    final char separator;
    private final CSVFormat format;
    private final Feed feed = new Feed();
    private @Nullable Iterator<CSVRecord> records;

    Splitter(char separator) {
        this.separator = separator;
        this.format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrim(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
    }

    List<String> cells(String line) throws IOException {
        feed.offer(separator == BLANKS ? singleSpaced(line) : line);
        if (records == null || feed.ranDry) {
            feed.ranDry = false;
            records = format.parse(feed).iterator();
        }
        return records.hasNext() ? records.next().toList() : List.of();
    }

    private static String singleSpaced(String line) {
        StringBuilder spaced = new StringBuilder(line.length());
        boolean gap = false;
        for (int k = 0; k < line.length(); k++) {
            char c = line.charAt(k);
            boolean blank = c <= ' ' || c == '\u00a0';
            if (!blank) {
                spaced.append(gap && spaced.length() > 0 ? " " : "").append(c);
            }
            gap = blank;
        }
        return spaced.toString();
    }

    /** Gives the parser one line, and the end of the input if it asks for more. */
    private static final class Feed extends Reader {
        private String line = "";
        private int at;
        private boolean ranDry;

        void offer(String next) {
            line = next + "\n";
            at = 0;
        }

        @Override
        public int read(char[] target, int offset, int length) {
            if (at == line.length()) {
                ranDry = true;
                return -1;
            }
            int count = Math.min(length, line.length() - at);
            line.getChars(at, at + count, target, offset);
            at += count;
            return count;
        }

        @Override
        public void close() {
            ranDry = true;
        }
    }
}
