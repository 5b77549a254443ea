package org.helmfree.mfs;

import org.helmfree.solver.BoundaryNodes;

/**
 * Boundary nodes, each in one of a layout's cells. Experimental.
 *
 * @param nodes the nodes
 * @param cells the index of each one's cell
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sites(BoundaryNodes nodes, int[] cells) {
    /** The cell of a node. */
    public int cell(int node) {
        return cells[node];
    }

    /** The number of nodes. */
    public int size() {
        return cells.length;
    }
}
