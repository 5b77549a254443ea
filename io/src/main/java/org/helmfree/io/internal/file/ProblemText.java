package org.helmfree.io.internal.file;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.helmfree.Choice;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shape;
import org.helmfree.internal.data.ByValue;
import org.helmfree.io.internal.file.Entry.Position;
import org.helmfree.io.internal.points.PointFiles;
import org.helmfree.io.internal.text.Excerpt;
import org.helmfree.io.internal.text.TextFault;
import org.helmfree.spi.Configured;
import org.helmfree.spi.ShapeProvider;

/** The text of a problem file, in which faults are placed, and the point files that have been read for it. */
final class ProblemText {
    final Path path;
    final String text;
    final List<String> lines;
    private final Map<Path, Map<Integer, Points>> pointFiles = new ConcurrentHashMap<>();

    /** The shape that was last built for each table. */
    private final Map<String, Built> shapes = new ConcurrentHashMap<>();

    private record Built(Choice choice, Shape shape) {}

    ProblemText(Path path, String text) {
        this.path = path;
        this.text = text;
        this.lines = List.of(text.split("\n", -1));
    }

    /** The points of a file, which is read once however many values a sweep has. */
    Points points(Path file, int dimension) {
        Map<Integer, Points> readings = pointFiles.computeIfAbsent(file, unread -> new ConcurrentHashMap<>());
        return readings.computeIfAbsent(dimension, unread -> PointFiles.read(file, dimension));
    }

    /** A table's shape, which is not built again while overrides leave it as it is. */
    Shape shape(String table, Choice choice, Configured<ShapeProvider> maker) {
        Built last = shapes.get(table);
        if (last == null || !ByValue.same(last.choice(), choice)) {
            last = new Built(choice, maker.provider().create(maker.settings()));
            shapes.put(table, last);
        }
        return last.shape();
    }

    /** The problem file, and every point file that has been read for it. */
    List<Path> inputs() {
        Set<Path> all = new LinkedHashSet<>(List.of(path));
        all.addAll(new TreeSet<>(pointFiles.keySet()));
        return List.copyOf(all);
    }

    /** A fault of the file as a whole. */
    TextFault fault(String cause, String fix) {
        return new TextFault(path.toString(), cause, fix);
    }

    /** A fault with carets under a key. */
    TextFault atKey(Position at, String cause, String fix) {
        String line = line(at);
        int start = offset(at);
        int sign = line.indexOf('=', start);
        return fault(at, start, at.isItem() || sign < 0 ? endOfValue(line, start) : sign, cause, fix);
    }

    /** A fault with carets under a value. */
    TextFault atValue(Position at, String cause, String fix) {
        int start = startOfValue(at);
        return fault(at, start, endOfValue(line(at), start), cause, fix);
    }

    /** A fault with carets under the characters of a string from {@code from} up to {@code to}. */
    TextFault inString(Position at, int from, int to, String cause, String fix) {
        String line = line(at);
        int start = startOfValue(at);
        if (!line.startsWith("\"", start) && !line.startsWith("'", start)) {
            return at.isOverride() && !line.startsWith("[", start) && !line.startsWith("{", start)
                    ? fault(at, start + from, start + to, cause, fix)
                    : atValue(at, cause, fix);
        }
        if (at.isOverride()) {
            return fault(at, start + 1 + from, start + 1 + to, cause, fix);
        }
        StringCursor cursor = new StringCursor(lines, at.line() - 1, start);
        cursor.advance(from);
        int row = cursor.row();
        int first = cursor.column();
        cursor.advance(to - from);
        String typed = lines.get(row);
        Excerpt excerpt = new Excerpt(typed, first, cursor.row() == row ? cursor.column() : typed.length());
        return new TextFault(path.toString(), row + 1, excerpt, cause, fix);
    }

    /** The offset of a position in its line. */
    int offset(Position at) {
        String line = line(at);
        if (at.isOverride()) {
            return line.length() - at.override().length();
        }
        return line.offsetByCodePoints(0, Math.min(at.column() - 1, line.codePointCount(0, line.length())));
    }

    /** The text of a position's line, or of its override. */
    String line(Position at) {
        return at.isOverride() ? "--set " + at.override() : lines.get(Math.min(at.line(), lines.size()) - 1);
    }

    private TextFault fault(Position at, int start, int end, String cause, String fix) {
        String line = line(at);
        int last = Math.min(end, line.length());
        while (last > start && line.charAt(last - 1) == ' ') {
            last--;
        }
        return new TextFault(path.toString(), at.line(), new Excerpt(line, start, last), cause, fix);
    }

    private int startOfValue(Position at) {
        String line = line(at);
        int start = offset(at);
        int sign = line.indexOf('=', start);
        if (sign < 0 || (at.isItem() && !at.isOverride()) || line.startsWith("[", start)) {
            return start;
        }
        return line.length() - line.substring(sign + 1).stripLeading().length();
    }

    private static int endOfValue(String line, int start) {
        int depth = 0;
        char quote = 0;
        for (int k = start; k < line.length(); k++) {
            char c = line.charAt(k);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == '[' || c == '{') {
                depth++;
            } else if (c == '#' || (c == ',' && depth == 0) || ((c == ']' || c == '}') && --depth < 0)) {
                return k;
            }
        }
        return line.length();
    }
}
