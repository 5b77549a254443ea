package org.helmfree.mfs.internal.automatic;

import java.util.Optional;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.mfs.AutomaticLayout;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.internal.outline.OutlineLayout;

/** Offers the layout that suits every 2D problem. */
public final class OutlineProvider extends BuiltInProvider implements AutomaticLayout {

    public OutlineProvider() {
        super("outline", 10, "in 2D, rows of sources along the walls and dipoles at the corners");
    }

    @Override
    public Optional<Layout> start(LayoutRequest request) {
        return request.task().domain().dimension() == 2
                ? Optional.of(OutlineLayout.start(request, false))
                : Optional.empty();
    }
}
