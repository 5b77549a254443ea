package org.helmfree.app.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.output.Readings.Total;
import org.helmfree.io.internal.output.SnapshotKind;
import org.helmfree.linalg.Matrix;

/**
 * One number that a run reports.
 *
 * @param name {@code u}, {@code du_dx}, {@code flux_top}, {@code integral} or {@code eigenvalue}
 * @param snapshot its time or mode; NaN if it is steady
 * @param point where it is taken; empty if it belongs to the whole domain
 * @param re its real part; NaN, like {@code im}, if it has no value
 * @param error its own error estimate; NaN for a gradient or a mode, which has none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Quantity(String name, double snapshot, double[] point, double re, double im, double error) {
    private Quantity(String name, double snapshot, double... point) {
        this(name, snapshot, point, Double.NaN, Double.NaN, Double.NaN);
    }

    /** All that a problem asks for, without values. */
    static List<Quantity> of(Problem problem) {
        Outputs outputs = problem.outputs();
        SnapshotKind kind = SnapshotKind.of(problem);
        Points points = outputs.points().orElse(Points.none(problem.domain().dimension()));
        List<Quantity> all = new ArrayList<>();
        for (int k = 0; k < SnapshotKind.size(problem); k++) {
            double snapshot = kind == SnapshotKind.STEADY ? Double.NaN : kind.coordinate(problem, k);
            if (kind == SnapshotKind.MODES) {
                all.add(new Quantity("eigenvalue", snapshot));
            }
            for (int i = 0; i < points.size(); i++) {
                all.add(new Quantity("u", snapshot, points.get(i)));
                for (int axis = 0; outputs.gradient() && axis < points.dimension(); axis++) {
                    all.add(new Quantity("du_d" + Readings.AXES.get(axis), snapshot, points.get(i)));
                }
            }
            outputs.fluxes().forEach(part -> all.add(new Quantity("flux_" + part, snapshot)));
            if (outputs.integral()) {
                all.add(new Quantity("integral", snapshot));
            }
        }
        return all;
    }

    /** The same of a solved problem, with their values. */
    static List<Quantity> of(Readings readings) {
        Solution solution = readings.solution();
        boolean modes = !solution.eigenvalues().isEmpty();
        List<Quantity> all = of(readings.problem());
        ListIterator<Quantity> next = all.listIterator();
        for (int k = 0; k < solution.size(); k++) {
            if (modes) {
                fill(next, solution.eigenvalues().get(k), 0, solution.errorEstimate());
            }
            for (int i = 0; i < readings.points().size(); i++) {
                double u = readings.values().re()[i][k];
                double error = modes || Double.isNaN(u) ? Double.NaN : solution.errorEstimate();
                fill(next, u, Readings.imaginary(readings.values(), i, k), error);
                for (Matrix derivative : readings.gradient()) {
                    fill(next, derivative.re()[i][k], Readings.imaginary(derivative, i, k), Double.NaN);
                }
            }
            for (Total total : readings.totals()) {
                fill(
                        next,
                        total.values().re(k),
                        total.values().im(k),
                        total.errors().re(k));
            }
        }
        return all;
    }

    private static void fill(ListIterator<Quantity> next, double re, double im, double error) {
        Quantity blank = next.next();
        next.set(new Quantity(blank.name, blank.snapshot, blank.point, re, im, error));
    }

    /** Its name and its place. */
    String label(SnapshotKind kind) {
        return (name + " " + place(kind)).strip();
    }

    /** Its point and its time or mode; empty if it has neither. */
    String place(SnapshotKind kind) {
        String where = point.length == 0 ? "" : Digits.point(point);
        String when = Double.isNaN(snapshot) ? "" : kind.label(snapshot);
        return where.isEmpty() || when.isEmpty() ? where + when : where + ", " + when;
    }

    /** Its value for people, with its estimate. If it has none, the given share of it is in doubt. */
    String text(double derivedShare) {
        double doubt = Double.isNaN(error) ? derivedShare * Math.hypot(re, im) : error;
        String imaginary = Math.abs(im) > 0 ? (im < 0 ? " - " : " + ") + Digits.result(Math.abs(im), doubt) + "i" : "";
        return (Digits.result(re, doubt) + imaginary + " " + Digits.margin(error)).strip();
    }
}
