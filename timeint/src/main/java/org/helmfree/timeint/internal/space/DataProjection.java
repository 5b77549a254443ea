package org.helmfree.timeint.internal.space;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** Takes data that do not depend on u to a modal space's coordinates, with the details that lie between its nodes. */
final class DataProjection {
    private final ModalSpace space;
    private final Data data;

    private final LowRankMap fromNodes;
    private final DataQuadrature quadrature;
    private final Optional<LowRankMap> fromDetails;

    /** Takes the map of values at the nodes, and the times for which it is wanted. */
    DataProjection(Task task, ModalSpace space, LowRankMap fromNodes, Data data, Interval times) {
        this.space = space;
        this.data = data;

        this.fromNodes = fromNodes;
        quadrature = DataQuadrature.of(task, space, data, times, Interval.ZERO);
        fromDetails = quadrature.details().map(details -> new LowRankMap(details::project, space.size()));
    }

    Vector at(double time) {
        if (fromDetails.isEmpty()) {
            return fromNodes.apply(data.evaluateFinite(Sample.of(space.nodes()).withTime(time)));
        }
        DetailQuadrature details = quadrature.details().orElseThrow();
        return fromNodes
                .apply(data.evaluateFinite(
                        details.background(space.nodes().size()).withTime(time)))
                .plus(fromDetails.get().apply(details.differences(time)));
    }

    /** The size of the data at time 0 less their projection: its root mean square, or more if it is narrow. */
    double misfit() {
        ModesAtNodes interior = space.interior();
        if (quadrature.details().isEmpty()) {
            return interior.misfit(data.evaluateFinite(Sample.of(space.nodes()).withTime(0)));
        }
        Fields projected = interior.basis().fields(interior.modes(), List.of(at(0)));
        return quadrature.details().get().distance(projected.get(0), 0);
    }

    /** The steady field at the targets, under −Δ, of the part of the data's details beyond the modes, at a time. */
    double truncatedField(double time) {
        if (fromDetails.isEmpty()) {
            return 0;
        }
        DetailQuadrature details = quadrature.details().orElseThrow();
        Vector force = WallConditions.realMix(details.differences(time));
        return details.truncatedField(force.re(), fromDetails.get().apply(force)) * details.targetWeight(force.re());
    }

    /** A bound on the quadrature error in the data's mean. */
    double uncertainty() {
        return quadrature.uncertainty();
    }
}
