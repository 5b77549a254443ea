package org.helmfree.io.internal.output.picture;

/**
 * A drawing of known size, with its top left corner at the origin.
 *
 * @param <C> what it can be drawn on
 */
public interface Graphic<C extends Canvas> {
    /** Its width, in the units of the canvas. */
    double width();

    /** Its height. */
    double height();

    /** Draws it. */
    void draw(C canvas);
}
