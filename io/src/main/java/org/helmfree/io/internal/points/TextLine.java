package org.helmfree.io.internal.points;

import java.util.List;

/**
 * A line of a point file.
 *
 * @param number counted from 1
 * @param text as typed
 * @param content without a comment's marker, a trailing comment, enclosing brackets and trailing separators
 * @param isComment whether the whole line is a comment
 */
record TextLine(int number, String text, String content, boolean isComment) {
    /** What spreadsheets write in a cell that has no value. Such a row must not pass for a comment. */
    private static final List<String> CELL_ERRORS = List.of(
            "#N/A", "#NV", "#DIV/0", "#VALUE!", "#WERT!", "#REF!", "#BEZUG!", "#NUM!", "#ZAHL!", "#NAME?", "#NULL!");

    private static final String SEPARATORS = ",;| \t\u00a0";

    static TextLine of(int number, String text) {
        String stripped = text.strip();
        int marker = markerLength(stripped);
        if (marker > 0) {
            return new TextLine(number, text, trimmed(stripped.substring(marker)), true);
        }
        String content = text.substring(0, trailingComment(text));
        if (isEnclosed(content.strip())) {
            content = withoutBrackets(content);
        }
        return new TextLine(number, text, trimmed(content), false);
    }

    static boolean isCellError(String cell) {
        for (String error : CELL_ERRORS) {
            if (cell.startsWith(error)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it may be a point: it is no comment, and has a digit. */
    boolean hasDigit() {
        for (int k = 0; k < content.length() && !isComment; k++) {
            if (Numerals.isDigit(content.charAt(k))) {
                return true;
            }
        }
        return false;
    }

    private static int markerLength(String text) {
        if (text.startsWith("//")) {
            return 2;
        }
        if (text.isEmpty() || "#%!".indexOf(text.charAt(0)) < 0 || isCellError(text)) {
            return 0;
        }
        int length = 1;
        while (length < text.length() && text.charAt(length) == text.charAt(0)) {
            length++;
        }
        return length;
    }

    /** A comment at the end of a row follows a number and a space; in "Probe #2" the sign is part of a label. */
    private static int trailingComment(String text) {
        char last = ' ';
        for (int k = 1; k < text.length(); k++) {
            char before = text.charAt(k - 1);
            char c = text.charAt(k);
            last = before <= ' ' ? last : before;
            boolean marker = c == '#' || c == '!' || text.startsWith("//", k) || text.startsWith("% ", k);
            if (marker && before <= ' ' && (Numerals.isDigit(last) || ".)]".indexOf(last) >= 0)) {
                return isCellError(text.substring(k)) ? text.length() : k;
            }
        }
        return text.length();
    }

    /** Whether brackets hold the whole row. Round one cell, as in (1.5), they may be an accountant's minus sign. */
    private static boolean isEnclosed(String row) {
        if (row.startsWith("(")) {
            int close = row.indexOf(')');
            return close < 0 || trimmed(withoutBrackets(row.substring(close))).isBlank();
        }
        return row.startsWith("[") || row.startsWith("{") || row.endsWith("]]");
    }

    private static String withoutBrackets(String text) {
        char[] characters = text.toCharArray();
        for (int k = 0; k < characters.length; k++) {
            characters[k] = "([{}])".indexOf(characters[k]) >= 0 ? ' ' : characters[k];
        }
        return new String(characters);
    }

    private static String trimmed(String text) {
        int end = text.length();
        while (end > 0 && SEPARATORS.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }
}
