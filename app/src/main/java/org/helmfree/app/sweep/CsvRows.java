package org.helmfree.app.sweep;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.Problem;
import org.helmfree.io.internal.output.Csv;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.output.SnapshotKind;

/** A sweep as CSV, with a row for each run and quantity. No column depends on the results, so shards join up. */
final class CsvRows implements RunSink {
    private final SweepPlan plan;
    private final SnapshotKind kind;
    private final int dimension;
    private final Writer out;

    CsvRows(SweepPlan plan, Problem problem, Writer out) throws IOException {
        this.plan = plan;
        this.kind = SnapshotKind.of(problem);
        this.dimension = problem.domain().dimension();
        this.out = out;
        List<String> headings = plan.headings();
        headings.add("quantity");
        if (kind != SnapshotKind.STEADY) {
            headings.add(kind.heading());
        }
        headings.addAll(Readings.AXES.subList(0, dimension));
        headings.addAll(List.of("value", "imag", "status", "error_estimate", "message", "value_error_estimate"));
        Csv.row(out, headings);
        out.flush();
    }

    @Override
    public void accept(SweepRun run) throws IOException {
        List<String> first = plan.cells(run.number());
        for (Quantity quantity : run.results()) {
            List<String> cells = new ArrayList<>(first);
            cells.add(quantity.name());
            if (kind != SnapshotKind.STEADY) {
                cells.add(Digits.full(quantity.snapshot()));
            }
            for (int axis = 0; axis < dimension; axis++) {
                cells.add(axis < quantity.point().length ? Digits.full(quantity.point()[axis]) : "");
            }
            cells.addAll(List.of(
                    Digits.full(quantity.re()),
                    Digits.full(quantity.im()),
                    run.status(),
                    Digits.full(run.errorEstimate()),
                    Csv.text(run.message()),
                    Digits.full(quantity.error())));
            Csv.row(out, cells);
        }
        out.flush();
    }
}
