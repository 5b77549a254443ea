package org.helmfree.io.internal.points;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as they are written in cells: with a decimal point or comma, grouped digits and Fortran's exponents. */
final class Numerals {
    /** The mark of a number that has none. */
    static final char NO_MARK = 0;

    private static final String GROUPERS = "'’ \u00a0\u2009\u202f";
    private static final List<String> NO_VALUE =
            List.of("", "nan", "-nan", "inf", "-inf", "+inf", "infinity", "-infinity", "na", "n/a", "null", "none");

    /**
     * A number.
     *
     * @param value what it is if its mark is the decimal one
     * @param mark its decimal point or comma
     * @param mayBeGrouped whether, as in 1,250, the mark could also separate thousands
     */
    record Numeral(double value, char mark, boolean mayBeGrouped) {}

    private Numerals() {}

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The number in a cell; null if it holds anything else. */
    static @Nullable Numeral parse(String cell) {
        String text =
                cell.replace('−', '-').replace('–', '-').replace('\u00a0', ' ').strip();
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int end = start;
        while (end < text.length() && (isDigit(text.charAt(end)) || isMark(text.charAt(end)))) {
            end++;
        }
        String digits = text.substring(start, end);
        int point = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        String whole = ungrouped(point < 0 ? digits : digits.substring(0, point), point < 0 ? 0 : digits.charAt(point));
        String fraction = point < 0 ? "" : digits.substring(point + 1);
        String exponent = exponent(text.substring(end), point >= 0);
        if (whole == null || exponent == null || !allDigits(fraction) || whole.length() + fraction.length() == 0) {
            return null;
        }
        char mark = point < 0 ? NO_MARK : digits.charAt(point);
        // A comma after the last digit is a separator that was missed.
        if (mark == ',' && fraction.isEmpty()) {
            return null;
        }
        boolean mayBeGrouped =
                fraction.length() == 3 && point >= 1 && point <= 3 && digits.charAt(0) != '0' && exponent.isEmpty();
        double value = Double.parseDouble(text.substring(0, start) + whole + "." + fraction + exponent);
        return new Numeral(value, mark, mayBeGrouped);
    }

    /** Whether a cell that is no number looks as if it was meant to be one: O.5, 1.2.3, NaN or nothing. */
    static boolean isBotched(String cell) {
        int letters = 0;
        int digits = 0;
        for (int k = 0; k < cell.length(); k++) {
            letters += Character.isLetter(cell.charAt(k)) ? 1 : 0;
            digits += isDigit(cell.charAt(k)) ? 1 : 0;
        }
        return letters <= 1 || (digits > 0 && !Character.isLetter(cell.charAt(0))) || standsForNoValue(cell);
    }

    /**
     * Whether a cell that is no number is a code such as the airfoil S1223 or R's column V1.
     *
     * @param alone whether it is a line's only cell, so that it may start with a digit, as a date does
     */
    static boolean isCode(String cell, boolean alone) {
        return cell.matches(alone ? "[\\p{L}\\d][\\p{L}\\d_/-]*" : "\\p{L}[\\p{L}\\d_/-]*")
                && !cell.matches("[OolI\\d]+")
                && !standsForNoValue(cell);
    }

    /** Whether a cell is empty, or says that there is no value. */
    static boolean standsForNoValue(String cell) {
        return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT)) || TextLine.isCellError(cell);
    }

    /** Whether a cell that is no number consists of numbers and separators: the line was split at the wrong ones. */
    static boolean isMissplit(String cell) {
        boolean separator = false;
        for (int k = 0; k < cell.length(); k++) {
            boolean separates = ",;| \t".indexOf(cell.charAt(k)) >= 0;
            if (!separates && !isDigit(cell.charAt(k)) && ".+-−eEdD".indexOf(cell.charAt(k)) < 0) {
                return false;
            }
            separator |= separates;
        }
        return separator;
    }

    private static boolean isMark(char c) {
        return c == '.' || c == ',' || GROUPERS.indexOf(c) >= 0;
    }

    /** The digits before the decimal mark, without the marks between their groups of three; null if malformed. */
    private static @Nullable String ungrouped(String whole, char decimalMark) {
        if (allDigits(whole)) {
            return whole;
        }
        if (whole.length() % 4 == 0 || whole.length() < 5 || whole.charAt(0) == '0') {
            return null;
        }
        char grouper = whole.charAt(whole.length() - 4);
        for (int k = 0; k < whole.length(); k++) {
            boolean between = (whole.length() - k) % 4 == 0;
            if (between ? whole.charAt(k) != grouper : !isDigit(whole.charAt(k))) {
                return null;
            }
        }
        return isDigit(grouper) || grouper == decimalMark ? null : whole.replace(String.valueOf(grouper), "");
    }

    /** In Java's form; empty if there is none, and null if the text is no exponent. */
    private static @Nullable String exponent(String text, boolean afterFraction) {
        if (text.isEmpty()) {
            return text;
        }
        int letter = "eEdD".indexOf(text.charAt(0)) >= 0 ? 1 : 0;
        int sign = text.startsWith("-", letter) || text.startsWith("+", letter) ? 1 : 0;
        String digits = text.substring(letter + sign);
        // Fortran drops the letter to make room for a third digit, as in 1.0-100.
        boolean marked = letter == 1 || (afterFraction && sign == 1 && digits.length() == 3);
        return marked && !digits.isEmpty() && allDigits(digits) ? "e" + text.substring(letter) : null;
    }

    private static boolean allDigits(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (!isDigit(text.charAt(k))) {
                return false;
            }
        }
        return true;
    }
}
