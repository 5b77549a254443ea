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
 * How a field space reads some data: at its nodes and, if a formula has details that these would miss, on patches.
 *
 * @param doubt what may still be missed of the data's mean
 */
public record Coverage(Optional<Patches> patches, double doubt) {
    /** At so many times a detail that moves is compared with what the nodes see of it. */
    private static final int GLIMPSES = 5;

    /** Such a comparison needs no more than this accuracy. */
    private static final double ROUGH = 1e-3;

    /** For ranges of time and of u. */
    public static Coverage of(Task task, FieldSpace space, Data data, Interval times, Interval solutions) {
        Domain domain = task.domain();
        Chart chart = box(domain.min(), domain.max(), times, solutions);
        DetailRule.Found found = DetailRule.search(task, data, chart, space.band(), space.accuracy());
        Optional<Patches> patches = found.rule()
                .map(rule -> new Patches(task, space, data, rule, times, solutions))
                .filter(kept -> kept.points().size() > 0);
        double doubt = found.rule().map(DetailRule::doubt).orElse(0.0);
        if (found.moves()) {
            double u = solutions.middle();
            List<Double> glimpses = new ArrayList<>();
            Chart history = placed(domain.min(), domain.max(), u).during(times.low(), times.high());
            double[] highest = new Extremes(data, history, 0.1).modulus().parameters();
            glimpses.add(highest[highest.length - 1]);
            for (int n = 1; n < GLIMPSES; n++) {
                glimpses.add(Dynamics.unevenFraction(n, GLIMPSES));
            }
            doubt += glimpses.stream()
                    .mapToDouble(share -> missed(task, space, data, patches, times.low() + share * times.width(), u))
                    .max()
                    .orElse(0);
        }
        return new Coverage(patches, doubt);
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

    /** By how much the data's mean at one time and one value of u is misread. */
    private static double missed(
            Task task, FieldSpace space, Data data, Optional<Patches> patches, double time, double u) {
        Chart chart = placed(task.domain().min(), task.domain().max(), u).at(time);
        Optional<DetailRule> found =
                DetailRule.search(task, data, chart, space.band(), ROUGH).rule();
        if (found.isEmpty()) {
            return 0;
        }
        DetailRule rule = found.get();
        double level = mean(data, rule.background(), new double[] {1}, time, u, 0);
        double read = mean(data, space.nodes(), space.shares(), time, u, level);
        if (patches.isPresent()) {
            double plain = mean(data, patches.get().background(1).points(), new double[] {1}, time, u, 0);
            read = plain
                    - level
                    + mean(data, patches.get().points(), patches.get().shares(), time, u, plain);
        }
        return Math.abs(mean(data, rule.points(), rule.shares(), time, u, level) - read) + rule.doubt();
    }

    private static double mean(Data data, Points points, double[] shares, double time, double u, double level) {
        double[] solution = new double[shares.length];
        Arrays.fill(solution, u);
        double[] values = Walls.mixed(
                        data.evaluate(Sample.of(points).withTime(time).withSolution(solution)))
                .re();
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += Double.isFinite(values[i]) ? shares[i] * (values[i] - level) : 0;
        }
        return sum;
    }
}
