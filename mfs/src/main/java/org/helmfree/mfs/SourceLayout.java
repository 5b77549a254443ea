package org.helmfree.mfs;

import java.util.Optional;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.spi.Kind;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Settings;

/** Places the singularities of the fundamental solutions. List {@link #COUNT} among its parameters. Stable. */
public interface SourceLayout extends Provider {
    /** This kind. */
    Kind<SourceLayout> KIND = new Kind<>("layout", SourceLayout.class);

    /** The number of sources. Unless the user pins it, the solver raises it until the tolerance is met. */
    Parameter<Integer> COUNT = Parameter.integer("count", "the number of sources")
            .between(1, 20_000)
            .size();

    /**
     * {@code count} points outside the domain, in the user's coordinates. The framework refuses any that fall inside,
     * and points of the wrong dimension.
     *
     * @return none to let the framework stand the sources off the boundary, wherever the residual calls for them
     */
    Optional<Points> sources(Domain domain, Settings settings, int count);

    /**
     * A whole layout, with its own nodes and its own refinement, in place of {@link #sources}. It is asked for only if
     * the user chose this provider; an {@link AutomaticLayout} is asked otherwise. Experimental.
     *
     * @return none to have the framework make one from {@link #sources}
     */
    default Optional<Layout> start(LayoutRequest request, Settings settings) {
        return Optional.empty();
    }

    @Override
    default Kind<?> kind() {
        return KIND;
    }
}
