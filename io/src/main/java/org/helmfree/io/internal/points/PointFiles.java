package org.helmfree.io.internal.points;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.text.Limits;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.io.internal.text.TextFault;
import org.helmfree.io.internal.text.TextFiles;

/** Reads outlines and probes as spreadsheets, numpy, drawing programs and airfoil databases save them. */
public final class PointFiles {
    /** In place of a dimension: the points are a shape's, and lie in a plane unless a header names a z that varies. */
    public static final int OUTLINE = 0;

    static final String TOO_MANY = "there are more points than the limit of " + Limits.POINTS;
    static final String FEWER = "keep fewer, or split them over several runs";

    private static final String NAME_COLUMNS = "add a first line that names each column, such as id,x,y or x,y,z";
    /** Lines with digits from which the separator and the columns are told. */
    private static final int SAMPLE = 100;
    /** Lines of titles and comments that may stand above them. */
    private static final int LONGEST_HEAD = 10_000;
    /** An index, and three coordinates. */
    private static final int MOST_UNNAMED_COLUMNS = 4;
    /** A z that varies by less than this share of the extent in x and y is constant but for rounding. */
    private static final double FLAT = 1e-9;

    private final String file;
    private final LineReader lines;
    private final int dimension;

    private PointFiles(String file, Reader reader, int dimension) {
        this.file = file;
        this.lines = new LineReader(file, reader);
        this.dimension = dimension;
    }

    /**
     * Reads a file.
     *
     * @param dimension 2, 3 or {@link #OUTLINE}
     * @throws Refusal if the file is wrong, ambiguous or past a limit
     */
    public static Points read(Path path, int dimension) {
        try {
            refuseTooManyLines(path);
            try (Reader reader = TextFiles.open(path)) {
                return read(path.toString(), reader, dimension);
            }
        } catch (IOException failure) {
            throw TextFiles.unreadable(path, failure);
        }
    }

    static Points read(String file, Reader reader, int dimension) throws IOException {
        return new PointFiles(file, reader, dimension).points();
    }

    /** Counting lines that have digits is many times faster than reading them, and takes no memory. */
    private static void refuseTooManyLines(Path path) throws IOException {
        if (path.toFile().length() < "0 0\n".length() * (long) Limits.POINTS) {
            return;
        }
        try (Reader reader = TextFiles.open(path)) {
            char[] buffer = new char[1 << 14];
            int count = 0;
            boolean counted = false;
            for (int filled = reader.read(buffer); filled > 0; filled = reader.read(buffer)) {
                for (int k = 0; k < filled; k++) {
                    boolean digit = Numerals.isDigit(buffer[k]);
                    count += digit && !counted ? 1 : 0;
                    counted = digit || (counted && buffer[k] != '\n' && buffer[k] != '\r');
                }
                if (count > Limits.POINTS + SAMPLE) {
                    throw new Refusal(new TextFault(path.toString(), TOO_MANY, FEWER));
                }
            }
        }
    }

    private Points points() throws IOException {
        FirstLines head = head();
        if (head.startsWithColumnNumbers()) {
            throw lines.fault(
                    head.rows.get(0).line,
                    "this row could be a point, or the numbers of the columns",
                    "if it is a point, write it with decimal points; if not, name the columns x, y and z");
        }
        int typical = head.firstTypical();
        Row example = head.rows.get(typical);
        Header header = Header.find(head, typical, lines);
        if (header == null && example.numeric.cardinality() > MOST_UNNAMED_COLUMNS) {
            throw unclear(example, example.numeric.cardinality());
        }
        TableBody body = new TableBody(lines, example, header, head.splitter.separator);
        for (Row row : head.rows.subList(header == null ? 0 : header.row() + 1, head.rows.size())) {
            body.add(row);
        }
        for (TextLine line = lines.next(); line != null; line = lines.next()) {
            body.add(new Row(line, head.splitter));
        }
        body.finish();
        if (body.columns.get(0).size() == 0) {
            throw lines.fault(example.line, "the columns that the header names hold no numbers", NAME_COLUMNS);
        }
        List<NumberColumn> axes =
                header == null ? unnamed(body.columns, example) : named(body.columns, head.rows.get(header.row()));
        double[][] coordinates = new double[axes.size()][];
        for (int axis = 0; axis < coordinates.length; axis++) {
            coordinates[axis] = axes.get(axis).toArray();
        }
        Points points = Points.ofAxes(coordinates);
        return dimension == 3 ? points : Airfoils.aroundOutline(points, example.line, lines);
    }

    private FirstLines head() throws IOException {
        List<TextLine> first = new ArrayList<>();
        TextLine suspect = null;
        int withDigits = 0;
        while (withDigits < SAMPLE && first.size() < LONGEST_HEAD) {
            TextLine line = lines.next();
            if (line == null) {
                break;
            }
            first.add(line);
            withDigits += line.hasDigit() ? 1 : 0;
            suspect = line.hasDigit() ? line : suspect;
        }
        FirstLines head = FirstLines.of(first);
        if (head.hasPoints()) {
            return head;
        }
        String fix = "write one point on each line, as in 0.5,1.25 or 0,5;1,25";
        throw suspect == null
                ? new Refusal(new TextFault(file, "the file has no points", fix))
                : lines.fault(suspect, "no line holds the two or three numbers of a point", fix);
    }

    private List<NumberColumn> named(List<NumberColumn> columns, Row header) {
        if (dimension == 3 && columns.size() == 2) {
            throw lines.fault(header.line, "the header names 2 coordinates, but the domain has 3", "add the third");
        }
        if (dimension == 3 || columns.size() == 2) {
            return columns;
        }
        if (dimension == 2 && !isFlat(columns)) {
            throw lines.fault(header.line, "z varies, but the domain has 2 dimensions", "remove the column z");
        }
        return isFlat(columns) ? columns.subList(0, 2) : columns;
    }

    /** Without a header, a spare column must show what it is: an index counts the rows, and z in 2D is constant. */
    private List<NumberColumn> unnamed(List<NumberColumn> columns, Row example) {
        int wanted = Math.max(dimension, 2);
        int spare = columns.size() - wanted;
        if (spare < 0) {
            throw lines.fault(example.line, "the points have 2 coordinates, but the domain has 3", "add the third");
        }
        boolean index = columns.get(0).isIndex();
        boolean flat = wanted == 2 && spare > 0 && isFlat(columns.subList(spare - 1, columns.size()));
        // An outline cannot have a constant y, so there the doubt between index, x, y and x, y, z does not arise.
        if (spare == 0 || (spare == 1 && flat && (!index || dimension == OUTLINE))) {
            return columns.subList(0, wanted);
        }
        if (index && (spare == 1 ? !flat : flat)) {
            return columns.subList(1, wanted + 1);
        }
        throw unclear(example, columns.size());
    }

    private static boolean isFlat(List<NumberColumn> xyz) {
        return xyz.get(2).spread()
                <= FLAT * Math.max(xyz.get(0).spread(), xyz.get(1).spread());
    }

    private Refusal unclear(Row example, int numbers) {
        return lines.fault(
                example.line,
                "each row has " + numbers + " numbers, and it is not clear which are the " + Math.max(dimension, 2)
                        + " coordinates",
                NAME_COLUMNS + "; each point needs a row, and decimal commas need semicolons between the columns");
    }
}
