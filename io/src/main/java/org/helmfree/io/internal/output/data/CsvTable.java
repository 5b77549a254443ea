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
import org.helmfree.io.internal.output.SnapshotKind;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.output.Result;

/** A row for each snapshot and point. What belongs to a whole snapshot, such as a flux, is repeated in its rows. */
final class CsvTable {
    private final Result result;
    private final Problem problem;
    private final Solution solution;
    private final Readings readings;
    private final SnapshotKind kind;
    private final Appendable out;

    /** Each with a value for each snapshot. */
    private final List<DataColumn> totals = new ArrayList<>();

    CsvTable(Result result, Appendable out) {
        this.result = result;
        this.problem = result.problem();
        this.solution = result.solution();
        this.readings = Readings.of(problem, solution);
        this.kind = SnapshotKind.of(problem);
        this.out = out;
        if (kind == SnapshotKind.MODES) {
            totals.add(new DataColumn(
                    "eigenvalue",
                    solution.eigenvalues().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray()));
        }
        List<DataColumn> estimates = new ArrayList<>();
        for (Total total : readings.totals()) {
            String name = total.part().map(part -> "flux_" + part).orElse("integral");
            totals.addAll(DataColumn.of(name, total.values(), solution.isComplex()));
            estimates.add(
                    new DataColumn("error_estimate_" + name, total.errors().re()));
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
            List<DataColumn> columns =
                    DataColumn.of(readings.values().column(snapshot), gradient, solution.isComplex());
            write(snapshot, readings.points(), columns);
        }
    }

    private void write(int snapshot, Points points, List<DataColumn> values) throws IOException {
        List<DataColumn> columns = new ArrayList<>();
        if (points.size() > 0) {
            for (int axis = 0; axis < points.dimension(); axis++) {
                columns.add(new DataColumn(Readings.AXES.get(axis), points.axis(axis)));
            }
            columns.addAll(values);
        }
        if (snapshot == 0) {
            List<String> headings = new ArrayList<>(kind == SnapshotKind.STEADY ? List.of() : List.of(kind.heading()));
            columns.forEach(column -> headings.add(column.name()));
            totals.forEach(total -> headings.add(total.name()));
            Csv.row(out, headings);
        }
        List<String> first =
                kind == SnapshotKind.STEADY ? List.of() : List.of(Digits.full(kind.coordinate(problem, snapshot)));
        List<String> last = totals.stream()
                .map(total -> Digits.full(total.values()[snapshot]))
                .toList();
        for (int i = 0; i < Math.max(1, points.size()); i++) {
            List<String> cells = new ArrayList<>(first);
            for (DataColumn column : columns) {
                cells.add(Digits.full(column.values()[i]));
            }
            cells.addAll(last);
            Csv.row(out, cells);
        }
    }
}
