package org.helmfree.app.study;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.helmfree.app.run.Terminal;
import org.helmfree.app.study.Convergence.Curve;
import org.helmfree.app.study.Convergence.Row;
import org.helmfree.app.study.Reference.Truth;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.TextTable;

/** A study in words and a table, for the terminal and the report. */
record StudyText(Convergence study) {
    private static final String MARK = "*";

    void print(String title, PrintWriter out) {
        List<String> table = table().lines();
        List<String> lines =
                new ArrayList<>(List.of(title, "  Errors are against " + reference() + ".", "", table.get(0)));
        int next = 1;
        for (Curve curve : study.curves()) {
            if (next > 1 && curve.rows().size() > 1) {
                lines.add("");
            }
            lines.addAll(table.subList(next, next + curve.rows().size()));
            next += curve.rows().size();
        }
        lines.add("");
        notes().forEach(note -> lines.add("  " + note));
        lines.forEach(line -> out.println(Terminal.printable(line)));
    }

    TextTable table() {
        List<String> headings = new ArrayList<>(study.plan().keys());
        headings.addAll(List.of("error", "order", "seconds", "estimate", "unknowns", "status"));
        List<List<String>> rows = new ArrayList<>();
        for (Row row : study.rows()) {
            Measurement run = row.run();
            List<String> cells = new ArrayList<>(study.plan().briefValues(run.number()));
            cells.addAll(List.of(
                    Digits.error(run.error()) + (run.isUnresolved() ? MARK : ""),
                    order(row.order()),
                    Digits.significant(run.seconds(), 2),
                    Digits.error(run.errorEstimate()),
                    run.unknowns() == 0 ? Digits.NONE : Integer.toString(run.unknowns()),
                    run.status()));
            rows.add(cells);
        }
        return new TextTable(headings, rows, 0);
    }

    static String order(double order) {
        return Double.isNaN(order) ? Digits.NONE : String.format(Locale.ROOT, "%.2f", order);
    }

    private List<Truth> truths() {
        return study.rows().stream()
                .flatMap(row -> row.run().truth().stream())
                .distinct()
                .toList();
    }

    /** What the errors are measured against. */
    String reference() {
        List<Truth> solved = truths().stream().filter(truth -> !truth.isExact()).toList();
        if (solved.isEmpty()) {
            return truths().isEmpty() ? "nothing: no run has an answer" : "the exact solution";
        }
        String floor =
                Digits.error(solved.stream().mapToDouble(Truth::floor).max().orElseThrow());
        return solved.size() == 1
                ? "an automatic solve, with an estimate of " + floor
                : solved.size() + " automatic solves, one for each problem, with estimates up to " + floor;
    }

    /** How to read the table. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        truths().stream()
                .map(Truth::where)
                .distinct()
                .forEach(where -> notes.add("A run's error is the largest " + where + "."));
        notes.add(study.size()
                .map(size -> "Order p means that the error goes as " + size.key() + (size.isSpacing() ? "^p." : "^-p."))
                .orElse("There is no order, since no varied key has positive numbers for values."));
        if (study.rows().stream().anyMatch(row -> row.run().isUnresolved())) {
            notes.add(MARK
                    + (truths().stream().allMatch(Truth::isExact)
                            ? " At the level of rounding, so it gives no order."
                            : " Not above the reference's own estimate, so it gives no order: lower"
                                    + " --reference-tolerance."));
        }
        return notes;
    }

    /** Doubts about the reference, and each message once, after the runs that it is about. */
    List<String> remarks() {
        List<String> remarks = truths().stream()
                .map(Truth::warning)
                .filter(warning -> !warning.isEmpty())
                .distinct()
                .map(warning -> "warning: " + warning)
                .collect(Collectors.toCollection(ArrayList::new));
        Map<String, List<Integer>> about = new LinkedHashMap<>();
        for (Row row : study.rows()) {
            if (!row.run().message().isEmpty()) {
                about.computeIfAbsent(row.run().message(), unseen -> new ArrayList<>())
                        .add(row.run().number());
            }
        }
        about.forEach((message, runs) ->
                remarks.add(String.join(", ", study.plan().overrides(runs.get(0)))
                        + (runs.size() > 1 ? " and " + (runs.size() - 1) + " more" : "") + ": " + message));
        return remarks;
    }
}
