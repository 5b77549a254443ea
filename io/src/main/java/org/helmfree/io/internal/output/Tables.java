package org.helmfree.io.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.Solution;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.Readings.Total;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;

/** A result's numbers as tables, with a column of error estimates after each result that has them. */
public final class Tables {
    /** Gradients and modes have no estimate. Their digits allow for this empirical multiple of u's relative error. */
    private static final double DERIVED = 100;

    private final Readings readings;
    private final Solution solution;
    private final SnapshotKind kind;
    private final List<String> headings = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** For one table. */
    private Tables(Readings readings) {
        this.readings = readings;
        this.solution = readings.solution();
        this.kind = SnapshotKind.of(readings.problem());
    }

    /** The eigenvalues, the values at the points, and the fluxes and integral: those that there are. */
    public static List<TextTable> of(Readings readings, int mostRows) {
        List<TextTable> tables = new ArrayList<>();
        if (!readings.solution().eigenvalues().isEmpty()) {
            tables.add(new Tables(readings).eigenvalues());
        }
        if (readings.points().size() > 0) {
            tables.add(new Tables(readings).values(mostRows));
        }
        if (!readings.totals().isEmpty()) {
            tables.add(new Tables(readings).totals(mostRows));
        }
        return tables;
    }

    /** The estimate, beside what it is relative to. */
    public static String estimate(Solution solution) {
        String absolute = Digits.error(solution.errorEstimate());
        if (!(solution.magnitude() > 0) || !Double.isFinite(solution.errorEstimate())) {
            return absolute;
        }
        String largest = solution.eigenvalues().isEmpty() ? "|u|" : "eigenvalue";
        return absolute + " (" + Digits.error(solution.errorEstimate() / solution.magnitude()) + " of the largest "
                + largest + ", " + Digits.result(solution.magnitude(), Double.NaN) + ")";
    }

    /** The error to expect of a gradient or a mode, as a share of its scale. */
    public static double derivedShare(Solution solution) {
        return solution.magnitude() > 0 ? DERIVED * solution.errorEstimate() / solution.magnitude() : 0;
    }

    private TextTable eigenvalues() {
        double error = solution.errorEstimate();
        for (double eigenvalue : solution.eigenvalues()) {
            double k = Math.sqrt(Math.max(0, eigenvalue));
            double errorOfK = k > 0 ? Math.min(error / (2 * k), Math.sqrt(error)) : Math.sqrt(error);
            startRow(rows.size());
            add("λ", Digits.result(eigenvalue, error));
            add(Digits.PLUS_MINUS, Digits.margin(error));
            add("√λ", Digits.result(k, errorOfK));
            add(Digits.PLUS_MINUS, Digits.margin(errorOfK));
        }
        return new TextTable(headings, rows, 0);
    }

    private TextTable values(int mostRows) {
        // The estimate of a search for modes is that of the eigenvalues, which are more accurate than the modes.
        boolean estimated = kind != SnapshotKind.MODES;
        double scale = Math.max(largest(readings.values()), estimated ? solution.magnitude() : 0);
        double error = estimated ? solution.errorEstimate() : derivedShare(solution) * scale;
        double slope = scale / readings.problem().domain().size();
        for (Matrix derivative : readings.gradient()) {
            slope = Math.max(slope, largest(derivative));
        }
        Points points = readings.points();
        for (int snapshot : shown(Math.max(1, mostRows / points.size()))) {
            for (int point = 0; point < points.size() && rows.size() < mostRows; point++) {
                startRow(snapshot);
                for (int axis = 0; axis < points.dimension(); axis++) {
                    add(Readings.AXES.get(axis), Digits.brief(points.axis(axis)[point]));
                }
                Vector u = readings.values().row(point);
                add("u", u, snapshot, error);
                if (estimated) {
                    add(Digits.PLUS_MINUS, Double.isNaN(u.re(snapshot)) ? "" : Digits.margin(error));
                }
                for (int axis = 0; axis < readings.gradient().size(); axis++) {
                    Vector derivative = readings.gradient().get(axis).row(point);
                    add("∂u/∂" + Readings.AXES.get(axis), derivative, snapshot, derivedShare(solution) * slope);
                }
            }
        }
        return new TextTable(headings, rows, (long) points.size() * solution.size() - rows.size());
    }

    private TextTable totals(int mostRows) {
        for (int snapshot : shown(mostRows)) {
            startRow(snapshot);
            for (Total total : readings.totals()) {
                add(total.name(), total.values(), snapshot, total.errors().re(snapshot));
                add(Digits.PLUS_MINUS, Digits.margin(total.errors().re(snapshot)));
            }
        }
        return new TextTable(headings, rows, solution.size() - rows.size());
    }

    /** All the snapshots in their order or, if they are too many, some that span them. */
    private int[] shown(int most) {
        if (solution.size() > most) {
            return SnapshotKind.pick(readings.problem(), solution.size(), most);
        }
        int[] all = new int[solution.size()];
        Arrays.setAll(all, snapshot -> snapshot);
        return all;
    }

    private void startRow(int snapshot) {
        rows.add(new ArrayList<>());
        if (kind != SnapshotKind.STEADY) {
            add(kind.heading(), kind.text(readings.problem(), snapshot));
        }
    }

    /** Adds a snapshot's value, in two cells if the solution is complex. */
    private void add(String name, Vector history, int snapshot, double error) {
        add((solution.isComplex() ? "re " : "") + name, Digits.result(history.re(snapshot), error));
        if (solution.isComplex()) {
            add(
                    "im " + name,
                    Digits.result(ComplexPart.IMAGINARY.from(history.re(snapshot), history.im(snapshot)), error));
        }
    }

    /** Adds a cell to the last row. The first row gives the columns their headings. */
    private void add(String heading, String cell) {
        if (rows.size() == 1) {
            headings.add(heading);
        }
        rows.get(rows.size() - 1).add(cell);
    }

    private static double largest(Matrix matrix) {
        Range range = Range.NONE;
        for (int row = 0; row < matrix.rows(); row++) {
            range = range.with(matrix.row(row));
        }
        return range.largest();
    }
}
