package org.helmfree.app.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.app.run.Solved;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.output.Readings.Total;
import org.helmfree.io.internal.output.Series;
import org.helmfree.linalg.Matrix;

/**
 * One number that a run reports.
 *
 * @param quantity {@code u}, {@code du_dx}, {@code flux_top}, {@code integral} or {@code eigenvalue}
 * @param snapshot its time or mode; NaN if it is steady
 * @param point where it is taken; empty if it belongs to the whole domain
 */
record Probe(String quantity, double snapshot, List<Double> point) {
    private static final String EIGENVALUE = "eigenvalue";

    /** All that a problem asks for, in the order of {@link #values}. */
    static List<Probe> of(Problem problem) {
        Outputs outputs = problem.outputs();
        Series series = Series.of(problem);
        Points points = outputs.points().orElse(Points.none(problem.domain().dimension()));
        List<Probe> probes = new ArrayList<>();
        for (int k = 0; k < Series.size(problem); k++) {
            double snapshot = series == Series.STEADY ? Double.NaN : series.coordinate(problem, k);
            if (series == Series.MODES) {
                probes.add(new Probe(EIGENVALUE, snapshot, List.of()));
            }
            for (int i = 0; i < points.size(); i++) {
                List<Double> point = Arrays.stream(points.get(i)).boxed().toList();
                probes.add(new Probe("u", snapshot, point));
                for (int axis = 0; outputs.gradient() && axis < points.dimension(); axis++) {
                    probes.add(new Probe("du_d" + Readings.AXES.get(axis), snapshot, point));
                }
            }
            outputs.fluxes().forEach(part -> probes.add(new Probe("flux_" + part, snapshot, List.of())));
            if (outputs.integral()) {
                probes.add(new Probe("integral", snapshot, List.of()));
            }
        }
        return probes;
    }

    /** The real and the imaginary part of each of a solved problem's probes, in turn. */
    static double[] values(Solved solved) {
        Readings readings = solved.readings();
        List<Double> eigenvalues = solved.answer().solution().eigenvalues();
        List<Matrix> atPoints = new ArrayList<>(List.of(readings.values()));
        atPoints.addAll(readings.gradient());
        DoubleStream.Builder values = DoubleStream.builder();
        for (int k = 0; k < solved.answer().solution().size(); k++) {
            if (!eigenvalues.isEmpty()) {
                values.add(eigenvalues.get(k)).add(0);
            }
            for (int i = 0; i < readings.points().size(); i++) {
                for (Matrix matrix : atPoints) {
                    values.add(matrix.re()[i][k]).add(Readings.imaginary(matrix, i, k));
                }
            }
            for (Total total : readings.totals()) {
                values.add(total.values().re(k)).add(total.values().im(k));
            }
        }
        return values.build().toArray();
    }

    /** The error estimate of each of a solved problem's probes; NaN for a gradient or a mode, which has none. */
    static double[] errors(Solved solved) {
        Readings readings = solved.readings();
        Solution solution = solved.answer().solution();
        boolean modes = !solution.eigenvalues().isEmpty();
        DoubleStream.Builder errors = DoubleStream.builder();
        for (int k = 0; k < solution.size(); k++) {
            if (modes) {
                errors.add(solution.errorEstimate());
            }
            for (int i = 0; i < readings.points().size(); i++) {
                boolean outside = Double.isNaN(readings.values().re()[i][k]);
                errors.add(modes || outside ? Double.NaN : solution.errorEstimate());
                readings.gradient().forEach(derivative -> errors.add(Double.NaN));
            }
            for (Total total : readings.totals()) {
                errors.add(total.errors().re(k));
            }
        }
        return errors.build().toArray();
    }

    double[] coordinates() {
        return point.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Its quantity and its place. */
    String name(Series series) {
        return (quantity + " " + place(series)).strip();
    }

    /** Its point and its time or mode; empty if it has neither. */
    String place(Series series) {
        String where = point.isEmpty() ? "" : Digits.point(coordinates());
        String when = Double.isNaN(snapshot) ? "" : series.label(snapshot);
        return where.isEmpty() || when.isEmpty() ? where + when : where + ", " + when;
    }
}
