package org.helmfree.internal.geometry.plane;

import java.util.function.DoubleUnaryOperator;
import org.helmfree.ProblemException;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.Places;
import org.helmfree.internal.text.Notation;

/** Outlines given by formulas. */
public final class FormulaOutlines {
    /** Ends farther apart than this share of the size do not close; it lets π be typed to seven digits. */
    private static final double CLOSED = 1e-6;

    private static final int SURVEY = 16;

    private FormulaOutlines() {}

    /** A radius for each angle in (−π, π] about a centre. The outline starts at angle 0. */
    public static Loop polar(DoubleUnaryOperator radius, double[] centre) {
        Polar polar = new Polar(radius);
        double below = polar.radiusAt(-Math.PI);
        double above = polar.radiusAt(Math.PI);
        if (Math.abs(above - below) > CLOSED * above) {
            throw new ProblemException(
                    "radius",
                    "the outline does not close: the radius is " + Notation.format(below) + " at theta = -pi and "
                            + Notation.format(above) + " at theta = pi",
                    "make them equal; theta runs from -pi to pi");
        }
        return SegmentOutlines.of(new CurveTracer(new Closed(polar, 0.5), centre).curves());
    }

    /** Coordinates for each s from 0 to 2π. */
    public static Loop parametric(DoubleUnaryOperator x, DoubleUnaryOperator y) {
        Parametric curve = new Parametric(x, y);
        Bounds bounds = new Bounds();
        double[] start = new double[2];
        double[] end = new double[2];
        curve.at(0, start);
        for (int i = 1; i <= SURVEY; i++) {
            curve.at((double) i / SURVEY, end);
            bounds.add(end[0], end[1], 0);
        }
        if (Norms.between(end, start) > bounds.blur(CLOSED)) {
            throw new ProblemException(
                    "",
                    "the curve does not close: it starts at " + Places.format(start, bounds.diagonal())
                            + " and ends at " + Places.format(end, bounds.diagonal()),
                    "make x and y the same at s = 0 and s = 2*pi");
        }
        return SegmentOutlines.of(new CurveTracer(new Closed(curve, 0), new double[2]).curves());
    }

    /** A curve on [0, 1] made periodic, with any small gap spread along it, and started at {@code shift}. */
    private static final class Closed implements CurvePiece.Positions {
        private final CurvePiece.Positions open;
        private final double shift;
        private final double[] gap = new double[2];

        Closed(CurvePiece.Positions open, double shift) {
            this.open = open;
            this.shift = shift;
            double[] start = new double[2];
            open.at(0, start);
            open.at(1, gap);
            gap[0] -= start[0];
            gap[1] -= start[1];
        }

        @Override
        public void at(double t, double[] out) {
            double along = t + shift - Math.floor(t + shift);
            open.at(along, out);
            out[0] -= along * gap[0];
            out[1] -= along * gap[1];
        }
    }

    private record Polar(DoubleUnaryOperator radius) implements CurvePiece.Positions {
        @Override
        public void at(double t, double[] out) {
            double theta = Math.PI * (2 * t - 1);
            double r = radiusAt(theta);
            out[0] = r * Math.cos(theta);
            out[1] = r * Math.sin(theta);
        }

        double radiusAt(double theta) {
            double r = radius.applyAsDouble(theta);
            if (!(r > 0 && Double.isFinite(r))) {
                throw new ProblemException(
                        "radius",
                        "the radius is " + (Double.isFinite(r) ? Notation.format(r) : "not finite") + " at theta = "
                                + Notation.format(theta),
                        "make it positive and finite for every theta from -pi to pi");
            }
            return r;
        }
    }

    private record Parametric(DoubleUnaryOperator x, DoubleUnaryOperator y) implements CurvePiece.Positions {
        @Override
        public void at(double t, double[] out) {
            out[0] = finite("x", x, 2 * Math.PI * t);
            out[1] = finite("y", y, 2 * Math.PI * t);
        }

        private static double finite(String name, DoubleUnaryOperator coordinate, double s) {
            double value = coordinate.applyAsDouble(s);
            if (!Double.isFinite(value)) {
                throw new ProblemException(
                        name,
                        name + " is not finite at s = " + Notation.format(s),
                        "define it for every s from 0 to 2*pi");
            }
            return value;
        }
    }
}
