package org.helmfree.io.internal.output.picture;

import java.awt.Shape;

/** What figures draw on, so that each is written once for PNG and SVG. y runs down, and colours are ARGB. */
public interface Canvas {
    /** The size of ordinary text. */
    double TEXT = 12;

    /** The distance between lines of ordinary text. */
    double LINE = 19;

    /** Which point of a text is placed. */
    enum Anchor {
        START,
        MIDDLE,
        END,
        /** The middle of a text that runs upwards. */
        UPWARDS
    }

    /** Fills a shape, by its own winding rule. */
    void fill(Shape shape, int colour);

    /** Draws along a shape, with round ends and joins, so that a line of no length is a dot. */
    void stroke(Shape shape, int colour, double width);

    /** Writes a line, with the middle of its height at y. */
    void text(String text, double x, double y, Anchor anchor, double size, int colour);

    /** Writes a line of ordinary text. */
    default void text(String text, double x, double y, Anchor anchor) {
        text(text, x, y, anchor, TEXT, Colours.INK);
    }

    /** How far below the middle of a line its baseline is. */
    static double baseline(double size) {
        return 0.36 * size;
    }
}
