package org.helmfree.app.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.helmfree.Problem;
import org.helmfree.io.internal.output.ComplexPart;
import org.helmfree.io.internal.output.SnapshotKind;
import org.helmfree.io.internal.output.picture.LineChart;
import org.helmfree.io.internal.output.picture.LineChart.Line;
import org.helmfree.io.internal.output.picture.LineChart.Scale;

/**
 * Plots of a sweep's quantities against the variable with the most values. With one variable a plot has a line for each
 * quantity; in a grid each quantity has a plot, with lines for some values of the other variables.
 */
final class ResponsePlots implements RunSink {
    private static final int MOST_PLOTS = 8;

    /** Of more times than this, only the last in the list is plotted. */
    private static final int MOST_TIMES = 3;

    private static final String ESTIMATE = "error estimate";

    /** A chart and what it shows. */
    record Plot(LineChart chart, String caption) {}

    private final SweepPlan plan;
    private final Problem problem;

    /** As the first run has them, since a sweep may move a point or a time. */
    private final List<Quantity> quantities;

    private final int along;
    private final double[] places;
    private final boolean numeric;
    private final List<String> shownSettings;

    /** By the plot's name and the line's, each place's x, real part and imaginary part. */
    private final Map<String, Map<String, List<double[]>>> plots = new LinkedHashMap<>();

    private final Map<String, List<double[]>> estimates = new LinkedHashMap<>();

    ResponsePlots(SweepPlan plan, Problem problem) {
        this.plan = plan;
        this.problem = problem;
        quantities = Quantity.of(problem);
        along = IntStream.range(0, plan.variables().size())
                .boxed()
                .max(Comparator.comparingInt(
                        each -> plan.variables().get(each).values().size()))
                .orElseThrow();
        double[] numbers = plan.variables().get(along).values().stream()
                .mapToDouble(Variable::number)
                .toArray();
        numeric = Arrays.stream(numbers).allMatch(Double::isFinite);
        places = numeric
                ? numbers
                : IntStream.rangeClosed(1, numbers.length).asDoubleStream().toArray();
        List<String> settings = IntStream.of(plan.runs())
                .mapToObj(run -> plan.settings(run, along))
                .distinct()
                .toList();
        int count = Math.min(LineChart.MOST_LINES, settings.size());
        shownSettings = IntStream.range(0, count)
                .mapToObj(k -> settings.get(k * (settings.size() - 1) / Math.max(1, count - 1)))
                .toList();
    }

    @Override
    public void accept(SweepRun run) {
        String settings = plan.settings(run.number(), along);
        if (!shownSettings.contains(settings)) {
            return;
        }
        double x = places[plan.position(run.number(), along)];
        estimates.computeIfAbsent(settings, line -> new ArrayList<>()).add(new double[] {x, run.errorEstimate(), 0});
        int first = problem.times().size() > MOST_TIMES
                ? quantities.size() - quantities.size() / problem.times().size()
                : 0;
        for (int i = first; i < quantities.size(); i++) {
            Quantity quantity = quantities.get(i);
            String place = quantity.place(SnapshotKind.of(problem));
            String plot = settings.isEmpty() || place.isEmpty() ? quantity.name() : quantity.name() + " at " + place;
            if (plots.containsKey(plot) || plots.size() < MOST_PLOTS) {
                Map<String, List<double[]>> lines = plots.computeIfAbsent(plot, name -> new LinkedHashMap<>());
                List<double[]> line =
                        lines.computeIfAbsent(settings.isEmpty() ? place : settings, name -> new ArrayList<>());
                Quantity result = i < run.results().size() ? run.results().get(i) : quantity;
                line.add(new double[] {x, result.re(), result.im()});
            }
        }
    }

    /** The plots of the quantities: of a complex one, its modulus and its real part. */
    List<Plot> plots(double width, double height) {
        List<Plot> all = new ArrayList<>();
        plots.forEach((name, lines) -> {
            if (lines.values().stream().flatMap(List::stream).anyMatch(entry -> Math.abs(entry[2]) > 0)) {
                all.add(plot("modulus of " + name, lines, ComplexPart.MODULUS, width, height));
                all.add(plot("real part of " + name, lines, ComplexPart.REAL, width, height));
            } else {
                all.add(plot(name, lines, ComplexPart.VALUE, width, height));
            }
        });
        return all;
    }

    Plot estimates(double width, double height) {
        return plot(ESTIMATE, estimates, ComplexPart.VALUE, width, height);
    }

    private Plot plot(
            String name, Map<String, List<double[]>> entries, ComplexPart component, double width, double height) {
        List<Line> lines = new ArrayList<>();
        entries.forEach((label, line) -> lines.add(new Line(
                label,
                line.stream().mapToDouble(entry -> entry[0]).toArray(),
                line.stream()
                        .mapToDouble(entry -> component.from(entry[1], entry[2]))
                        .toArray())));
        double[] values = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.points().axis(1)))
                .toArray();
        Variable variable = plan.variables().get(along);
        String across = variable.name() + (numeric ? "" : ", by its place in the list");
        Scale up = name.equals(ESTIMATE) ? new Scale(name, true) : Scale.suiting(name, values);
        return new Plot(
                new LineChart(Scale.suiting(across, places), up, lines, width, height),
                "The " + (name.equals(ESTIMATE) ? name : "response: " + name) + " against " + variable.key() + ".");
    }
}
