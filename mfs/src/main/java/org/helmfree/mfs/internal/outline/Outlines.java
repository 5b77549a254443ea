package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.mfs.internal.layout.LayoutRequest;
import org.helmfree.solver.Boundary;
import org.jspecify.annotations.Nullable;

/** A 2D boundary's loops, prepared on first use and shared by every layout refined from one start. */
final class Outlines {
    private final LayoutRequest demand;
    private @Nullable List<Loop> loops;

    Outlines(LayoutRequest demand) {
        this.demand = demand;
    }

    LayoutRequest demand() {
        return demand;
    }

    synchronized List<Loop> loops() {
        if (loops == null) {
            List<Loop> made = new ArrayList<>();
            for (List<Boundary.Arc> arcs : demand.task().boundary().loops()) {
                made.add(new Loop(arcs, demand));
            }
            loops = List.copyOf(made);
        }
        return loops;
    }
}
