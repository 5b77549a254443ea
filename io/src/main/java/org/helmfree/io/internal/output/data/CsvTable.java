package org.helmfree.io.internal.output.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.Csv;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.output.Readings.Total;
import org.helmfree.io.internal.output.Series;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.output.Result;

/** A row for each snapshot and point. What belongs to a whole snapshot, such as a flux, is repeated in its rows. */
final class CsvTable {
    private final Result result;
    private final Problem problem;
    private final Solution solution;
    private final Readings readings;
    private final Series series;
    private final Appendable out;

    /** Each with a value for each snapshot. */
    private final List<Column> totals = new ArrayList<>();

    CsvTable(Result result, Appendable out) {
        this.result = result;
        this.problem = result.problem();
        this.solution = result.solution();
        this.readings = Readings.of(problem, solution);
        this.series = Series.of(problem);
        this.out = out;
        if (series == Series.MODES) {
            totals.add(new Column(
                    "eigenvalue",
                    solution.eigenvalues().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray()));
        }
        List<Column> estimates = new ArrayList<>();
        for (Total total : readings.totals()) {
            String name = total.part().map(part -> "flux_" + part).orElse("integral");
            totals.addAll(Column.of(name, total.values(), solution.isComplex()));
            estimates.add(new Column("error_estimate_" + name, total.errors().re()));
        }
        totals.addAll(estimates);
    }

    void write() throws IOException {
        if (GridField.isWanted(problem, result.grid())) {
            GridField field = new GridField(result);
            field.forEach((snapshot, columns) -> write(snapshot, field.points(), columns));
            return;
        }
        for (int snapshot = 0; snapshot < solution.size(); snapshot++) {
            List<Vector> gradient = new ArrayList<>();
            for (Matrix derivative : readings.gradient()) {
                gradient.add(derivative.column(snapshot));
            }
            List<Column> columns = Column.of(readings.values().column(snapshot), gradient, solution.isComplex());
            write(snapshot, readings.points(), columns);
        }
    }

    private void write(int snapshot, Points points, List<Column> values) throws IOException {
        List<Column> columns = new ArrayList<>();
        if (points.size() > 0) {
            for (int axis = 0; axis < points.dimension(); axis++) {
                columns.add(new Column(Readings.AXES.get(axis), points.axis(axis)));
            }
            columns.addAll(values);
        }
        if (snapshot == 0) {
            List<String> headings = new ArrayList<>(series == Series.STEADY ? List.of() : List.of(series.heading()));
            columns.forEach(column -> headings.add(column.name()));
            totals.forEach(total -> headings.add(total.name()));
            Csv.row(out, headings);
        }
        List<String> first =
                series == Series.STEADY ? List.of() : List.of(Digits.full(series.coordinate(problem, snapshot)));
        List<String> last = totals.stream()
                .map(total -> Digits.full(total.values()[snapshot]))
                .toList();
        for (int i = 0; i < Math.max(1, points.size()); i++) {
            List<String> cells = new ArrayList<>(first);
            for (Column column : columns) {
                cells.add(Digits.full(column.values()[i]));
            }
            cells.addAll(last);
            Csv.row(out, cells);
        }
    }
}
