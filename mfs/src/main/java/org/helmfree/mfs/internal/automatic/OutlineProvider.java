package org.helmfree.mfs.internal.automatic;

import java.util.Optional;
import org.helmfree.mfs.AutomaticLayout;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.internal.outline.OutlineLayout;

/** Offers the layout that suits every 2D problem. */
public final class OutlineProvider implements AutomaticLayout {

    @Override
    public String name() {
        return "outline";
    }

    @Override
    public String help() {
        return "in 2D, rows of sources along the walls and dipoles at the corners";
    }

    @Override
    public int priority() {
        return 10;
    }

    @Override
    public Optional<Layout> start(LayoutRequest request) {
        return request.task().domain().dimension() == 2
                ? Optional.of(OutlineLayout.start(request, false))
                : Optional.empty();
    }
}
