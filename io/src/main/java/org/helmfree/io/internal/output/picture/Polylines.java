package org.helmfree.io.internal.output.picture;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Points;
import org.helmfree.solver.Boundary;

/** Follows curves with straight lines, more closely than a picture can show. */
final class Polylines {
    /** The distance allowed between a curve and a line, as a share of the domain's size. */
    static final double DEVIATION = 1e-4;

    /** The lines that a curve starts with: a prime, so that a regular ripple cannot hide between their ends. */
    private static final int PIECES = 17;

    private static final int MOST_HALVINGS = 8;

    private final Curve curve;
    private final double deviation;
    private final List<double[]> points = new ArrayList<>();

    private Polylines(Curve curve, double deviation) {
        this.curve = curve;
        this.deviation = deviation;
    }

    /** Points along a curve of a domain of this size, with both ends. */
    static Points of(Curve curve, double size) {
        Polylines tracing = new Polylines(curve, DEVIATION * size);
        int pieces = curve.isStraight() ? 1 : PIECES;
        tracing.points.add(tracing.at(0));
        for (int i = 0; i < pieces; i++) {
            tracing.follow((double) i / pieces, (i + 1.0) / pieces, MOST_HALVINGS);
        }
        return Points.of(tracing.points.toArray(double[][]::new));
    }

    /** Each closed outline of a 2D boundary. */
    static List<Points> loops(Boundary boundary, double size) {
        return boundary.loops().stream()
                .map(loop -> Points.join(
                        loop.stream().map(arc -> of(arc.curve(), size)).toList()))
                .toList();
    }

    private void follow(double from, double to, int halvings) {
        double[] start = points.get(points.size() - 1);
        double[] middle = at((from + to) / 2);
        double[] end = at(to);
        if (halvings > 0 && Line2D.ptSegDist(start[0], start[1], end[0], end[1], middle[0], middle[1]) > deviation) {
            follow(from, (from + to) / 2, halvings - 1);
            follow((from + to) / 2, to, halvings - 1);
        } else {
            points.add(end);
        }
    }

    private double[] at(double t) {
        double[] out = new double[4];
        curve.at(t, out);
        return new double[] {out[0], out[1]};
    }
}
