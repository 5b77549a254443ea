package org.helmfree.timeint.internal.history;

import java.util.List;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.BoundarySearch;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.Charts;
import org.helmfree.internal.search.DomainSearch;
import org.helmfree.internal.search.Findings;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.numerics.internal.arrays.Masks;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Task;

/**
 * The places at which data have, at some time, a peak or a jump that places spread evenly would miss.
 *
 * @param places the tops of peaks first
 * @param doubt the most that what the search left unresolved can add to the data's mean modulus
 */
public record DetailPlaces(Probes places, double doubt) {
    /** Takes a condition's index, or {@link Probes#INSIDE}. */
    public static DetailPlaces of(Task task, Data data, int condition, double horizon) {
        Points none = Points.none(task.domain().dimension());
        if (condition == Probes.INSIDE) {
            return data.dependsOnSpace() ? inside(task, data, horizon) : new DetailPlaces(new Probes(none, null), 0);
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
        return new DetailPlaces(places, doubt);
    }

    /** At most so many of the places: the tops of peaks, and others spread among the rest. */
    public Probes few(int most) {
        return places.select(Indices.range(0, Math.min(most / 2, places.size())))
                .and(places.few(most / 2));
    }

    private static DetailPlaces inside(Task task, Data data, double horizon) {
        DomainSearch search = DomainSearch.of(task, data, horizon);
        Probes places = places(search.box(), search.found());
        return new DetailPlaces(
                places.select(Masks.indices(task.domain().contains(places.points()))),
                search.found().doubt());
    }

    private static Probes places(Chart chart, Findings found) {
        Sample sample = chart.sample(found.places());
        return new Probes(sample.points(), sample.normals());
    }
}
