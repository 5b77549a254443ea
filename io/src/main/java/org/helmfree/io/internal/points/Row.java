package org.helmfree.io.internal.points;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.helmfree.io.internal.points.Numerals.Numeral;
import org.jspecify.annotations.Nullable;

/** A line split into cells. */
final class Row {
    final TextLine line;
    final List<String> cells;
    /** The columns that hold numbers. */
    final BitSet numeric = new BitSet();

    private final @Nullable Numeral[] numerals;

    Row(TextLine line, Splitter splitter) throws IOException {
        this.line = line;
        this.cells = splitter.cells(line.content());
        this.numerals = new Numeral[cells.size()];
        for (int k = 0; k < numerals.length; k++) {
            numerals[k] = Numerals.parse(cells.get(k));
            numeric.set(k, numerals[k] != null);
        }
    }

    /** The text in a column; empty beyond the last. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number in a column, if it holds one. */
    @Nullable
    Numeral numeral(int column) {
        return column < numerals.length ? numerals[column] : null;
    }

    /** Whether it has the numbers for a point, and no sign of having been split at the wrong separator. */
    boolean couldBePoint() {
        for (int k = 0; k < numerals.length; k++) {
            if (numerals[k] == null && Numerals.isMissplit(cells.get(k))) {
                return false;
            }
        }
        return !line.isComment() && numeric.cardinality() >= 2;
    }
}
