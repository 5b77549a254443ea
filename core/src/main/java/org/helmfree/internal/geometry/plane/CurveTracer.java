package org.helmfree.internal.geometry.plane;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Curve;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.Places;
import org.helmfree.numerics.internal.series.Chebyshev;

/**
 * Turns a closed curve that is known by its positions alone into smooth curves with derivatives. It is interpolated to
 * rounding by halving; where the halving does not stop, or neighbours disagree, the curve has a corner.
 */
final class CurveTracer {
    // The constants are empirical: tighter ones take rounding for corners, and looser ones miss faint corners.

    private static final Chebyshev BASIS = new Chebyshev(CurvePiece.MOST_TERMS);
    private static final int FIRST_PIECES = 8;
    private static final int MOST_PIECES = 20_000;
    private static final int SURVEY = 256;

    /** Interpolation stops at this share of the curve's size: a little above the rounding of a formula. */
    private static final double ACCURACY = 4e-15;

    /** A piece's ends may be off by this multiple of the accuracy. */
    private static final double AT_ENDS = 30;

    /** Only a singular point drives the halving below this width. */
    private static final double SINGULAR = 0x1p-12;

    private static final double NARROWEST = 0x1p-46;

    /** A step of this share of the size across the narrowest pieces is a break. */
    private static final double BREAK = 1e-3;

    /** Each derivative magnifies the error at a piece's end by about this much. */
    private static final double PER_DERIVATIVE = 1e3;

    private final CurvePiece.Positions periodic;
    private final double[] origin;
    private final double size;
    private final double accuracy;

    /** Takes positions relative to an origin, for parameters from 0 to 2: twice round. */
    CurveTracer(CurvePiece.Positions periodic, double[] origin) {
        this.periodic = periodic;
        this.origin = origin;
        Bounds bounds = new Bounds();
        double length = 0;
        double[] before = at(0);
        for (int i = 1; i <= SURVEY; i++) {
            double[] point = at((double) i / SURVEY);
            bounds.add(point[0], point[1], 0);
            length += Norms.between(before, point);
            before = point;
        }
        bounds.requireComputable();
        size = bounds.diagonal();
        accuracy = ACCURACY * length / 2 + bounds.blur(0);
    }

    private double[] at(double t) {
        double[] out = new double[2];
        periodic.at(t, out);
        return out;
    }

    /** The smooth curves between its corners, in order; one closed curve if it has none. */
    List<Curve> curves() {
        List<CurvePiece> pieces = pieces(0, 1, true);
        List<Double> corners = corners(pieces);
        if (corners.isEmpty()) {
            return List.of(PiecewiseCurve.of(pieces, origin[0], origin[1]));
        }
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            double from = corners.get(i);
            double to = i + 1 < corners.size() ? corners.get(i + 1) : corners.get(0) + 1;
            requireUnbroken(to);
            List<CurvePiece> between = pieces(from, to, false);
            between.get(0).moveEnd(false, at(from));
            between.get(between.size() - 1).moveEnd(true, at(corners.get((i + 1) % corners.size())));
            curves.add(PiecewiseCurve.of(between, origin[0], origin[1]));
        }
        return curves;
    }

    private void requireUnbroken(double t) {
        double[] before = at(t - 2 * NARROWEST);
        double[] after = at((t + 2 * NARROWEST) % 1);
        if (Norms.between(before, after) > BREAK * size) {
            throw new ProblemException(
                    "",
                    "the outline jumps from " + place(before) + " to " + place(after),
                    "make the formula continuous, or draw the shape as a path");
        }
    }

    private String place(double[] point) {
        return Places.format(new double[] {origin[0] + point[0], origin[1] + point[1]}, size);
    }

    /** A corner is known only nearly, so pieces that end at one are not checked there. */
    private List<CurvePiece> pieces(double from, double to, boolean checkEnds) {
        List<CurvePiece> pieces = new ArrayList<>();
        int count = (int) Math.ceil(FIRST_PIECES * (to - from));
        for (int i = 0; i < count; i++) {
            double start = from + (to - from) * i / count;
            double end = i + 1 == count ? to : from + (to - from) * (i + 1) / count;
            halve(start, checkEnds || i > 0, end, checkEnds || i + 1 < count, pieces);
        }
        return pieces;
    }

    private void halve(double from, boolean checkStart, double to, boolean checkEnd, List<CurvePiece> pieces) {
        if (to - from <= NARROWEST) {
            pieces.add(new CurvePiece(periodic, from, to, new Chebyshev(2), 0));
            return;
        }
        CurvePiece piece = new CurvePiece(periodic, from, to, BASIS, accuracy / BASIS.size());
        double[] out = new double[4];
        piece.at((from + to) / 2, out);
        double allowed = accuracy + Math.ulp(to) * Norms.of(out[2], out[3]);
        if (piece.tail() <= allowed
                && (!checkStart || miss(piece, from) <= AT_ENDS * allowed)
                && (!checkEnd || miss(piece, to) <= AT_ENDS * allowed)) {
            pieces.add(piece);
        } else if (pieces.size() > MOST_PIECES) {
            throw new ProblemException(
                    "",
                    "the outline is too rough to follow near " + place(at(from)),
                    "give a smoother formula, or points for a polygon");
        } else {
            halve(from, checkStart, (from + to) / 2, true, pieces);
            halve((from + to) / 2, true, to, checkEnd, pieces);
        }
    }

    private double miss(CurvePiece piece, double t) {
        double[] out = new double[4];
        piece.at(t, out);
        return Norms.between(out, at(t));
    }

    /** One corner in each run of narrow pieces, and one wherever wide pieces meet unevenly. */
    private List<Double> corners(List<CurvePiece> pieces) {
        List<Double> corners = new ArrayList<>();
        int count = pieces.size();
        int first = 0;
        while (first < count && pieces.get(first).width() < SINGULAR) {
            first++;
        }
        double narrowest = SINGULAR;
        double corner = 0;
        for (int i = first; i < first + count; i++) {
            CurvePiece before = pieces.get(i % count);
            CurvePiece after = pieces.get((i + 1) % count);
            double width = (before.width() + after.width()) / 2;
            if (Math.min(before.width(), after.width()) >= SINGULAR) {
                if (isUneven(before, after)) {
                    corners.add(after.from());
                }
                continue;
            }
            if (narrowest == SINGULAR || width < narrowest) {
                narrowest = Math.min(width, Math.nextDown(SINGULAR));
                corner = after.from();
            }
            if (after.width() >= SINGULAR) {
                corners.add(corner);
                narrowest = SINGULAR;
            }
        }
        corners.sort(null);
        return corners;
    }

    private boolean isUneven(CurvePiece before, CurvePiece after) {
        double allowed = AT_ENDS * accuracy;
        for (int order = 1; order <= 3; order++) {
            allowed *= PER_DERIVATIVE / Math.min(before.width(), after.width());
            double dx = before.derivative(0, order, true) - after.derivative(0, order, false);
            double dy = before.derivative(1, order, true) - after.derivative(1, order, false);
            if (Norms.of(dx, dy) > allowed) {
                return true;
            }
        }
        return false;
    }
}
