package org.helmfree.io.internal.output;

import java.util.ArrayList;
import java.util.List;

/**
 * Text in columns, for people.
 *
 * @param headings one for each column
 * @param rows the cells
 * @param omitted how many more rows there are
 */
public record TextTable(List<String> headings, List<List<String>> rows, long omitted) {
    private static final String GAP = "  ";

    /** The lines of the table, with each column's numbers aligned on their decimal points. */
    public List<String> lines() {
        List<StringBuilder> lines = new ArrayList<>();
        for (int row = 0; row <= rows.size(); row++) {
            lines.add(new StringBuilder());
        }
        for (int column = 0; column < headings.size(); column++) {
            append(column, lines);
        }
        List<String> text = new ArrayList<>();
        for (StringBuilder line : lines) {
            text.add(line.toString().stripTrailing());
        }
        return text;
    }

    private void append(int column, List<StringBuilder> lines) {
        int before = 0;
        int after = 0;
        for (List<String> row : rows) {
            String cell = row.get(column);
            before = Math.max(before, point(cell));
            after = Math.max(after, cell.length() - point(cell));
        }
        String heading = headings.get(column);
        int width = Math.max(before + after, heading.length());
        lines.get(0).append(GAP).append(" ".repeat(width - heading.length())).append(heading);
        for (int row = 0; row < rows.size(); row++) {
            String cell = rows.get(row).get(column);
            int right = after - (cell.length() - point(cell));
            lines.get(row + 1)
                    .append(GAP)
                    .append(" ".repeat(width - right - cell.length()))
                    .append(cell)
                    .append(" ".repeat(right));
        }
    }

    /** Where a cell's decimal point is, or would be. A word ends there. */
    private static int point(String cell) {
        if (!cell.isEmpty() && Character.isLetter(cell.charAt(0))) {
            return cell.length();
        }
        int point = cell.indexOf('.');
        if (point < 0) {
            point = cell.indexOf('e');
        }
        return point < 0 ? cell.length() : point;
    }
}
