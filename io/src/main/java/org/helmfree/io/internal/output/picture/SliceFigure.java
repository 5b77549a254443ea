package org.helmfree.io.internal.output.picture;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.helmfree.Problem;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.Readings;

/** What is drawn over a field's colours: a cover for all that is not the domain, the outline, the probes and axes. */
public final class SliceFigure implements Graphic<Canvas> {
    /** More probes than this would hide the field. */
    private static final int MOST_PROBES = 30;

    private final Slice slice;
    private final Axes axes;
    private final Points probes;

    /** With an area as large as fits in the given size. */
    public SliceFigure(Problem problem, Slice slice, double mostWidth, double mostHeight) {
        this.slice = slice;
        this.axes = Axes.ofBox(
                Readings.AXES.get(Slice.across(slice.normal())),
                slice.grid().box().get(0),
                Readings.AXES.get(Slice.up(slice.normal())),
                slice.grid().box().get(1),
                mostWidth,
                mostHeight);
        this.probes = problem.outputs()
                .points()
                .filter(points -> points.size() <= MOST_PROBES)
                .map(slice::flattened)
                .orElse(Points.none(2));
    }

    /** Where the field's colours go. */
    public Rectangle2D area() {
        return axes.area();
    }

    @Override
    public double width() {
        return axes.width();
    }

    @Override
    public double height() {
        return axes.height();
    }

    /** The first shape that it fills is the cover. */
    @Override
    public void draw(Canvas canvas) {
        Path2D outline = axes.closed(slice.loops());
        if (slice.domain().isExterior()) {
            canvas.fill(outline, Colours.OBSTACLE);
        } else {
            canvas.fill(axes.around(outline, 2), Colours.PAPER);
        }
        canvas.stroke(outline, Colours.INK, slice.loops().size() > MOST_PROBES ? 0.7 : 1.3);
        Mark.PROBE.draw(canvas, axes.dots(probes));
        axes.draw(canvas);
    }
}
