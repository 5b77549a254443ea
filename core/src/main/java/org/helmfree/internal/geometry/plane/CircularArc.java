package org.helmfree.internal.geometry.plane;

import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Frame;

/**
 * An arc of a circle, measured from its chord so that its ends are exact and a flat arc loses nothing to a far centre.
 *
 * @param angle through which it turns, anticlockwise; not 0 and less than a whole turn
 */
record CircularArc(Line chord, double angle) implements KnownCurve {
    @Override
    public void at(double t, double[] out) {
        double dx = chord.x1() - chord.x0();
        double dy = chord.y1() - chord.y0();
        double halfSine = Math.sin(angle / 2);
        boolean fromStart = t < 0.5;
        double share = Math.sin((fromStart ? t : t - 1) * angle / 2) / halfSine;
        double turn = (fromStart ? t - 1 : t) * angle / 2;
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        out[0] = (fromStart ? chord.x0() : chord.x1()) + share * (dx * cos - dy * sin);
        out[1] = (fromStart ? chord.y0() : chord.y1()) + share * (dx * sin + dy * cos);
        double speed = angle / (2 * halfSine);
        cos = Math.cos((t - 0.5) * angle);
        sin = Math.sin((t - 0.5) * angle);
        out[2] = speed * (dx * cos - dy * sin);
        out[3] = speed * (dx * sin + dy * cos);
    }

    @Override
    public Curve in(Frame frame) {
        return new CircularArc((Line) chord.in(frame), angle);
    }

    @Override
    public double[] joints() {
        return Curves.evenJoints(4);
    }
}
