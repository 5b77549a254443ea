package org.helmfree.internal.geometry.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Points;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.numerics.internal.series.Chebyshev;

/**
 * Closed outlines through points: quintic splines by chord length, broken at corners. Commons Math has only cubic ones,
 * whose jumps in the third derivative slow the fit down; bench/libraries measures that.
 */
public final class Splines {
    private static final int DEGREE = 5;
    private static final Chebyshev BASIS = new Chebyshev(DEGREE + 1);

    /** An end's effect falls by 0.43 a point, so a spline continued this far both ways is periodic to rounding. */
    private static final int OVERLAP = 64;

    private Splines() {}

    /** The outline has a corner wherever the points turn by more than an angle in radians. */
    public static Loop through(Points given, double cornerAngle) {
        Points points = given.select(SegmentOutlines.distinct(given));
        int count = points.size();
        List<Integer> corners = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (Math.abs(Curves.turn(chord(points, i + count - 1), chord(points, i))) > cornerAngle * (1 + 1e-9)) {
                corners.add(i);
            }
        }
        List<Curve> curves = new ArrayList<>();
        if (corners.isEmpty()) {
            curves.add(spline(points, 0, count, OVERLAP));
        }
        for (int i = 0; i < corners.size(); i++) {
            int to = i + 1 < corners.size() ? corners.get(i + 1) : corners.get(0) + count;
            curves.add(spline(points, corners.get(i), to, 0));
        }
        return SegmentOutlines.of(curves);
    }

    /** The point of an index, and the step to the next. */
    private static double[] chord(Points points, int index) {
        double[] from = points.get(Math.floorMod(index, points.size()));
        double[] to = points.get(Math.floorMod(index + 1, points.size()));
        return new double[] {from[0], from[1], to[0] - from[0], to[1] - from[1]};
    }

    private static Curve spline(Points points, int first, int last, int overlap) {
        double[] origin = chord(points, first);
        if (last - first == 1) {
            double[] end = chord(points, last);
            return new Line(origin[0], origin[1], end[0], end[1]);
        }
        int count = last - first + 1 + 2 * overlap;
        double[] sites = new double[count];
        double[][] values = new double[count][];
        for (int i = 0; i < count; i++) {
            double[] chord = chord(points, first - overlap + i);
            values[i] = new double[] {chord[0] - origin[0], chord[1] - origin[1]};
            if (i + 1 < count) {
                sites[i + 1] = sites[i] + Norms.of(chord[2], chord[3]);
            }
        }
        Interpolant spline = new Interpolant(sites, values);
        List<CurvePiece> pieces = new ArrayList<>();
        for (int i = overlap; i < count - 1 - overlap; i++) {
            pieces.add(new CurvePiece(spline, sites[i], sites[i + 1], BASIS, 0));
        }
        return PiecewiseCurve.of(pieces, origin[0], origin[1]);
    }

    /** The not-a-knot spline through values at sites, as B-splines; with few sites, one polynomial. */
    private static final class Interpolant implements CurvePiece.Positions {
        private final int degree;
        private final double[] knots;
        private final double[][] control;

        Interpolant(double[] sites, double[][] values) {
            int count = sites.length;
            degree = Math.min(DEGREE, count - 1);
            knots = new double[count + degree + 1];
            for (int i = degree + 1; i < knots.length; i++) {
                knots[i] = sites[i < count ? i - (degree + 1) / 2 : count - 1];
            }
            control = values;
            double[][] band = new double[count][2 * degree + 1];
            for (int row = 0; row < count; row++) {
                int interval = interval(sites[row]);
                System.arraycopy(basis(interval, sites[row]), 0, band[row], interval - row, degree + 1);
            }
            solve(band);
        }

        /** Eliminates without pivoting, which is stable because the matrix is totally positive. */
        private void solve(double[][] band) {
            int count = band.length;
            for (int pivot = 0; pivot < count; pivot++) {
                for (int row = pivot + 1; row <= Math.min(count - 1, pivot + degree); row++) {
                    double factor = band[row][degree + pivot - row] / band[pivot][degree];
                    for (int j = 0; j <= degree; j++) {
                        band[row][degree + pivot - row + j] -= factor * band[pivot][degree + j];
                    }
                    control[row][0] -= factor * control[pivot][0];
                    control[row][1] -= factor * control[pivot][1];
                }
            }
            for (int row = count - 1; row >= 0; row--) {
                for (int axis = 0; axis < 2; axis++) {
                    for (int j = 1; j <= degree && row + j < count; j++) {
                        control[row][axis] -= band[row][degree + j] * control[row + j][axis];
                    }
                    control[row][axis] /= band[row][degree];
                }
            }
        }

        private int interval(double t) {
            int found = Arrays.binarySearch(knots, degree + 1, control.length, t);
            return found >= 0 ? found : -found - 2;
        }

        /** The B-splines that are not zero on an interval, by the recurrence of Cox and de Boor. */
        private double[] basis(int interval, double t) {
            double[] values = new double[degree + 1];
            values[0] = 1;
            for (int order = 1; order <= degree; order++) {
                double carried = 0;
                for (int j = 0; j < order; j++) {
                    double right = knots[interval + j + 1];
                    double left = knots[interval + j + 1 - order];
                    double share = values[j] / (right - left);
                    values[j] = carried + (right - t) * share;
                    carried = (t - left) * share;
                }
                values[order] = carried;
            }
            return values;
        }

        @Override
        public void at(double t, double[] out) {
            int interval = interval(t);
            double[] basis = basis(interval, t);
            out[0] = 0;
            out[1] = 0;
            for (int j = 0; j <= degree; j++) {
                out[0] += basis[j] * control[interval - degree + j][0];
                out[1] += basis[j] * control[interval - degree + j][1];
            }
        }
    }
}
