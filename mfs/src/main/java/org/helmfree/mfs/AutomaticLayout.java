package org.helmfree.mfs;

import java.util.Optional;
import org.helmfree.spi.Kind;
import org.helmfree.spi.Provider;

/**
 * Designs a layout where the user has fixed neither the sources, nor their number, nor collocation. The solver asks
 * these providers in order of priority, and takes the first layout offered. The built-in ones have priorities of 10 and
 * 20. Experimental.
 */
public interface AutomaticLayout extends Provider {
    /** This kind. */
    Kind<AutomaticLayout> KIND = new Kind<>("automatic-layout", AutomaticLayout.class);

    /** The first layout; none if this provider does not suit the problem. It is also asked when one is only checked. */
    Optional<Layout> start(LayoutRequest request);

    @Override
    int priority();

    @Override
    default Kind<?> kind() {
        return KIND;
    }
}
