package org.helmfree.io.internal.output.picture;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.io.internal.output.picture.Canvas.Anchor;

/** Says what each colour and mark stands for, in lines of a given width. */
final class Legend {
    private static final double SAMPLE = 16;
    private static final double INDENT = SAMPLE + 7;
    private static final double GAP = 18;

    private record Entry(String text, Mark mark, double x, int row) {}

    private final List<Entry> entries = new ArrayList<>();
    private final double width;
    private double used;
    private int row;

    Legend(double width) {
        this.width = width;
    }

    void add(String text, Mark mark) {
        String shown = Glyphs.fitted(text, Canvas.TEXT, width - INDENT);
        double length = INDENT + Glyphs.width(shown, Canvas.TEXT);
        if (used > 0 && used + length > width) {
            used = 0;
            row++;
        }
        entries.add(new Entry(shown, mark, used, row));
        used += length + GAP;
    }

    void addOmitted(int count) {
        add("and " + count + " more", Mark.line(Colours.PAPER, 1));
    }

    double width() {
        return width;
    }

    double height() {
        return entries.isEmpty() ? 0 : (row + 1) * Canvas.LINE + 4;
    }

    void draw(Canvas canvas, double left, double top) {
        for (Entry entry : entries) {
            double x = left + entry.x;
            double y = top + 4 + (entry.row + 0.5) * Canvas.LINE;
            entry.mark.draw(
                    canvas,
                    entry.mark.isDot() ? Axes.dot(x + SAMPLE / 2, y) : new Line2D.Double(x + 2, y, x + SAMPLE, y));
            canvas.text(entry.text, x + INDENT, y, Anchor.START);
        }
    }
}
