package org.helmfree.mfs.internal.automatic;

import java.util.Optional;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.mfs.AutomaticLayout;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.internal.outline.OutlineLayout;
import org.helmfree.solver.Task;

/** Offers the outline's layout, with a distant ring of sources as its {@link Layout#shortcut}. */
public final class RingProvider extends BuiltInProvider implements AutomaticLayout {
    /** Above this |λ| times the domain's size, a ring needs as many sources as the walls do. Empirical. */
    private static final double MOST_RATE = 16;

    public RingProvider() {
        super("ring", 20, "inside one 2D outline, a distant circle of sources first, and outline if that fails");
    }

    @Override
    public Optional<Layout> start(LayoutRequest request) {
        Task task = request.task();
        boolean suits = task.boundary().loops().size() == 1
                && !task.domain().isExterior()
                && request.rate() * task.domain().size() <= MOST_RATE;
        return suits ? Optional.of(OutlineLayout.start(request, true)) : Optional.empty();
    }
}
