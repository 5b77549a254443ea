package org.helmfree.io.internal.output.picture;

import java.util.List;
import org.helmfree.io.internal.output.Range;

/** One direction of a plot: what it shows, over what length of the canvas. */
record Axis(String label, Range range, double length, List<Tick> ticks) {
    /** The least distances between ticks. */
    static final double ROW = 38;

    static final double COLUMN = 52;

    static Axis vertical(String label, Range range, double length) {
        return new Axis(label, range, length, Tick.linear(range, length / ROW));
    }

    /** With as many ticks as their labels leave room for. */
    static Axis horizontal(String label, Range range, double length) {
        double widest = Tick.widest(Tick.linear(range, length / COLUMN));
        return new Axis(label, range, length, Tick.linear(range, length / Math.max(COLUMN, widest + Canvas.LINE)));
    }
}
