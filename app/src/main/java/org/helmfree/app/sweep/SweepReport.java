package org.helmfree.app.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.app.sweep.ResponsePlots.Plot;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.SnapshotKind;
import org.helmfree.io.internal.output.TextTable;
import org.helmfree.io.internal.output.report.Page;

/** A sweep as a page: the response, the estimates, the runs that went wrong and a table. */
final class SweepReport implements RunSink {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_COLUMNS = 8;
    private static final int MOST_REMARKS = 20;
    private static final double WIDTH = 880;
    private static final double HEIGHT = 280;

    private final SweepPlan plan;
    private final ParsedFile file;
    private final OutputStream out;
    private final ResponsePlots response;
    private final SnapshotKind kind;
    private final List<Quantity> columns;

    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    SweepReport(SweepPlan plan, ParsedFile file, OutputStream out) {
        this.plan = plan;
        this.file = file;
        this.out = out;
        response = new ResponsePlots(plan, file.problem());
        kind = SnapshotKind.of(file.problem());
        columns = Quantity.of(file.problem()).stream().limit(MOST_COLUMNS).toList();
    }

    @Override
    public void accept(SweepRun run) {

        response.accept(run);
        if (!run.status().equals(SweepRun.OK) && remarks.size() < MOST_REMARKS) {
            remarks.add(String.join(", ", plan.overrides(run.number())) + ": " + run.message());
        }
        if (rows.size() < MOST_ROWS) {
            List<String> cells = new ArrayList<>(plan.briefValues(run.number()));
            for (int i = 0; i < columns.size(); i++) {
                cells.add(run.text(i));
            }
            cells.addAll(List.of(Digits.error(run.errorEstimate()), run.status()));
            rows.add(cells);
        }
    }

    @Override
    public void finish(Tally tally) throws IOException {
        Page page = new Page(file.title(), plan.toString());
        page.status(tally.toString(), tally.allMet());
        page.section("Response");
        response.plots(WIDTH, HEIGHT).forEach(plot -> page.figure(plot.chart(), plot.caption()));
        page.section("Accuracy");
        Plot estimates = response.estimates(WIDTH, HEIGHT / 2);
        page.figure(estimates.chart(), estimates.caption());
        if (!remarks.isEmpty()) {
            page.list(
                    remarks.size() < MOST_REMARKS ? "Runs that are not ok" : "The first runs that are not ok", remarks);
        }
        page.section("Runs");
        List<String> headings = new ArrayList<>(plan.keys());
        columns.forEach(quantity -> headings.add(quantity.label(kind)));
        headings.addAll(List.of("estimate", "status"));
        page.table(new TextTable(headings, rows, tally.runs() - rows.size()));
        page.source(plan.source(file));
        page.write(out);
    }
}
