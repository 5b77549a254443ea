package org.helmfree.io.internal.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helmfree.FitReport;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Step;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.ComplexPart;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.output.Readings.Total;
import org.helmfree.io.internal.output.SnapshotKind;
import org.helmfree.io.internal.output.Tables;
import org.helmfree.io.internal.output.TextTable;
import org.helmfree.io.internal.output.picture.BoundaryFigure;
import org.helmfree.io.internal.output.picture.LineChart;
import org.helmfree.io.internal.output.picture.LineChart.Line;
import org.helmfree.io.internal.output.picture.LineChart.Scale;
import org.helmfree.output.Result;

/** What the report on one solve says. */
final class Report {
    private static final int TABLE_ROWS = 500;

    /** The area of a chart, two of which fit side by side. */
    private static final double CHART_WIDTH = 380;

    private static final double CHART_HEIGHT = 210;
    private static final double WIDE_CHART = 880;

    private final Result result;
    private final Problem problem;
    private final Solution solution;
    private final Readings readings;
    private final Page page;

    Report(Result result) {
        this.result = result;
        problem = result.problem();
        solution = result.solution();
        readings = Readings.of(problem, solution);
        page = new Page(result.title(), problem.equation().toString());
    }

    Page page() throws IOException {
        addVerdict();
        page.section(SnapshotKind.of(problem) == SnapshotKind.MODES ? "Modes" : "Field");
        page.html(new FieldViewer(result).html());
        List<TextTable> tables = Tables.of(readings, TABLE_ROWS);
        if (!tables.isEmpty()) {
            page.section("Results");
            if (problem.times().size() > 1) {
                addHistories();
            }
            tables.forEach(page::table);
        }
        page.section("Boundary and methods");
        page.figure(
                new BoundaryFigure(problem, solution.fit(), 620, 520),
                "The boundary's parts and conditions"
                        + (solution.fit().isPresent() ? ", with the nodes and sources of the last fit." : "."));
        page.list("Methods", solution.methods());
        page.section("Accuracy");
        solution.fit().filter(fit -> fit.checks().size() > 0).ifPresent(this::addResiduals);
        addSteps();
        if (!result.source().isEmpty()) {
            page.source(result.source());
        }
        return page;
    }

    private void addVerdict() {
        boolean met = solution.status() == Solution.Status.OK;
        page.status(met ? "ok" : "tolerance not met", met);
        page.fact("Error estimate", Tables.estimate(solution));
        double trueError = readings.trueError(result.exact());
        if (!Double.isNaN(trueError)) {
            page.fact("True error", Digits.error(trueError));
        }
        page.fact("Solve", Digits.significant(result.seconds(), 2) + " s");
        solution.advice().ifPresent(advice -> page.notice("The tolerance was not met: " + advice));
        readings.warnings().forEach(warning -> page.notice("Warning: " + warning));
    }

    private void addHistories() {
        double[] times =
                problem.times().stream().mapToDouble(Double::doubleValue).toArray();
        Scale time = Scale.suiting("t", times);
        for (ComplexPart component : ComplexPart.of(solution.isComplex())) {
            List<Line> probes = new ArrayList<>();
            for (int i = 0; i < readings.points().size(); i++) {
                if (!Double.isNaN(readings.values().re()[i][0])) {
                    probes.add(new Line(
                            Digits.point(readings.points().get(i)),
                            times,
                            component.from(readings.values().row(i))));
                }
            }
            if (!probes.isEmpty()) {
                page.figure(
                        new LineChart(time, Scale.of(component.label()), probes, WIDE_CHART, CHART_HEIGHT),
                        "The history at each probe.");
            }
        }
        for (Total total : readings.totals()) {
            List<Line> parts = solution.isComplex()
                    ? List.of(
                            new Line("real part", times, total.values().re()),
                            new Line("imaginary part", times, ComplexPart.IMAGINARY.from(total.values())))
                    : List.of(new Line("", times, total.values().re()));
            String what =
                    total.part().map(part -> "the flux ∫ ∂u/∂n through " + part).orElse("the integral of u");
            page.figure(chart(time, Scale.of(total.name()), parts), "The history of " + what + ".");
        }
    }

    private void addResiduals(FitReport fit) {
        Points checks = fit.checks();
        boolean flat = checks.dimension() == 2;
        double[] places = flat
                ? distancesAlong(checks)
                : IntStream.range(0, checks.size()).asDoubleStream().toArray();
        double[] residuals = envelope(fit.residuals());
        page.figure(
                chart(
                        Scale.of(flat ? "distance along the boundary" : "check point"),
                        new Scale("residual", true),
                        List.of(new Line("", places, residuals))),
                "By how much the last fit misses the boundary condition, between its nodes.");
    }

    /** The largest of each residual and its neighbours: on a logarithmic axis every change of sign would be a spike. */
    private double[] envelope(double[] residuals) {
        double[] envelope = new double[residuals.length];
        Arrays.fill(envelope, Math.ulp(solution.magnitude()) / 10);
        for (int i = 0; i < envelope.length; i++) {
            for (int near = Math.max(0, i - 1); near <= Math.min(envelope.length - 1, i + 1); near++) {
                envelope[i] = Math.max(envelope[i], Math.abs(residuals[near]));
            }
        }
        return envelope;
    }

    /** The step from one outline to the next is no part of the boundary: none counts as longer than its neighbours. */
    private static double[] distancesAlong(Points points) {
        double[] x = points.axis(0);
        double[] y = points.axis(1);
        double[] steps = new double[x.length + 1];
        for (int i = 1; i < x.length; i++) {
            steps[i] = Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]);
        }
        double[] distances = new double[x.length];
        for (int i = 1; i < x.length; i++) {
            distances[i] = distances[i - 1] + Math.min(steps[i], 2 * Math.max(steps[i - 1], steps[i + 1]));
        }
        return distances;
    }

    private void addSteps() {
        List<Step> steps = solution.steps();
        if (steps.isEmpty()) {
            return;
        }
        double[] numbers =
                IntStream.rangeClosed(1, steps.size()).asDoubleStream().toArray();
        List<Line> lines = List.of(
                new Line(
                        "error estimate",
                        numbers,
                        steps.stream().mapToDouble(Step::errorEstimate).toArray()),
                new Line(
                        "allowed by the tolerance",
                        numbers,
                        steps.stream().mapToDouble(Step::target).toArray()));
        page.figure(
                chart(Scale.of("refinement step"), new Scale("error", true), lines),
                "The error estimate after each refinement; the last has "
                        + steps.get(steps.size() - 1).unknowns() + " unknowns.");
    }

    private static LineChart chart(Scale across, Scale up, List<Line> lines) {
        return new LineChart(across, up, lines, CHART_WIDTH, CHART_HEIGHT);
    }
}
