package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.Extremes;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.DetailPlaces;
import org.helmfree.timeint.internal.history.OutputTimes;
import org.helmfree.timeint.internal.history.Probes;

/**
 * The places at which the sizes of a task's data, and of its solution, are read: some spread evenly, and those where a
 * search finds the data to have narrow detail.
 *
 * @param nodes on the boundary
 * @param peaks a few of the places with detail in the source or the boundary values, where u may be largest
 */
record DataSurvey(BoundaryNodes nodes, Points peaks) {
    // The constants here are empirical. They set only how well sizes are known, and so how well the solves are aimed.

    /** Boundary nodes to the domain's size. */
    private static final double DENSITY = 12;

    /** The most places of peaks for the source, and for each condition. */
    private static final int MOST_PEAKS = 8;

    /** A top is placed to this share of the domain's size; one this many times the best sample is taken for a pole. */
    private static final double PLACED = 1e-5;

    private static final double MOST_GAIN = 4;

    static BoundaryNodes evenNodes(Task task) {
        return task.boundary().nodes(DENSITY / task.domain().size());
    }

    static DataSurvey of(Task task) {
        double last = OutputTimes.last(task);
        BoundaryNodes even = evenNodes(task);
        Probes all = new Probes(even.points(), even.normals());
        int[] conditions = even.conditions();
        List<Points> peaks = new ArrayList<>();
        peaks.add(DetailPlaces.of(task, task.equation().sourceTerm(), Probes.INSIDE, last)
                .few(MOST_PEAKS)
                .points());
        List<Data> values = task.boundary().values();
        for (int condition = 0; condition < values.size(); condition++) {
            DetailPlaces found = DetailPlaces.of(task, values.get(condition), condition, last);
            peaks.add(found.few(MOST_PEAKS).points());
            int known = all.size();
            all = all.and(found.places());
            conditions = Arrays.copyOf(conditions, all.size());
            Arrays.fill(conditions, known, all.size(), condition);
        }
        BoundaryNodes nodes = all.size() == even.size()
                ? even
                : task.boundary()
                        .nodes(all.points(), Objects.requireNonNull(all.normals()), new double[all.size()], conditions);
        return new DataSurvey(nodes, Points.join(peaks));
    }

    /** The least and the greatest of the values that real data take in the domain at time 0. */
    static Interval range(Task task, Data data) {
        if (data.constant().isPresent()) {
            return Interval.of(data.constant().get().re());
        }
        Points places = Points.join(List.of(
                Probes.over(task, Probes.INSIDE, 1).points(),
                task.samples(),
                DetailPlaces.of(task, data, Probes.INSIDE, 0).places().points()));
        double[] values = data.evaluate(Sample.of(places)).re().clone();
        int top = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = Double.isFinite(values[i]) ? values[i] : 0;
            top = Math.abs(values[i]) > Math.abs(values[top]) ? i : top;
        }
        Interval range = Interval.of(climbed(task.domain(), data, places.get(top), values[top]));
        for (double value : values) {
            range = range.hull(Interval.of(value));
        }
        return range;
    }

    /** The value on the top of the modulus that is nearest a place. A pole has no top, and leaves the value as it is. */
    private static double climbed(Domain domain, Data data, double[] place, double value) {
        Data inside = sample -> {
            double[] values = data.evaluate(sample).re().clone();
            boolean[] contained = domain.contains(sample.points());
            for (int i = 0; i < values.length; i++) {
                values[i] = contained[i] ? values[i] : Double.NaN;
            }
            return Vector.of(values);
        };
        double[] min = new double[place.length];
        double[] max = new double[place.length];
        double[] middle = new double[place.length];
        Arrays.setAll(min, axis -> place[axis] - domain.size());
        Arrays.setAll(max, axis -> place[axis] + domain.size());
        Arrays.fill(middle, 0.5);
        Chart chart = Chart.box(min, max);
        double top = inside.evaluate(chart.sample(List.of(Extremes.climb(inside, chart, middle, PLACED))))
                .re(0);
        return Math.abs(top) <= MOST_GAIN * Math.abs(value) ? top : value;
    }
}
