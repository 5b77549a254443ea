package org.helmfree.mfs.internal.automatic;

import java.util.Optional;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.mfs.AutomaticLayout;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.internal.solid.SolidLayouts;

/** Offers the layout that suits every 3D problem. */
public final class SolidProvider extends BuiltInProvider implements AutomaticLayout {

    public SolidProvider() {
        super("solid", 10, "in 3D, sources off the faces and lines of sources along the edges");
    }

    @Override
    public Optional<Layout> start(LayoutRequest request) {
        return request.task().domain().dimension() == 3 ? Optional.of(SolidLayouts.start(request)) : Optional.empty();
    }
}
