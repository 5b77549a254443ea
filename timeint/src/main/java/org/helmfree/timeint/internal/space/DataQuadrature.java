package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.DetailRule;
import org.helmfree.internal.search.Extremes;
import org.helmfree.internal.search.Interval;
import org.helmfree.internal.search.JetSample;
import org.helmfree.solver.Task;

/**
 * How a modal space integrates some data: by its own rule and, if a formula has jumps or peaks that its nodes would
 * miss, by a second rule for those details.
 *
 * @param uncertainty a bound on the error that is left in the data's mean
 */
public record DataQuadrature(Optional<DetailQuadrature> details, double uncertainty) {
    // Both are empirical. They trade the cost of searching a formula against the sharpness of the uncertainty.

    /** A detail that moves is integrated afresh at so many times, and compared with what the fixed rules give. */
    private static final int SAMPLE_TIMES = 5;

    /** The relative accuracy of those integrals. */
    private static final double COMPARISON_ACCURACY = 1e-3;

    /** For ranges of time and of u. */
    public static DataQuadrature of(Task task, ModalSpace space, Data data, Interval times, Interval solutions) {
        Domain domain = task.domain();
        Chart chart = box(domain.min(), domain.max(), times, solutions);
        DetailRule.Found found = DetailRule.search(task, data, chart, space.band(), space.accuracy());
        Optional<DetailQuadrature> details = found.rule()
                .map(rule -> new DetailQuadrature(task, space, data, rule, times, solutions))
                .filter(kept -> kept.points().size() > 0);
        double uncertainty = found.rule().map(DetailRule::doubt).orElse(0.0);
        if (found.moves()) {
            double u = solutions.middle();
            List<Double> fractions = new ArrayList<>();
            Chart history = placed(domain.min(), domain.max(), u).during(times.low(), times.high());
            double[] highest = new Extremes(data, history, 0.1).modulus().parameters();
            fractions.add(highest[highest.length - 1]);
            for (int n = 1; n < SAMPLE_TIMES; n++) {
                fractions.add(Dynamics.unevenFraction(n, SAMPLE_TIMES));
            }
            uncertainty += fractions.stream()
                    .mapToDouble(fraction ->
                            meanError(task, space, data, details, times.low() + fraction * times.width(), u))
                    .max()
                    .orElse(0);
        }
        return new DataQuadrature(details, uncertainty);
    }

    /** The box between two corners, with bounds that hold for all of some times and values of u. */
    static Chart box(double[] min, double[] max, Interval times, Interval solutions) {
        return placed(min, max, solutions.middle())
                .at(times.middle())
                .forAll(JetSample.TIME, times)
                .forAll(JetSample.SOLUTION, solutions);
    }

    private static Chart placed(double[] min, double[] max, double u) {
        Chart box = Chart.box(min, max);
        return Chart.of(min.length, true, parameters -> {
            double[] solution = new double[parameters[0].length];
            Arrays.fill(solution, u);
            return box.sample(Arrays.copyOf(parameters, min.length)).withSolution(solution);
        });
    }

    /** The error of the data's mean at one time and one value of u. */
    private static double meanError(
            Task task, ModalSpace space, Data data, Optional<DetailQuadrature> details, double time, double u) {
        Chart chart = placed(task.domain().min(), task.domain().max(), u).at(time);
        Optional<DetailRule> found = DetailRule.search(task, data, chart, space.band(), COMPARISON_ACCURACY)
                .rule();
        if (found.isEmpty()) {
            return 0;
        }
        DetailRule rule = found.get();
        double baseline = mean(data, rule.background(), new double[] {1}, time, u, 0);
        double read = mean(data, space.nodes(), space.weights(), time, u, baseline);
        if (details.isPresent()) {
            double background = mean(data, details.get().background(1).points(), new double[] {1}, time, u, 0);
            read = background
                    - baseline
                    + mean(data, details.get().points(), details.get().weights(), time, u, background);
        }
        return Math.abs(mean(data, rule.points(), rule.shares(), time, u, baseline) - read) + rule.doubt();
    }

    private static double mean(Data data, Points points, double[] weights, double time, double u, double baseline) {
        double[] solution = new double[weights.length];
        Arrays.fill(solution, u);
        double[] values = WallConditions.realMix(
                        data.evaluate(Sample.of(points).withTime(time).withSolution(solution)))
                .re();
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += Double.isFinite(values[i]) ? weights[i] * (values[i] - baseline) : 0;
        }
        return sum;
    }
}
