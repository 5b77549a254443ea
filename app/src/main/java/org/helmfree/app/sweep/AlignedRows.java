package org.helmfree.app.sweep;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.helmfree.Problem;
import org.helmfree.app.run.Terminal;
import org.helmfree.io.internal.output.SnapshotKind;

/** A sweep for the terminal. Its rows are printed as they come, so the columns have widths that are fixed at first. */
final class AlignedRows implements RunSink {
    private static final int VALUE_WIDTH = 36;

    private final SweepPlan plan;
    private final SnapshotKind kind;
    private final PrintWriter out;
    private final List<Integer> widths = new ArrayList<>();

    AlignedRows(SweepPlan plan, Problem problem, PrintWriter out) {
        this.plan = plan;
        this.kind = SnapshotKind.of(problem);
        this.out = out;
        for (Variable variable : plan.variables()) {
            int longest = variable.values().stream()
                    .mapToInt(value -> Variable.brief(value).length())
                    .max()
                    .orElse(0);
            widths.add(Math.max(variable.key().length(), longest));
        }
        widths.add(Quantity.of(problem).stream()
                .mapToInt(quantity -> quantity.label(kind).length())
                .max()
                .orElse(0));
        widths.addAll(List.of(VALUE_WIDTH, 0));
        print(plan.keys(), "", "value", "status");
    }

    @Override
    public void accept(SweepRun run) {
        List<String> values = plan.briefValues(run.number());
        for (int i = 0; i < run.results().size(); i++) {
            String remark = i == 0 && !run.message().isEmpty() ? ": " + run.message() : "";
            print(values, run.results().get(i).label(kind), run.text(i), run.status() + remark);
        }
    }

    private void print(List<String> first, String... rest) {
        List<String> cells = new ArrayList<>(first);
        cells.addAll(List.of(rest));
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            line.append("  ").append(cell).append(" ".repeat(Math.max(0, widths.get(column) - cell.length())));
        }
        out.println(Terminal.printable(line.toString()));
    }
}
