package org.helmfree.io.internal.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first lines of a file, split at the separator that makes the most of them points. */
final class FirstLines {
    /** On a tie the first wins: a file with semicolons has its commas as decimal marks. */
    private static final char[] SEPARATORS = {';', '\t', '|', ',', Splitter.BLANKS};

    /** Characters of a number that a program wrote, and no person. */
    private static final int FULL_PRECISION = 17;

    final Splitter splitter;
    final List<Row> rows = new ArrayList<>();
    /** How many rows that could be points have their numbers in each set of columns. */
    private final Map<BitSet, Integer> shapes = new HashMap<>();

    private int points;

    private FirstLines(List<TextLine> lines, char separator) throws IOException {
        splitter = new Splitter(separator);
        for (TextLine line : lines) {
            Row row = new Row(line, splitter);
            rows.add(row);
            if (row.couldBePoint()) {
                points++;
                shapes.put(row.numeric, shapes.getOrDefault(row.numeric, 0) + 1);
            }
        }
    }

    static FirstLines of(List<TextLine> lines) throws IOException {
        FirstLines best = new FirstLines(lines, SEPARATORS[0]);
        for (int k = 1; k < SEPARATORS.length; k++) {
            FirstLines next = new FirstLines(lines, SEPARATORS[k]);
            if (next.points > best.points || (next.points == best.points && next.linesUp(best))) {
                best = next;
            }
        }
        return best;
    }

    boolean hasPoints() {
        return points > 0;
    }

    /** The index of the first row whose numbers stand where most rows have theirs. There must be points. */
    int firstTypical() {
        int first = -1;
        int most = 0;
        for (int k = 0; k < rows.size(); k++) {
            int count = rows.get(k).couldBePoint() ? shapes.getOrDefault(rows.get(k).numeric, 0) : 0;
            if (count > most) {
                most = count;
                first = k;
            }
        }
        return first;
    }

    /** Whether the first column counts or labels the rows that could be points. */
    boolean startsWithIndex() {
        NumberColumn first = new NumberColumn();
        for (Row row : rows) {
            Numerals.Numeral numeral = row.numeral(0);
            if (row.couldBePoint() && numeral != null) {
                first.add(numeral.value());
            }
        }
        return first.size() == 0 || (first.size() == points && first.isIndex());
    }

    /**
     * Whether the first row is 0,1 or 0,1,2, which pandas writes above columns without names, and every number below it
     * has the decimal point that pandas would give it.
     */
    boolean startsWithColumnNumbers() {
        boolean pandas = splitter.separator == ',' && rows.get(0).line.text().matches("0,1(,2)?");
        boolean telling = false;
        for (Row row : rows.subList(1, rows.size())) {
            for (String cell : row.cells) {
                pandas &= cell.contains(".") || cell.contains("e");
                telling |= cell.endsWith(".0") || cell.length() >= FULL_PRECISION;
            }
        }
        return pandas && telling;
    }

    /** Columns that were aligned with a varying number of tabs line up only if a run of them counts as one. */
    private boolean linesUp(FirstLines tabbed) {
        return splitter.separator == Splitter.BLANKS
                && tabbed.splitter.separator == '\t'
                && shapes.size() == 1
                && tabbed.shapes.size() > 1;
    }
}
