package org.helmfree.mfs;

import java.util.Optional;

/**
 * Where the sources stand, and where the boundary conditions are fitted and checked. The boundary is divided into
 * cells, each with a few nodes and a few checks: errors are measured, and refinement is asked for, cell by cell.
 * Coordinates and lengths are the frame's. Every source must lie outside the domain: a solve does not check that, and
 * no residual shows it. Immutable. Experimental.
 */
public interface Layout {
    /** The sources that give one column each. */
    Sources monopoles();

    /** The sources that give a column for each axis. */
    default Sources dipoles() {
        return Sources.none(monopoles().points().dimension());
    }

    /** Any further columns, which are not point sources. */
    default Optional<SpreadSources> spread() {
        return Optional.empty();
    }

    /** Where the conditions are fitted: about twice as many as there are columns. */
    Sites nodes();

    /** Where the fit is checked: between the nodes, and at least one in each cell. */
    Sites checks();

    /** The number of cells. */
    int cells();

    /**
     * The length over which a residual varies in a cell: about the spacing of the sources there. A residual r in ∂u/∂n
     * counts like one of r times this length in u.
     */
    double length(int cell);

    /**
     * The share, at most 1, of a residual in this cell that can reach the targets. It is below 1 only beside a corner or
     * an edge that is far from every target. It weights the cell's rows, and its residual in the estimate for the
     * whole field.
     */
    default double targetWeight(int cell) {
        return 1;
    }

    /**
     * The share, at most 1, of a residual with no mean and no trend over this cell that can reach the targets. It is
     * below 1 only where a cell spans many short edges, far from every target; its checks are then in order.
     */
    default double ripple(int cell) {
        return 1;
    }

    /** Whether the user fixed its size. */
    default boolean isPinned() {
        return false;
    }

    /**
     * A finer layout, or none if there can be none.
     *
     * @param residuals each cell's largest residual, relative to the solution's size
     * @param excess for each cell, the factor by which its residual should fall; at most 1 if it may stay
     */
    Optional<Layout> refine(double[] residuals, double[] excess);

    /** One line on the layout. */
    String describe();

    /** A much smaller layout that is worth a try if the data are very smooth. Refining it leads back to this one. */
    default Optional<Layout> shortcut() {
        return Optional.empty();
    }
}
