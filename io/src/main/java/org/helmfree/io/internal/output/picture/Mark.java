package org.helmfree.io.internal.output.picture;

import java.awt.Shape;

/**
 * A style of line or dot.
 *
 * @param hollow whether a dot is a ring around white, which can be seen on any colour
 */
record Mark(int colour, double width, boolean isDot, boolean hollow) {
    static final Mark PROBE = new Mark(Colours.INK, 7, true, true);
    static final Mark NODE = new Mark(Colours.INK, 1.9, true, false);
    static final Mark SOURCE = new Mark(0xffc2375a, 3.6, true, false);

    private static final double RING = 2.6;

    static Mark line(int colour, double width) {
        return new Mark(colour, width, false, false);
    }

    /** For dots that lie thick over a surface, which must still be seen. */
    Mark fainter() {
        return new Mark(Colours.translucent(colour, 0.55), 0.6 * width, isDot, hollow);
    }

    void draw(Canvas canvas, Shape shape) {
        canvas.stroke(shape, colour, width);
        if (hollow) {
            canvas.stroke(shape, Colours.PAPER, width - RING);
        }
    }
}
