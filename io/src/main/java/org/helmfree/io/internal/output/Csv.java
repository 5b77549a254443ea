package org.helmfree.io.internal.output;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes rows of comma-separated values. */
public final class Csv {
    /** A spreadsheet runs a cell that starts with one of these as a formula. */
    private static final String FORMULA_STARTS = "=+-@";

    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setRecordSeparator('\n')
            .setNullString("")
            .get();

    private Csv() {}

    /** A cell of text, which a spreadsheet will show and not run. */
    public static String text(String text) {
        String start = text.strip();
        boolean runs = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
        return runs ? "'" + text : text;
    }

    /** One row, of cells from {@link #text} and {@link Digits#full}. */
    public static void row(Appendable out, List<String> cells) throws IOException {
        FORMAT.printRecord(out, cells.toArray());
    }
}
