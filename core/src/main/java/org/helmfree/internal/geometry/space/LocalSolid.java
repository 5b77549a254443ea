package org.helmfree.internal.geometry.space;

import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.SignedDistance;
import org.helmfree.internal.geometry.plane.Loop;

/** A solid in coordinates of its own, which a {@link Shell} puts in place. */
interface LocalSolid extends SignedDistance {
    /** Its surface, with normals pointing out. */
    List<Patch> patches();

    /** A name for each patch, or none at all. */
    default List<String> names() {
        return List.of();
    }

    Bounds bounds();

    double volume();

    /** Its cross-section at a height strictly within its bounds, scaled and then moved, if that has a closed form. */
    default Optional<Loop> section(double z, double scale, double[] origin) {
        return Optional.empty();
    }
}
