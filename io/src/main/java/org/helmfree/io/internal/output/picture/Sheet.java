package org.helmfree.io.internal.output.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.helmfree.io.internal.output.picture.Canvas.Anchor;

/** A PNG picture: a title and a caption above rows of figures. */
public record Sheet(String title, String caption, List<? extends Graphic<? super RasterCanvas>> figures, int columns) {
    private static final double MARGIN = 18;
    private static final double GAP = 16;
    private static final double TITLE = 17;
    private static final double HEAD = 72;

    /** Leaves room for a title above a narrow figure. */
    private static final double LEAST_WIDTH = 560;

    /** Draws it. */
    public void write(OutputStream out) throws IOException {
        double[] lefts = columnEdges();
        double cellHeight = figures.stream().mapToDouble(Graphic::height).max().orElse(0) + GAP;
        int rows = (figures.size() + columns - 1) / columns;
        double used = lefts[columns] - GAP;
        double room = Math.max(LEAST_WIDTH, used);
        RasterCanvas canvas = new RasterCanvas(room + 2 * MARGIN, HEAD + rows * cellHeight);
        canvas.text(Glyphs.fitted(title, TITLE, room), MARGIN, MARGIN + TITLE / 2, Anchor.START, TITLE, Colours.INK);
        String line = Glyphs.fitted(caption, Canvas.TEXT, room);
        canvas.text(line, MARGIN, MARGIN + TITLE + Canvas.TEXT + 2, Anchor.START, Canvas.TEXT, Colours.MUTED);
        for (int i = 0; i < figures.size(); i++) {
            int row = i / columns;
            canvas.place(figures.get(i), MARGIN + (room - used) / 2 + lefts[i % columns], HEAD + row * cellHeight);
        }
        canvas.write(out);
    }

    /** Where each column starts, and the last ends. Each is as wide as its widest figure. */
    private double[] columnEdges() {
        double[] edges = new double[columns + 1];
        for (int column = 0; column < columns; column++) {
            double width = 0;
            for (int i = column; i < figures.size(); i += columns) {
                width = Math.max(width, figures.get(i).width() + GAP);
            }
            edges[column + 1] = edges[column] + width;
        }
        return edges;
    }
}
