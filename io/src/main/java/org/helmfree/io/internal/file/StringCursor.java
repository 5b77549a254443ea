package org.helmfree.io.internal.file;

import java.util.List;

/** Walks through a TOML string as it was typed, over its escapes and line breaks, by the characters that it means. */
final class StringCursor {
    private final List<String> lines;
    private final boolean escapes;
    private int row;
    private int column;

    /** Starts at the first character of the string whose opening quote is at this row and column, both from 0. */
    StringCursor(List<String> lines, int row, int column) {
        String quote = lines.get(row).substring(column, column + 1);
        boolean multiline = lines.get(row).startsWith(quote.repeat(3), column);
        this.lines = lines;
        this.escapes = quote.equals("\"");
        this.row = row;
        this.column = column + (multiline ? 3 : 1);
        if (multiline && this.column == lines.get(row).length()) {
            step();
        }
        skipContinuations();
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    void advance(int characters) {
        for (int k = 0; k < characters; k++) {
            String line = lines.get(row);
            if (escapes && line.startsWith("\\", column) && column + 1 < line.length()) {
                column += switch (line.charAt(column + 1)) {
                    case 'x' -> 4;
                    case 'u' -> 6;
                    case 'U' -> 10;
                    default -> 2;
                };
            } else {
                step();
            }
            skipContinuations();
        }
    }

    /** A backslash at the end of a line swallows the white space after it. */
    private void skipContinuations() {
        while (escapes
                && lines.get(row).startsWith("\\", column)
                && lines.get(row).substring(column + 1).isBlank()
                && row + 1 < lines.size()) {
            do {
                row++;
            } while (lines.get(row).isBlank() && row + 1 < lines.size());
            column = lines.get(row).length() - lines.get(row).stripLeading().length();
        }
    }

    private void step() {
        if (column < lines.get(row).length()) {
            column++;
        } else if (row + 1 < lines.size()) {
            row++;
            column = 0;
        }
    }
}
