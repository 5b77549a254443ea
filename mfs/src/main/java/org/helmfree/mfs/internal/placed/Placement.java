package org.helmfree.mfs.internal.placed;

import java.util.Optional;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.AutomaticLayout;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.SourceLayout;
import org.helmfree.mfs.Sources;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.spi.Settings;

/**
 * Turns the user's choice of sources into a first layout.
 *
 * @param request what the layout is for
 * @param name the chosen layout's
 * @param provider what gives the sources; without it, or where it gives none, they stand off the boundary
 * @param settings the chosen layout's
 */
public record Placement(LayoutRequest request, String name, Optional<SourceLayout> provider, Settings settings) {
    /** A source nearer to the domain than this share of its size counts as inside: it is within rounding of it. */
    private static final double TOUCHING = 1e-9;

    /** The first layout of the provider that the user chose, or else of {@code offset}. */
    public static Layout start(LayoutRequest request, Optional<Configured<SourceLayout>> chosen) {
        SourceLayout layout = chosen.isPresent() ? chosen.get().provider() : new OffsetLayout();
        Settings settings = chosen.isPresent() ? chosen.get().settings() : Settings.DEFAULTS;
        Optional<Layout> own = layout.start(request, settings);
        return own.isPresent()
                ? own.get()
                : new Placement(request, layout.name(), Optional.of(layout), settings).first();
    }

    /** An automatic layout, unless the sources, their number or collocation are fixed. */
    Layout first() {
        int count = settings.find(SourceLayout.COUNT).orElse(firstCount());
        if (isPinned() || request.collocation() || given(count).isPresent()) {
            return new PlacedLayout(this, count);
        }
        for (AutomaticLayout automatic : request.task().registry().automatic(AutomaticLayout.KIND)) {
            Optional<Layout> offered = automatic.start(request);
            if (offered.isPresent()) {
                return offered.get();
            }
        }
        throw settings.refuse("no automatic layout on offer suits this problem", "name one under sources");
    }

    boolean isPinned() {
        return settings.find(SourceLayout.COUNT).isPresent();
    }

    /** Enough for the harmonics of a circle or sphere around the domain, up to the degree that waves reach. */
    private int firstCount() {
        Domain domain = request.task().domain();
        double degree = 4 + request.oscillation() * domain.size() / 2 - Math.log(request.tolerance()) / 2;
        return (int) (domain.dimension() == 2 ? 2 * degree : degree * degree);
    }

    private Optional<Points> given(int count) {
        return provider.isEmpty()
                ? Optional.empty()
                : provider.get().sources(request.task().userDomain(), settings, count);
    }

    /** The sources, in the frame. */
    Sources sources(int count) {
        Task task = request.task();
        Optional<Points> given = given(count);
        if (given.isEmpty()) {
            return OffsetLayout.offBoundary(task.domain(), new EvenNodes(task).exactly(count));
        }
        Points points = given.get();
        if (points.dimension() != task.domain().dimension()) {
            throw settings.refuse(
                    "the layout " + name + " is for " + points.dimension()
                            + "D, but the domain's dimension is "
                            + task.domain().dimension(),
                    "name another, or remove sources to let the solver choose");
        }
        Points framed = task.frame().enter(points);
        for (int i = 0; i < framed.size(); i++) {
            if (!Double.isFinite(Vector.of(framed.get(i)).maxAbs())) {
                throw settings.refuse("the layout " + name + " gives a source that is not finite", "check its radius");
            }
        }
        double[] clearances = task.domain().signedDistance(framed);
        for (int i = 0; i < clearances.length; i++) {
            if (!(clearances[i] > TOUCHING * task.domain().size())) {
                throw settings.refuse(
                        "the source at " + Notation.format(points.get(i)) + " is inside the domain",
                        "move the sources outside it, or remove sources to let the solver choose");
            }
        }
        return new Sources(framed, clearances);
    }
}
