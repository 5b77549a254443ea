package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.solver.Boundary;
import org.jspecify.annotations.Nullable;

/** A 2D boundary's loops, prepared on first use and shared by every layout refined from one start. */
final class Outlines {
    private final LayoutRequest request;
    private @Nullable List<Outline> loops;

    Outlines(LayoutRequest request) {
        this.request = request;
    }

    LayoutRequest request() {
        return request;
    }

    synchronized List<Outline> loops() {
        if (loops == null) {
            List<Outline> made = new ArrayList<>();
            for (List<Boundary.Arc> arcs : request.task().boundary().loops()) {
                made.add(new Outline(arcs, request));
            }
            loops = List.copyOf(made);
        }
        return loops;
    }
}
