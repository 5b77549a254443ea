package org.helmfree.io.internal.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.helmfree.io.internal.points.Numerals.Numeral;
import org.helmfree.io.internal.text.Limits;
import org.helmfree.io.internal.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Takes the numbers from a file's rows, and refuses any row that could be a point but cannot be read as one. */
final class TableBody {
    private static final List<String> SUMMARIES =
            List.of("total", "totals", "sum", "summe", "gesamt", "mean", "average");

    /** The columns that are kept: the header's axes, or else all that hold numbers. */
    final List<NumberColumn> columns = new ArrayList<>();

    private final LineReader lines;
    private final Row example;
    private final @Nullable Header header;
    private final char separator;
    private final int[] places;

    private char mark = Numerals.NO_MARK;
    private int markLine;
    /** While every comma could separate thousands, the fault to raise at the end. */
    private @Nullable Refusal doubt;
    /** A line of text below the points, which must turn out to be a footer. */
    private @Nullable TextLine footer;

    TableBody(LineReader lines, Row example, @Nullable Header header, char separator) {
        this.lines = lines;
        this.example = example;
        this.header = header;
        this.separator = separator;
        this.places =
                header != null ? header.columns() : example.numeric.stream().toArray();
        for (int k = 0; k < places.length; k++) {
            columns.add(new NumberColumn());
        }
    }

    void add(Row row) {
        if (row.line.isComment() || (size() == 0 && isTitle(row))) {
            return;
        }
        if (size() > 0 && !row.line.hasDigit() && !holdsNoValue(row)) {
            footer = footer == null ? row.line : footer;
            return;
        }
        if (footer != null) {
            throw lines.fault(
                    footer,
                    "there is text between the points",
                    "start the line with # if the points below continue those above; a file holds one list");
        }
        if (size() == Limits.POINTS) {
            throw lines.fault(row.line, PointFiles.TOO_MANY, PointFiles.FEWER);
        }
        for (int k = 0; k < places.length; k++) {
            columns.get(k).add(number(row, places[k]));
        }
        checkOtherCells(row);
    }

    /** Called after the last row. */
    void finish() {
        if (doubt != null) {
            throw doubt;
        }
    }

    private int size() {
        return columns.get(0).size();
    }

    /** Whether a row above the first point is plainly not a point with a slip in it. */
    private boolean isTitle(Row row) {
        if (!row.line.hasDigit()) {
            return !holdsNoValue(row);
        }
        if (header == null && row.line.text().strip().matches("\\d+")) {
            return true;
        }
        if (row.numeric.isEmpty() && Numerals.isCode(row.cell(0), row.cells.size() == 1)) {
            return true;
        }
        for (int place : places) {
            if (!row.numeric.get(place) && !Numerals.isBotched(row.cell(place))) {
                return (header == null && !isAnnotatedPoint(row, place)) || row.numeric.isEmpty();
            }
        }
        return header == null && !row.numeric.equals(example.numeric) && startsWithWord(row);
    }

    /** Whether a row has the cells of a point, one of them with a word beside its number, as in "about 0.5". */
    private boolean isAnnotatedPoint(Row row, int place) {
        String cell = row.cell(place);
        return separator != Splitter.BLANKS
                && row.cells.size() == example.cells.size()
                && Numerals.parse(cell.substring(cell.lastIndexOf(' ') + 1)) != null;
    }

    private boolean startsWithWord(Row row) {
        return example.numeric.get(0) && !row.numeric.get(0) && !Numerals.isBotched(row.cell(0));
    }

    private boolean holdsNoValue(Row row) {
        for (int place : places) {
            if (!row.cell(place).isEmpty() && Numerals.standsForNoValue(row.cell(place))) {
                return true;
            }
        }
        return false;
    }

    private double number(Row row, int place) {
        Numeral numeral = row.numeral(place);
        String cell = row.cell(place);
        if (numeral == null) {
            throw cell.isEmpty()
                    ? lines.fault(row.line, "column " + (place + 1) + " has no number", sameAsExample())
                    : lines.fault(row.line, cell, "'" + cell + "' is not a number", sameAsExample());
        }
        if (!Double.isFinite(numeral.value())) {
            throw lines.fault(row.line, cell, "'" + cell + "' is too large", "keep numbers below 1e308");
        }
        if (numeral.mark() != Numerals.NO_MARK) {
            noteMark(numeral, row.line, cell);
        }
        return numeral.value();
    }

    private void noteMark(Numeral numeral, TextLine line, String cell) {
        if (mark == Numerals.NO_MARK) {
            mark = numeral.mark();
            markLine = line.number();
            // Semicolons are used just where the comma is the decimal mark.
            if (mark == ',' && separator != ';') {
                doubt = lines.fault(
                        line,
                        cell,
                        "the comma in '" + cell + "' could mark decimals or thousands",
                        "write " + cell.replace(',', '.') + " or " + cell.replace(",", "")
                                + ", and the others likewise");
            }
        }
        if (numeral.mark() != mark) {
            throw lines.fault(
                    line,
                    cell,
                    "'" + cell + "' has a " + nameOf(numeral.mark()) + ", but line " + markLine + " has a "
                            + nameOf(mark) + " as its decimal mark",
                    "use one decimal mark throughout, and no separator for thousands");
        }
        doubt = numeral.mayBeGrouped() ? doubt : null;
    }

    private void checkOtherCells(Row row) {
        boolean positional = header == null || separator == Splitter.BLANKS;
        if (positional && !row.numeric.equals(example.numeric) && !differsOnlyInLabels(row)) {
            throw lines.fault(row.line, "this row has " + row.numeric.cardinality() + " numbers", sameAsExample());
        }
        if (header != null && separator == ',' && row.numeric.length() > header.width()) {
            throw lines.fault(
                    row.line,
                    "this row has " + row.numeric.length() + " columns, and the header " + header.width(),
                    "name every column; with decimal commas, separate the columns by semicolons");
        }
        if (!row.numeric.get(0)
                && SUMMARIES.contains(row.cell(0).replace(":", "").toLowerCase(Locale.ROOT))) {
            throw lines.fault(row.line, row.cell(0), "this row sums up the others, and is no point", "remove it");
        }
    }

    /** Under a header, a column that is no coordinate may hold anything, so long as it is there. */
    private boolean differsOnlyInLabels(Row row) {
        return header != null && row.cells.size() == example.cells.size();
    }

    private String sameAsExample() {
        return "give each point as line " + example.line.number() + " does ("
                + example.line.content().strip() + "), and start any other line with #";
    }

    private static String nameOf(char mark) {
        return mark == ',' ? "comma" : "point";
    }
}
