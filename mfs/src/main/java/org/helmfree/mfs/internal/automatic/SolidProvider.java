package org.helmfree.mfs.internal.automatic;

import java.util.Optional;
import org.helmfree.mfs.AutomaticLayout;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.internal.solid.SolidLayouts;

/** Offers the layout that suits every 3D problem. */
public final class SolidProvider implements AutomaticLayout {

    @Override
    public String name() {
        return "solid";
    }

    @Override
    public String help() {
        return "in 3D, sources off the faces and lines of sources along the edges";
    }

    @Override
    public int priority() {
        return 10;
    }

    @Override
    public Optional<Layout> start(LayoutRequest request) {
        return request.task().domain().dimension() == 3 ? Optional.of(SolidLayouts.start(request)) : Optional.empty();
    }
}
