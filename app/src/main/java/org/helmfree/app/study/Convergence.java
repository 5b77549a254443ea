package org.helmfree.app.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helmfree.app.cli.ExitCode;
import org.helmfree.app.sweep.SweepPlan;

/** A study's runs as curves, with the order of convergence observed along each. */
final class Convergence {
    /**
     * A run in its curve.
     *
     * @param size NaN if no varied key is a size
     * @param order from the run before it; NaN unless the errors of both count
     */
    record Row(Measurement run, double size, double order) {}

    /** The runs that differ in size alone, from coarse to fine. Its name has the values of the other varied keys. */
    record Curve(String name, List<Row> rows) {
        /** The last order observed, which is the nearest to the limit; NaN if there is none. */
        double order() {
            return rows.stream()
                    .mapToDouble(Row::order)
                    .filter(Double::isFinite)
                    .reduce(Double.NaN, (a, b) -> b);
        }
    }

    private final SweepPlan plan;
    private final Optional<Size> size;
    private final List<Measurement> runs;
    private final List<Curve> curves = new ArrayList<>();

    Convergence(SweepPlan plan, Optional<Size> size, List<Measurement> runs) {
        this.plan = plan;
        this.size = size;
        this.runs = runs;
        int along = size.map(Size::variable).orElse(-1);
        Map<Integer, List<Measurement>> lines = new LinkedHashMap<>();
        for (Measurement run : runs) {
            int line = along < 0 ? run.number() : plan.moved(run.number(), along, 0);
            lines.computeIfAbsent(line, first -> new ArrayList<>()).add(run);
        }
        lines.forEach((line, members) -> curves.add(new Curve(plan.settings(line, along), rows(members))));
    }

    private List<Row> rows(List<Measurement> members) {
        List<Row> rows = new ArrayList<>();
        Measurement before = null;
        for (Measurement run : members.stream()
                .sorted(Comparator.comparingDouble(this::fineness))
                .toList()) {
            double order = before != null && before.counts() && run.counts()
                    ? Math.log(before.error() / run.error()) / (fineness(run) - fineness(before))
                    : Double.NaN;
            rows.add(new Row(run, size(run), Double.isFinite(order) ? order : Double.NaN));
            before = run;
        }
        return rows;
    }

    private double size(Measurement run) {
        return size.map(key -> key.values().get(plan.position(run.number(), key.variable())))
                .orElse(Double.NaN);
    }

    private double fineness(Measurement run) {
        return size.map(key -> key.fineness(size(run))).orElse(Double.NaN);
    }

    SweepPlan plan() {
        return plan;
    }

    Optional<Size> size() {
        return size;
    }

    List<Curve> curves() {
        return curves;
    }

    /** Curve by curve. */
    List<Row> rows() {
        return curves.stream().flatMap(curve -> curve.rows.stream()).toList();
    }

    /** Whether the timeout let every run finish. */
    boolean isComplete() {
        return runs.size() == plan.size();
    }

    /** How many runs neither failed nor diverged. */
    long answers() {
        return runs.stream().filter(Measurement::hasAnswer).count();
    }

    /** A run that misses its tolerance is no fault here: its error is what a study is for. */
    int exitCode() {
        if (answers() == plan.size()) {
            return ExitCode.OK;
        }
        return runs.stream().allMatch(run -> run.truth().isEmpty()) ? ExitCode.BAD_INPUT : ExitCode.TOLERANCE_NOT_MET;
    }
}
