package org.helmfree.internal.search;

import org.helmfree.Data;
import org.helmfree.geometry.Domain;
import org.helmfree.solver.Task;

/**
 * A search of a task's domain for what data do from place to place.
 *
 * @param box the region searched, whose parameters are the first of what is found
 * @param found may lie outside the domain
 */
public record DomainSearch(Chart box, Findings found) {
    /** An exterior domain is searched over this many of its sizes. */
    private static final double EXTERIOR = 100;

    /** The first samples along an axis of data without bounds, by dimension. */
    private static final int[] SAMPLES = {0, 0, 96, 24};

    /** Searches at all times up to a horizon or, if the data have no bounds, at the horizon alone. */
    public static DomainSearch of(Task task, Data data, double horizon) {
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
        Search search = new Search(data, chart).sampling(SAMPLES[min.length]).checking(task::checkpoint);
        return new DomainSearch(box, search.run());
    }
}
