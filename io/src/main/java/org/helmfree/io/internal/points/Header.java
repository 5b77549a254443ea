package org.helmfree.io.internal.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A line above the points that says which columns hold the coordinates.
 *
 * @param row its index among the head's rows
 * @param columns the column of each axis
 * @param width the number of columns that it covers
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Header(int row, int[] columns, int width) {
    private static final String RENAME = "name the columns x, y and z, with one name for each column";
    /** Coordinates that must not be taken for x and y. */
    private static final List<String> CURVILINEAR =
            List.of("theta", "θ", "phi", "φ", "angle", "lat", "latitude", "lon", "longitude");

    /** The nearest header above a typical row; null if there is none that fits the rows. */
    static @Nullable Header find(FirstLines head, int typical, LineReader lines) throws IOException {
        Row example = head.rows.get(typical);
        for (int k = typical - 1; k >= 0; k--) {
            TextLine line = head.rows.get(k).line;
            int least = line.isComment() ? ColumnName.QUALIFIED : ColumnName.MENTIONED;
            boolean loose = head.splitter.separator == Splitter.BLANKS;
            List<String> cells = loose ? words(line) : head.rows.get(k).cells;
            int[] columns = columns(cells, least, line, lines);
            if (columns.length == 0 && !loose) {
                loose = true;
                cells = words(line);
                columns = columns(cells, ColumnName.QUALIFIED, line, lines);
            }
            if (columns.length > 0) {
                Header header = new Header(k, columns, cells.size()).fittedTo(example, head, loose);
                if (header != null) {
                    return header;
                }
                if (k == typical - 1 && !isAscending(columns)) {
                    throw lines.fault(line, "this line puts y before x, but does not match the columns below", RENAME);
                }
            } else if (k == typical - 1 && cells.size() == example.cells.size()) {
                refuseCurvilinear(cells, line, lines);
            }
        }
        return null;
    }

    /** The header, moved right if it leaves out an index column as R and pandas do; null if it cannot be one. */
    private @Nullable Header fittedTo(Row example, FirstLines head, boolean loose) {
        int numbers = example.numeric.length();
        boolean padded = head.rows.get(row).line.text().stripTrailing().endsWith("" + head.splitter.separator);
        if (numbers == width + 1 && !padded && head.startsWithIndex()) {
            int[] moved = new int[columns.length];
            Arrays.setAll(moved, axis -> columns[axis] + 1);
            return new Header(row, moved, numbers);
        }
        if (loose) {
            boolean fits = numbers <= width && width <= example.cells.size();
            for (int column : columns) {
                fits &= example.numeric.get(column);
            }
            return fits ? this : null;
        }
        return padded ? new Header(row, columns, Integer.MAX_VALUE) : this;
    }

    /** The columns of the axes that the cells name, in the order x, y, z; none unless there are two or three. */
    private static int[] columns(List<String> cells, int leastRank, TextLine line, LineReader lines) {
        List<ColumnName> headings = new ArrayList<>();
        int[] ranks = new int[3];
        for (String cell : cells) {
            ColumnName heading = ColumnName.of(cell);
            headings.add(heading);
            if (heading.axis() != ColumnName.NO_AXIS && heading.rank() >= leastRank) {
                ranks[heading.axis()] = Math.max(ranks[heading.axis()], heading.rank());
            }
        }
        // Beside x and y, a column such as "force z" is no coordinate.
        ranks[2] = ranks[2] == ColumnName.MENTIONED && Math.min(ranks[0], ranks[1]) > ranks[2] ? 0 : ranks[2];
        if (Integer.signum(ranks[0]) + Integer.signum(ranks[1]) + Integer.signum(ranks[2]) < 2) {
            return new int[0];
        }
        int[] columns = {-1, -1, -1};
        String unit = "";
        for (int k = 0; k < headings.size(); k++) {
            ColumnName heading = headings.get(k);
            if (heading.axis() == ColumnName.NO_AXIS || heading.rank() != ranks[heading.axis()]) {
                continue;
            }
            if (columns[heading.axis()] >= 0) {
                throw lines.fault(line, cells.get(k), "two columns could be " + "xyz".charAt(heading.axis()), RENAME);
            }
            if (!unit.isEmpty() && !heading.unit().isEmpty() && !unit.equals(heading.unit())) {
                String cause = "the coordinates are in different units, " + unit + " and " + heading.unit();
                throw lines.fault(line, cells.get(k), cause, "convert them to the unit that the problem uses");
            }
            columns[heading.axis()] = k;
            unit = heading.unit().isEmpty() ? unit : heading.unit();
        }
        return Arrays.stream(columns).filter(column -> column >= 0).toArray();
    }

    /** The names in a line whose separator is not the rows', or is a blank; a lead-in such as "columns:" is dropped. */
    private static List<String> words(TextLine line) throws IOException {
        String content = line.content().substring(line.content().indexOf(": ") + 1);
        List<String> words = new ArrayList<>();
        for (String word : new Splitter(Splitter.BLANKS).cells(content.replaceAll("[,;|]", " "))) {
            if (ColumnName.continues(word) && !words.isEmpty()) {
                words.add(words.remove(words.size() - 1) + " " + word);
            } else {
                words.add(word);
            }
        }
        return words;
    }

    private static void refuseCurvilinear(List<String> cells, TextLine line, LineReader lines) {
        for (String cell : cells) {
            if (CURVILINEAR.contains(cell.toLowerCase(Locale.ROOT).split("[ (\\[_/]", -1)[0])) {
                throw lines.fault(line, cell, "the coordinates are not Cartesian", "convert them to x and y");
            }
        }
    }

    private static boolean isAscending(int[] columns) {
        return columns[0] < columns[1] && (columns.length == 2 || columns[1] < columns[2]);
    }
}
