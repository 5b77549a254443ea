package org.helmfree.internal.topology;

import org.helmfree.solver.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * A domain as a partition into numbered regions, with the topology of the walls round them. A {@link Boundary} encloses
 * one region. The topology is built on first use, and may be shared by threads.
 */
public final class Partition {
    /** The number of the region that a boundary encloses. */
    public static final int DOMAIN = 0;

    /** Stands for a region on the side of a wall where there is none. */
    public static final int OUTSIDE = -1;

    /** A boundary that keeps its partition, so that a solve builds it once. */
    public interface Owner {
        Partition partition();
    }

    private final Boundary boundary;
    private @Nullable PlaneTopology plane;
    private @Nullable SolidTopology solid;

    /** A new partition, for an {@link Owner} to keep. */
    public Partition(Boundary boundary) {
        this.boundary = boundary;
    }

    /** The partition that a boundary keeps, or else a new one. */
    public static Partition of(Boundary boundary) {
        return boundary instanceof Owner owner ? owner.partition() : new Partition(boundary);
    }

    /** The topology in 2D. Empty in 3D. */
    public synchronized PlaneTopology plane() {
        if (plane == null) {
            plane = new PlaneTopology(boundary);
        }
        return plane;
    }

    /** The topology in 3D. Empty in 2D. */
    public synchronized SolidTopology solid() {
        if (solid == null) {
            solid = new SolidTopology(boundary);
        }
        return solid;
    }
}
