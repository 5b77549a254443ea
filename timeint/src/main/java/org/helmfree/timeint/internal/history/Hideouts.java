package org.helmfree.timeint.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.BoundarySearch;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.Charts;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.Findings;
import org.helmfree.internal.search.JetSample;
import org.helmfree.internal.search.Search;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Task;

/**
 * The places at which data do something, at some time, that places spread evenly would miss.
 *
 * @param places the tops of peaks first
 * @param doubt the most that what the search left unresolved can add to the data's mean modulus
 */
public record Hideouts(Probes places, double doubt) {
    private static final int PEAKS = 100;
    private static final int PIECES = 100;

    /** An exterior domain is searched over this many of its sizes. */
    private static final double EXTERIOR = 100;

    /** The first samples along an axis of data without bounds, by dimension. */
    private static final int[] SAMPLES = {0, 0, 96, 24};

    /** Takes a condition's index, or {@link Probes#INSIDE}. */
    public static Hideouts of(Task task, Data data, int condition, double horizon) {
        Points none = Points.none(task.domain().dimension());
        if (condition == Probes.INSIDE) {
            return data.dependsOnSpace() ? inside(task, data, horizon) : new Hideouts(new Probes(none, null), 0);
        }
        Probes places = new Probes(none, none);
        double doubt = 0;
        for (List<Boundary.Arc> loop : task.boundary().loops()) {
            for (Boundary.Arc arc : loop) {
                if (arc.condition() == condition && data.dependsOnSpace()) {
                    Findings found = BoundarySearch.along(task, arc.curve(), data);
                    places = places.and(places(Charts.along(arc.curve(), 0, 1), found));
                    doubt += found.doubt();
                }
            }
        }
        for (List<Boundary.Face> shell : task.boundary().shells()) {
            for (Boundary.Face face : shell) {
                if (data.dependsOnSpace() && task.boundary().candidates(face).contains(condition)) {
                    Findings found = BoundarySearch.on(task, face.patch(), data, false);
                    places = places.and(places(Charts.on(face.patch()), found).under(task, face, condition));
                    doubt += found.doubt();
                }
            }
        }
        return new Hideouts(places, doubt);
    }

    /** At most so many of the places: the tops of peaks, and others spread among the rest. */
    public Points first(int most) {
        return few(most).points();
    }

    Probes few(int most) {
        return places.select(
                        IntStream.range(0, Math.min(most / 2, places.size())).toArray())
                .and(places.few(most / 2));
    }

    private static Hideouts inside(Task task, Data data, double horizon) {
        Domain domain = task.domain();
        boolean bounded = Enclosable.of(data).isPresent();
        double[] min = domain.min().clone();
        double[] max = domain.max().clone();
        for (int axis = 0; domain.isExterior() && axis < min.length; axis++) {
            min[axis] -= (bounded ? EXTERIOR : 2) * domain.size();
            max[axis] += (bounded ? EXTERIOR : 2) * domain.size();
        }
        Chart box = Chart.box(min, max);
        Chart chart = bounded && data.dependsOnTime() && horizon > 0
                ? box.during(0, horizon).watching(JetSample.Watch.SPACE)
                : box.at(horizon);
        Findings found = new Search(data, chart)
                .sampling(SAMPLES[min.length])
                .checking(task::checkpoint)
                .run();
        Probes places = places(box, found);
        return new Hideouts(places.select(domain.contains(places.points())), found.doubt());
    }

    private static Probes places(Chart chart, Findings found) {
        List<double[]> parameters = new ArrayList<>();
        int stride = 1 + found.peaks().size() / PEAKS;
        for (int i = 0; i < found.peaks().size(); i += stride) {
            parameters.add(found.peaks().get(i).at());
        }
        for (Findings.Piece piece : found.representatives(PIECES)) {
            parameters.add(piece.at());
        }
        Sample sample = chart.sample(parameters);
        return new Probes(sample.points(), sample.normals());
    }
}
