package org.helmfree.internal.geometry.plane;

import java.util.Arrays;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Frame;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.numerics.internal.quadrature.GaussRule;

/** Operations on any curve, built in or not. */
public final class Curves {
    /** The points at which two polynomial pieces are compared, by value and by slope. */
    private static final int COMPARED = 24;

    /** A curve of which nothing is known is first looked at in this many pieces. */
    private static final int UNKNOWN_PIECES = 32;

    /** Tangents that differ by more than this angle make a corner. */
    private static final double CORNER = 1e-7;

    private record Framed(Curve curve, Frame frame) implements Curve {
        @Override
        public void at(double t, double[] out) {
            curve.at(t, out);
            for (int axis = 0; axis < 2; axis++) {
                out[axis] = frame.enter(axis, out[axis]);
                out[axis + 2] /= frame.unit();
            }
        }
    }

    private Curves() {}

    /** The position and the derivative, in a new array. */
    public static double[] at(Curve curve, double t) {
        double[] out = new double[4];
        curve.at(t, out);
        return out;
    }

    /** The position alone. */
    public static double[] point(Curve curve, double t) {
        double[] out = at(curve, t);
        return new double[] {out[0], out[1]};
    }

    /** The same curve with the same parameter, in a frame's coordinates. */
    public static Curve in(Curve curve, Frame frame) {
        if (curve instanceof KnownCurve known) {
            return known.in(frame);
        }
        return curve.isStraight() ? chord(curve, 0, 1).in(frame) : new Framed(curve, frame);
    }

    /** The curve between two parameters, backwards if they descend. On a closed curve they may reach 2. */
    public static Curve part(Curve curve, double from, double to) {
        if (from == 0 && to == 1) {
            return curve;
        }
        return curve.isStraight() ? chord(curve, from, to) : new CurvePart(curve, from, to);
    }

    static Line chord(Curve curve, double from, double to) {
        double[] start = at(curve, from);
        double[] end = at(curve, to);
        return new Line(start[0], start[1], end[0], end[1]);
    }

    /** Ascending parameters from 0 to 1, between which the curve is smooth and has no hidden wiggles. */
    public static double[] joints(Curve curve) {
        if (curve instanceof KnownCurve known) {
            return known.joints();
        }
        return evenJoints(curve.isStraight() ? 1 : UNKNOWN_PIECES);
    }

    static double[] evenJoints(int pieces) {
        double[] joints = new double[pieces + 1];
        for (int i = 0; i <= pieces; i++) {
            joints[i] = (double) i / pieces;
        }
        return joints;
    }

    /** The angle, from −π to π, from one derivative to another, each as {@link #at} gives it. */
    public static double turn(double[] from, double[] to) {
        return Math.atan2(from[2] * to[3] - from[3] * to[2], from[2] * to[2] + from[3] * to[3]);
    }

    /** Whether the direction jumps between the end of one curve and the start of the next. */
    public static boolean isCorner(Curve before, Curve after) {
        return Math.abs(turn(at(before, 1), at(after, 0))) > CORNER;
    }

    /** The length, to a few digits: enough for choosing numbers of nodes. */
    public static double length(Curve curve) {
        GaussRule rule = GaussRule.of(curve.isStraight() ? 1 : 32);
        double[] out = new double[4];
        double length = 0;
        for (int i = 0; i < rule.size(); i++) {
            curve.at(rule.node(i), out);
            length += rule.weight(i) * Norms.of(out[2], out[3]);
        }
        return length;
    }

    /** Whether two curves are known to be one. Polynomial pieces are, if they agree at more points than they have terms. */
    static boolean isSame(Curve one, Curve other) {
        if (one instanceof CurvePart part && other instanceof CurvePart second) {
            return part.from() == second.from() && part.to() == second.to() && isSame(part.whole(), second.whole());
        }
        if (one.equals(other) || !(one instanceof PiecewiseCurve && other instanceof PiecewiseCurve)) {
            return one.equals(other);
        }
        double[] joints = joints(one);
        boolean same = Arrays.equals(joints, joints(other));
        for (int i = 0; same && i < COMPARED * (joints.length - 1); i++) {
            int piece = i / COMPARED;
            double t = joints[piece] + (joints[piece + 1] - joints[piece]) * (i % COMPARED + 0.5) / COMPARED;
            same = Arrays.equals(at(one, t), at(other, t));
        }
        return same;
    }
}
