package org.helmfree.io.internal.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What one cell of a header says.
 *
 * @param axis 0, 1 or 2 for x, y or z; {@link #NO_AXIS} if it names none
 * @param rank how plainly it names the axis: {@link #BARE}, {@link #QUALIFIED} or {@link #MENTIONED}
 * @param unit its unit of length; empty if it gives none
 */
record ColumnName(int axis, int rank, String unit) {
    static final int NO_AXIS = -1;
    /** As in "X [mm]". */
    static final int BARE = 3;
    /** As in "x coordinate". */
    static final int QUALIFIED = 2;
    /** As in "Probe x", but also "error x". */
    static final int MENTIONED = 1;

    private static final List<String> UNITS = words("m mm cm dm km um µm μm nm in inch inches ft feet");
    private static final List<String> QUALIFIERS = words(
            "c coord coords coordinate coordinates koordinate pos position point points pt loc location value wert"
                    + " axis");
    /** For each axis, its names; the last is ParaView's. */
    private static final List<List<String>> AXES =
            List.of(words("x easting points:0"), words("y northing points:1"), words("z elevation points:2"));

    static ColumnName of(String cell) {
        String lower = cell.toLowerCase(Locale.ROOT).strip();
        int axis = axisOf(lower);
        if (axis != NO_AXIS) {
            return new ColumnName(axis, BARE, "");
        }
        int rank = BARE;
        String unit = "";
        int bracket = cell.replace('[', '(').indexOf('(', 1);
        for (String word : letters(bracket < 0 ? cell : cell.substring(0, bracket))) {
            String stem = unqualified(word);
            if (axisOf(stem) != NO_AXIS) {
                if (axis != NO_AXIS) {
                    return new ColumnName(NO_AXIS, 0, "");
                }
                axis = axisOf(stem);
                rank = stem.equals(word) ? rank : Math.min(rank, QUALIFIED);
            } else if (UNITS.contains(word)) {
                unit = word;
            } else {
                rank = Math.min(rank, QUALIFIERS.contains(word) ? QUALIFIED : MENTIONED);
            }
        }
        for (String word : letters(bracket < 0 ? "" : cell.substring(bracket))) {
            unit = UNITS.contains(word) ? word : unit;
        }
        return new ColumnName(axis, rank, unit);
    }

    /** Whether a word of a header that is split at blanks belongs to the one before it, as [mm] does to x. */
    static boolean continues(String word) {
        return word.startsWith("[") || word.startsWith("(") || word.startsWith("/") || UNITS.contains(word);
    }

    private static int axisOf(String word) {
        for (int axis = 0; axis < AXES.size(); axis++) {
            if (AXES.get(axis).contains(word)) {
                return axis;
            }
        }
        return NO_AXIS;
    }

    /** The x of xcoord or posx. */
    private static String unqualified(String word) {
        if (QUALIFIERS.contains(word.substring(1))) {
            return word.substring(0, 1);
        }
        return QUALIFIERS.contains(word.substring(0, word.length() - 1)) ? word.substring(word.length() - 1) : word;
    }

    /** The runs of letters, in lower case; a capital after a small letter starts a new one. */
    private static List<String> letters(String text) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int k = 0; k <= text.length(); k++) {
            boolean letter = k < text.length() && Character.isLetter(text.charAt(k));
            if (!letter
                    || (k > start
                            && Character.isUpperCase(text.charAt(k))
                            && Character.isLowerCase(text.charAt(k - 1)))) {
                if (k > start) {
                    runs.add(text.substring(start, k).toLowerCase(Locale.ROOT));
                }
                start = letter ? k : k + 1;
            }
        }
        return runs;
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
