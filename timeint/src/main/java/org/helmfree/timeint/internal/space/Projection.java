package org.helmfree.timeint.internal.space;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** Takes data that do not depend on u to a field space's coordinates, with whatever lies between its nodes. */
final class Projection {
    private final FieldSpace space;
    private final Data data;
    private final Interior interior;
    private final LowRankMap fromNodes;
    private final Coverage coverage;
    private final Optional<LowRankMap> fromPatches;

    /** Takes the map of values at the nodes, and the times for which it is wanted. */
    Projection(Task task, FieldSpace space, Interior interior, LowRankMap fromNodes, Data data, Interval times) {
        this.space = space;
        this.data = data;
        this.interior = interior;
        this.fromNodes = fromNodes;
        coverage = Coverage.of(task, space, data, times, Interval.ZERO);
        fromPatches = coverage.patches().map(patches -> new LowRankMap(patches::project, space.size()));
    }

    Vector at(double time) {
        if (fromPatches.isEmpty()) {
            return fromNodes.apply(data.evaluateFinite(Sample.of(space.nodes()).withTime(time)));
        }
        Patches patches = coverage.patches().orElseThrow();
        return fromNodes
                .apply(data.evaluateFinite(
                        patches.background(space.nodes().size()).withTime(time)))
                .plus(fromPatches.get().apply(patches.differences(time)));
    }

    /** What the space misses of the data at time 0: its root mean square, or more if it is narrow. */
    double misfit() {
        if (coverage.patches().isEmpty()) {
            return interior.misfit(data.evaluateFinite(Sample.of(space.nodes()).withTime(0)));
        }
        Fields held = Parts.apply(
                List.of(at(0)), state -> space.basis().fields(space.spectrum().fromModes(state)));
        return coverage.patches().get().distance(held.get(0), 0);
    }

    /** The steady field at the targets, under −Δ, of what the modes leave out of the data's patches at a time. */
    double tail(double time) {
        if (fromPatches.isEmpty()) {
            return 0;
        }
        Patches patches = coverage.patches().orElseThrow();
        Vector force = Walls.mixed(patches.differences(time));
        return patches.tail(force.re(), fromPatches.get().apply(force)) * patches.nearness(force.re());
    }

    /** What quadrature may miss of the data's mean. */
    double doubt() {
        return coverage.doubt();
    }
}
