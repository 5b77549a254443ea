package org.helmfree.io.internal.output.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.helmfree.io.internal.output.picture.Canvas.Anchor;

/** A field in colours, with contour lines, a heading and a colour bar. */
record FieldPlot(String heading, SliceFigure figure, Raster raster, ColourScale scale)
        implements Graphic<RasterCanvas> {
    private static final double HEAD = 16;
    private static final double BAR_GAP = 8;
    private static final double BAR_WIDTH = 13;
    private static final double LEAST_BAR_HEIGHT = 130;

    /** How much a contour line darkens the colour under it. */
    private static final double CONTOUR_INK = 0.2;

    /** Contours closer than about six pixels would be a smear, and those on a plateau would trace its noise. */
    private static final double STEEPEST = 0.16;

    private static final double FLATTEST = 0.002;

    @Override
    public double width() {
        return figure.width() + BAR_GAP + BAR_WIDTH + 8 + Tick.widest(scale.ticks());
    }

    @Override
    public double height() {
        return HEAD + Math.max(figure.height(), bar().getMaxY());
    }

    @Override
    public void draw(RasterCanvas canvas) {
        Rectangle2D area = figure.area();
        String text = raster.range().isEmpty() ? heading + ": no values" : heading;
        canvas.text(text, area.getCenterX(), HEAD / 2, Anchor.MIDDLE, Canvas.TEXT + 1, Colours.INK);
        if (!raster.range().isEmpty()) {
            int width = RasterCanvas.pixels(area.getWidth());
            canvas.paint(colours(width, RasterCanvas.pixels(area.getHeight())), width, belowHeading(area));
            drawBar(canvas, belowHeading(bar()));
        }
        canvas.place(figure, 0, HEAD);
    }

    private static Rectangle2D belowHeading(Rectangle2D area) {
        return new Rectangle2D.Double(area.getX(), area.getY() + HEAD, area.getWidth(), area.getHeight());
    }

    private Rectangle2D bar() {
        Rectangle2D area = figure.area();
        return new Rectangle2D.Double(
                figure.width() + BAR_GAP, area.getY(), BAR_WIDTH, Math.max(LEAST_BAR_HEIGHT, area.getHeight()));
    }

    private int[] colours(int width, int height) {
        double[] values = raster.resampled(width, height);
        double step = scale.contourStep();
        int[] colours = new int[values.length];
        for (int i = 0; i < colours.length; i++) {
            double across = values[i % width == 0 ? i + 1 : i - 1] - values[i];
            double down = values[i < width ? i + width : i - width] - values[i];
            double ink = contourInk(values[i] / step, Math.hypot(across / step, down / step));
            colours[i] = Colours.mix(scale.colour(values[i]), 0, ink);
        }
        return colours;
    }

    /** Lines lie at the whole numbers of a level that changes by {@code slope} from one pixel to the next. */
    private static double contourInk(double level, double slope) {
        if (!(slope > FLATTEST && slope < STEEPEST)) {
            return 0;
        }
        double pixelsAway = Math.abs(level - Math.rint(level)) / slope;
        double fading = Math.min(1, Math.min(slope / FLATTEST - 1, 2 * (1 - slope / STEEPEST)));
        return CONTOUR_INK * Math.max(0, 1 - pixelsAway) * fading;
    }

    private void drawBar(RasterCanvas canvas, Rectangle2D bar) {
        int[] colours = new int[RasterCanvas.pixels(bar.getHeight())];
        for (int y = 0; y < colours.length; y++) {
            colours[y] = scale.colour(scale.range().at(1 - (y + 0.5) / colours.length));
        }
        canvas.paint(colours, 1, bar);
        canvas.stroke(bar, Colours.MUTED, 0.7);
        for (Tick tick : scale.ticks()) {
            double y = bar.getMaxY() - scale.range().share(tick.value()) * bar.getHeight();
            canvas.stroke(new Line2D.Double(bar.getMaxX(), y, bar.getMaxX() + 3, y), Colours.MUTED, 0.9);
            canvas.text(tick.label(), bar.getMaxX() + 6, y, Anchor.START, Canvas.TEXT, Colours.MUTED);
        }
    }
}
