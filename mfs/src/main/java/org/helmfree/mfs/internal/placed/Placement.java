package org.helmfree.mfs.internal.placed;

import java.util.Optional;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.SourceLayout;
import org.helmfree.mfs.Sources;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.spi.Settings;

/**
 * Sources where the user wants them: by a named layout, or evenly off the boundary if only their number, or a square
 * system, is asked for.
 *
 * @param request what the layout is for
 * @param named the user's layout, if any
 * @param square whether there are as many nodes as sources
 */
public record Placement(LayoutRequest request, Optional<Configured<SourceLayout>> named, boolean square) {
    /** Evenly spaced sources stand this many spacings off the boundary, in 2D and 3D, where there is room. */
    private static final double[] SPACINGS_OFF = {4, 3};

    private static final double LEAST_CLEARANCE = 0.7;
    private static final int MOST_PULLS = 100;

    /** The first layout; none if the automatic one is wanted. */
    public static Optional<Layout> start(
            LayoutRequest request, Optional<Configured<SourceLayout>> named, boolean square) {
        Placement placement = new Placement(request, named, square);
        int count = placement.pinnedCount().orElse(placement.firstCount());
        boolean automatic = !square
                && placement.pinnedCount().isEmpty()
                && placement.byLayout(count).isEmpty();
        return automatic ? Optional.empty() : Optional.of(new PlacedLayout(placement, count));
    }

    Optional<Integer> pinnedCount() {
        return settings().find(SourceLayout.COUNT);
    }

    private Settings settings() {
        return named.isPresent() ? named.get().settings() : Settings.DEFAULTS;
    }

    /** Enough for the harmonics of a circle or sphere around the domain, up to the degree that waves reach. */
    private int firstCount() {
        Domain domain = request.task().domain();
        double degree = 4 + request.oscillation() * domain.size() / 2 - Math.log(request.tolerance()) / 2;
        return (int) (domain.dimension() == 2 ? 2 * degree : degree * degree);
    }

    String name() {
        return named.isPresent() ? named.get().provider().name() : "offset";
    }

    private Optional<Points> byLayout(int count) {
        return named.isEmpty()
                ? Optional.empty()
                : named.get().provider().sources(request.task().userDomain(), settings(), count);
    }

    /** The sources, in the frame. */
    Sources sources(int count) {
        Task task = request.task();
        Optional<Points> given = byLayout(count);
        if (given.isEmpty()) {
            return offBoundary(count);
        }
        Points points = given.get();
        if (points.dimension() != task.domain().dimension()) {
            throw settings()
                    .refuse(
                            "the layout " + name() + " is for " + points.dimension()
                                    + "D, but the domain's dimension is "
                                    + task.domain().dimension(),
                            "name another, or remove sources to let the solver choose");
        }
        Points framed = task.frame().enter(points);
        for (int i = 0; i < framed.size(); i++) {
            if (!Double.isFinite(Vector.of(framed.get(i)).maxAbs())) {
                throw settings()
                        .refuse("the layout " + name() + " gives a source that is not finite", "check its radius");
            }
        }
        double[] clearances = task.domain().signedDistance(framed);
        for (int i = 0; i < clearances.length; i++) {
            if (!(clearances[i] > 1e-9 * task.domain().size())) {
                throw settings()
                        .refuse(
                                "the source at " + Notation.format(points.get(i)) + " is inside the domain",
                                "move the sources outside it, or remove sources to let the solver choose");
            }
        }
        return new Sources(framed, clearances);
    }

    private Sources offBoundary(int count) {
        Domain domain = request.task().domain();
        BoundaryNodes feet = EvenNodes.exactly(request.task(), count);
        double[] offsets = new double[count];
        for (int i = 0; i < count; i++) {
            double spacing = Math.pow(feet.weights()[i], 1.0 / (domain.dimension() - 1));
            offsets[i] = Math.min(domain.size(), SPACINGS_OFF[domain.dimension() - 2] * spacing);
        }
        for (int pull = 0; ; pull++) {
            double[][] axes = new double[domain.dimension()][count];
            for (int axis = 0; axis < axes.length; axis++) {
                for (int i = 0; i < count; i++) {
                    axes[axis][i] = feet.points().axis(axis)[i]
                            + offsets[i] * feet.normals().axis(axis)[i];
                }
            }
            double[] clearances = domain.signedDistance(Points.ofAxes(axes));
            boolean clear = true;
            for (int i = 0; i < count; i++) {
                if (clearances[i] < LEAST_CLEARANCE * offsets[i]) {
                    offsets[i] *= LEAST_CLEARANCE;
                    clear = false;
                }
            }
            if (clear || pull == MOST_PULLS) {
                return new Sources(Points.ofAxes(axes), clearances);
            }
        }
    }
}
