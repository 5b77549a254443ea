package org.helmfree.io.internal.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws figures as PNG, with no display and no font. */
public final class RasterCanvas implements Canvas {
    /** Pixels to the unit. */
    static final double DENSITY = 1.5;

    private final BufferedImage image;
    private final Graphics2D graphics;

    RasterCanvas(double width, double height) {

        image = new BufferedImage(pixels(width), pixels(height), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setColor(new Color(Colours.PAPER));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(DENSITY, DENSITY);
    }

    static int pixels(double length) {
        return (int) Math.ceil(DENSITY * length);
    }

    /** Draws a figure with its top left corner at a point. */
    void place(Graphic<? super RasterCanvas> figure, double x, double y) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        figure.draw(this);
        graphics.setTransform(before);
    }

    /** Stretches rows of colours, the top one first, over an area. */
    void paint(int[] colours, int columns, Rectangle2D area) {
        int rows = colours.length / columns;
        BufferedImage tile = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        tile.setRGB(0, 0, columns, rows, colours, 0, columns);
        AffineTransform placing = AffineTransform.getTranslateInstance(area.getX(), area.getY());
        placing.scale(area.getWidth() / columns, area.getHeight() / rows);
        graphics.drawImage(tile, placing, null);
    }

    @Override
    public void fill(Shape shape, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, int colour, double width) {
        graphics.setColor(new Color(colour, true));
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, double size, int colour) {
        AffineTransform placing = AffineTransform.getTranslateInstance(x, y);
        if (anchor == Anchor.UPWARDS) {
            placing.quadrantRotate(-1);
        }
        double before = switch (anchor) {
            case START -> 0;
            case MIDDLE, UPWARDS -> 0.5;
            case END -> 1;
        };
        placing.translate(-before * Glyphs.width(text, size), Canvas.baseline(size));
        fill(placing.createTransformedShape(Glyphs.outline(text, size)), colour);
    }

    void write(OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}
