package org.helmfree.mfs;

import org.helmfree.solver.BoundaryNodes;

/** Boundary nodes, each in one of a layout's cells. Experimental. */
public final class Sites {
    private final BoundaryNodes nodes;
    private final int[] cells;

    /** The nodes, with the index of each one's cell. */
    public Sites(BoundaryNodes nodes, int[] cells) {
        this.nodes = nodes;
        this.cells = cells;
    }

    /** The nodes. */
    public BoundaryNodes nodes() {
        return nodes;
    }

    /** The cell of a node. */
    public int cell(int node) {
        return cells[node];
    }

    /** The number of nodes. */
    public int size() {
        return cells.length;
    }
}
