package org.helmfree.io.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.io.internal.output.Readings.Total;
import org.helmfree.linalg.Matrix;

/** A result's numbers as tables, with a column of error estimates after each result that has them. */
public final class Tables {
    /** Gradients and modes have no estimate. Their digits allow for this many times the relative error of u. */
    private static final double DERIVED = 100;

    private final Problem problem;
    private final Solution solution;
    private final Readings readings;
    private final Series series;
    private final int mostRows;

    private Tables(Problem problem, Solution solution, Readings readings, int mostRows) {
        this.problem = problem;
        this.solution = solution;
        this.readings = readings;
        this.series = Series.of(problem);
        this.mostRows = mostRows;
    }

    /** The eigenvalues, the values at the points, and the fluxes and integral: those that there are. */
    public static List<Table> of(Problem problem, Solution solution, Readings readings, int mostRows) {
        Tables maker = new Tables(problem, solution, readings, mostRows);
        List<Table> tables = new ArrayList<>();
        if (!solution.eigenvalues().isEmpty()) {
            tables.add(maker.eigenvalues());
        }
        if (readings.points().size() > 0) {
            tables.add(maker.values());
        }
        if (!readings.totals().isEmpty()) {
            tables.add(maker.totals());
        }
        return tables;
    }

    /** The estimate, beside what it is relative to. */
    public static String estimate(Problem problem, Solution solution) {
        String absolute = Digits.error(solution.errorEstimate());
        if (!(solution.magnitude() > 0) || !Double.isFinite(solution.errorEstimate())) {
            return absolute;
        }
        String largest = Series.of(problem) == Series.MODES ? "eigenvalue" : "|u|";
        return absolute + " (" + Digits.error(solution.errorEstimate() / solution.magnitude()) + " of the largest "
                + largest + ", " + Digits.result(solution.magnitude(), Double.NaN) + ")";
    }

    private Table eigenvalues() {
        List<List<String>> rows = new ArrayList<>();
        double error = solution.errorEstimate();
        for (double eigenvalue : solution.eigenvalues()) {
            double k = Math.sqrt(Math.max(0, eigenvalue));
            double errorOfK = k > 0 ? Math.min(error / (2 * k), Math.sqrt(error)) : Math.sqrt(error);
            rows.add(List.of(
                    Integer.toString(rows.size() + 1),
                    Digits.result(eigenvalue, error),
                    Digits.margin(error),
                    Digits.result(k, errorOfK),
                    Digits.margin(errorOfK)));
        }
        return new Table(List.of("mode", "λ", Digits.PLUS_MINUS, "√λ", Digits.PLUS_MINUS), rows, 0);
    }

    private Table values() {
        List<String> headings = start();
        headings.addAll(Readings.AXES.subList(0, readings.points().dimension()));
        addHeadings(headings, "u");
        // The estimate of a search for modes is that of the eigenvalues, which are more accurate than the modes.
        boolean estimated = series != Series.MODES;
        if (estimated) {
            headings.add(Digits.PLUS_MINUS);
        }
        double slope = scaleOfU() / problem.domain().size();
        for (int axis = 0; axis < readings.gradient().size(); axis++) {
            addHeadings(headings, "∂u/∂" + Readings.AXES.get(axis));
            slope = Math.max(slope, largest(readings.gradient().get(axis)));
        }
        double error = estimated ? solution.errorEstimate() : derivedError(scaleOfU());
        int points = readings.points().size();
        long all = (long) points * solution.size();
        List<List<String>> rows = new ArrayList<>();
        int[] snapshots = shown(Math.max(1, mostRows / points));
        for (int row = 0; row < Math.min((long) points * snapshots.length, mostRows); row++) {
            int snapshot = snapshots[row / points];
            int point = row % points;
            List<String> cells = start(snapshot);
            for (double coordinate : readings.points().get(point)) {
                cells.add(Digits.brief(coordinate));
            }
            addCells(cells, readings.values(), point, snapshot, error);
            if (estimated) {
                cells.add(Double.isNaN(readings.values().re()[point][snapshot]) ? "" : Digits.margin(error));
            }
            for (Matrix derivative : readings.gradient()) {
                addCells(cells, derivative, point, snapshot, derivedError(slope));
            }
            rows.add(cells);
        }
        return new Table(headings, rows, all - rows.size());
    }

    private Table totals() {
        List<String> headings = start();
        for (Total total : readings.totals()) {
            addHeadings(headings, total.name());
            headings.add(Digits.PLUS_MINUS);
        }
        List<List<String>> rows = new ArrayList<>();
        for (int snapshot : shown(mostRows)) {
            List<String> cells = start(snapshot);
            for (Total total : readings.totals()) {
                double error = total.errors().re(snapshot);
                cells.add(Digits.result(total.values().re(snapshot), error));
                if (solution.isComplex()) {
                    cells.add(Digits.result(total.values().im(snapshot), error));
                }
                cells.add(Digits.margin(error));
            }
            rows.add(cells);
        }
        return new Table(headings, rows, solution.size() - rows.size());
    }

    /** All the snapshots in their order or, if they are too many, some that span them. */
    private int[] shown(int most) {
        if (solution.size() > most) {
            return Series.pick(problem, solution.size(), most);
        }
        int[] all = new int[solution.size()];
        Arrays.setAll(all, snapshot -> snapshot);
        return all;
    }

    private double scaleOfU() {
        return Math.max(largest(readings.values()), series == Series.MODES ? 0 : solution.magnitude());
    }

    private double derivedError(double scale) {
        return derivedShare(solution) * scale;
    }

    /** The error to expect of a gradient or a mode, as a share of its scale. */
    public static double derivedShare(Solution solution) {
        return solution.magnitude() > 0 ? DERIVED * solution.errorEstimate() / solution.magnitude() : 0;
    }

    private List<String> start() {
        return new ArrayList<>(series == Series.STEADY ? List.of() : List.of(series.heading()));
    }

    private List<String> start(int snapshot) {
        List<String> cells = new ArrayList<>();
        if (series != Series.STEADY) {
            cells.add(series.text(problem, snapshot));
        }
        return cells;
    }

    private void addHeadings(List<String> headings, String name) {
        headings.addAll(solution.isComplex() ? List.of("re " + name, "im " + name) : List.of(name));
    }

    private void addCells(List<String> cells, Matrix matrix, int point, int snapshot, double error) {
        cells.add(Digits.result(matrix.re()[point][snapshot], error));
        if (solution.isComplex()) {
            cells.add(Digits.result(Readings.imaginary(matrix, point, snapshot), error));
        }
    }

    private static double largest(Matrix matrix) {
        Range range = Range.NONE;
        for (int row = 0; row < matrix.rows(); row++) {
            range = range.with(matrix.row(row));
        }
        return range.largest();
    }
}
