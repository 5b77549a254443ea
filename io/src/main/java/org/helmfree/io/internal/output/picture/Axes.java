package org.helmfree.io.internal.output.picture;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.Range;
import org.helmfree.io.internal.output.picture.Canvas.Anchor;

/** The area of a plot, with an axis to its left and one below it. As a figure it is those two axes. */
final class Axes implements Graphic<Canvas> {
    /** The axes stand off from the area, so that they never hide an outline. */
    private static final double OFFSET = 9;

    private static final double TICK = 4;
    private static final double TOP = 9;
    private static final double BOTTOM = 50;

    /** A box thinner than this is drawn stretched, to {@link #STRETCHED}: otherwise nothing could be seen in it. */
    private static final double THINNEST = 1.0 / 16;

    private static final double STRETCHED = 1.0 / 6;

    /** Of the dots in a square this wide only one is drawn: more would merge into a blot. */
    private static final double DOT_CELL = 3;

    private final Axis across;
    private final Axis up;
    private final Rectangle2D area;

    Axes(Axis across, Axis up) {
        this.across = across;
        this.up = up;
        double left = Math.ceil(Canvas.LINE + Tick.widest(up.ticks()) + 2 * TICK + OFFSET + 4);
        area = new Rectangle2D.Double(left, TOP, across.length(), up.length());
    }

    /** For a box in space: as large as fits in the given size, and to scale unless it is very thin. */
    static Axes ofBox(String xName, Range x, String yName, Range y, double mostWidth, double mostHeight) {
        double aspect = y.width() / x.width();
        boolean flat = aspect < THINNEST;
        boolean tall = aspect > 1 / THINNEST;
        double shown = flat ? STRETCHED : tall ? 1 / STRETCHED : aspect;
        double width = Math.min(mostWidth, mostHeight / shown);
        return new Axes(
                Axis.horizontal(xName + (tall ? " (stretched)" : ""), x, width),
                Axis.vertical(yName + (flat ? " (stretched)" : ""), y, width * shown));
    }

    Rectangle2D area() {
        return area;
    }

    double x(double value) {
        return area.getX() + across.range().share(value) * area.getWidth();
    }

    double y(double value) {
        return area.getMaxY() - up.range().share(value) * area.getHeight();
    }

    /** The line through the points, with a gap at each that is not finite. */
    Path2D line(Points points) {
        Path2D line = new Path2D.Double();
        boolean drawing = false;
        for (int i = 0; i < points.size(); i++) {
            double x = x(points.axis(0)[i]);
            double y = y(points.axis(1)[i]);
            boolean finite = Double.isFinite(x) && Double.isFinite(y);
            if (finite && !drawing) {
                line.moveTo(x, y);
            }
            if (finite) {
                line.lineTo(x, y);
            }
            drawing = finite;
        }
        return line;
    }

    /** What closed outlines enclose, where an outline inside another is a hole. */
    Path2D closed(List<Points> loops) {
        Path2D inside = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Points loop : loops) {
            inside.append(line(loop), false);
            inside.closePath();
        }
        return inside;
    }

    /** The area, with a margin, less a shape from {@link #closed}. */
    Path2D around(Path2D inside, double margin) {
        Path2D rest = new Path2D.Double(inside);
        rest.append(
                new Rectangle2D.Double(
                        area.getX() - margin,
                        area.getY() - margin,
                        area.getWidth() + 2 * margin,
                        area.getHeight() + 2 * margin),
                false);
        return rest;
    }

    /** A line of no length at each point in the area: stroked, these are dots. */
    Shape dots(Points points) {
        Path2D dots = new Path2D.Double();
        Set<List<Long>> taken = new HashSet<>();
        for (int i = 0; i < points.size(); i++) {
            double x = x(points.axis(0)[i]);
            double y = y(points.axis(1)[i]);
            List<Long> cell = List.of(Math.round(x / DOT_CELL), Math.round(y / DOT_CELL));
            if (area.intersects(x - 1, y - 1, 2, 2) && taken.add(cell)) {
                dots.append(dot(x, y), false);
            }
        }
        return dots;
    }

    static Shape dot(double x, double y) {
        return new Line2D.Double(x, y, x, y);
    }

    /** Draws faint lines across the area, one at each tick of the vertical axis. */
    void drawRules(Canvas canvas) {
        for (Tick tick : up.ticks()) {
            double y = y(tick.value());
            canvas.stroke(new Line2D.Double(area.getX(), y, area.getMaxX(), y), Colours.RULE, 1);
        }
    }

    @Override
    public double width() {
        return Math.ceil(area.getMaxX() + Math.max(OFFSET, Tick.widest(across.ticks()) / 2 + 1));
    }

    @Override
    public double height() {
        return Math.ceil(area.getMaxY() + BOTTOM);
    }

    @Override
    public void draw(Canvas canvas) {
        double left = area.getX() - OFFSET;
        double bottom = area.getMaxY() + OFFSET;
        Path2D lines = new Path2D.Double();
        lines.append(new Line2D.Double(left, area.getY(), left, area.getMaxY()), false);
        lines.append(new Line2D.Double(area.getX(), bottom, area.getMaxX(), bottom), false);
        for (Tick tick : across.ticks()) {
            double x = x(tick.value());
            lines.append(new Line2D.Double(x, bottom, x, bottom + TICK), false);
            canvas.text(tick.label(), x, bottom + TICK + 9, Anchor.MIDDLE, Canvas.TEXT, Colours.MUTED);
        }
        for (Tick tick : up.ticks()) {
            double y = y(tick.value());
            lines.append(new Line2D.Double(left - TICK, y, left, y), false);
            canvas.text(tick.label(), left - 2 * TICK, y, Anchor.END, Canvas.TEXT, Colours.MUTED);
        }
        canvas.stroke(lines, Colours.MUTED, 0.9);
        String label = Glyphs.fitted(across.label(), Canvas.TEXT, width());
        canvas.text(label, area.getCenterX(), height() - Canvas.LINE / 2, Anchor.MIDDLE);
        canvas.text(
                Glyphs.fitted(up.label(), Canvas.TEXT, height()), Canvas.LINE / 2, area.getCenterY(), Anchor.UPWARDS);
    }
}
