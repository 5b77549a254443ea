package org.helmfree.io.internal.output.picture;

import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.io.internal.output.picture.Canvas.Anchor;

/** Writes names beside the things that they name, leaving out any that would cover another. */
final class Labels {
    /** Beyond this many, names hide the shape. */
    private static final int MOST = 40;

    private static final double SIZE = 11;
    private static final double HEIGHT = 14;
    private static final double GAP = 5;
    private static final double WIDEST = 140;

    private final Canvas canvas;
    private final Rectangle2D bounds;
    private final List<Rectangle2D> taken = new ArrayList<>();

    Labels(Canvas canvas, Rectangle2D bounds) {
        this.canvas = canvas;
        this.bounds = bounds;
    }

    /** The most specific of the names that select a piece of the boundary. */
    static String nameOf(List<String> names) {
        return names.get(names.size() - 1);
    }

    static double width(String name) {
        return Math.min(WIDEST, Glyphs.width(name, SIZE)) + GAP;
    }

    /** Writes a name next to a point, in the direction (dx, dy); on it, if that is zero. */
    void place(String name, double x, double y, double dx, double dy, int colour) {
        double width = width(name);
        double length = Math.hypot(dx, dy);
        double away = length == 0 ? 0 : (GAP + (Math.abs(dx) * width + Math.abs(dy) * HEIGHT) / (2 * length)) / length;
        double left = Math.max(bounds.getX(), Math.min(bounds.getMaxX() - width, x + away * dx - width / 2));
        double top = Math.max(bounds.getY(), Math.min(bounds.getMaxY() - HEIGHT, y + away * dy - HEIGHT / 2));
        Rectangle2D box = new Rectangle2D.Double(left, top, width, HEIGHT);
        if (taken.size() < MOST && taken.stream().noneMatch(box::intersects)) {
            taken.add(box);
            canvas.fill(
                    new RoundRectangle2D.Double(left, top, width, HEIGHT, GAP, GAP),
                    Colours.translucent(Colours.PAPER, 0.85));
            canvas.text(
                    Glyphs.fitted(name, SIZE, WIDEST), box.getCenterX(), box.getCenterY(), Anchor.MIDDLE, SIZE, colour);
        }
    }
}
