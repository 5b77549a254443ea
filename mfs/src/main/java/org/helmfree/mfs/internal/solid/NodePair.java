package org.helmfree.mfs.internal.solid;

import org.helmfree.internal.topology.PatchPoint;

/**
 * One cell of a layout: a node, and a check beside it.
 *
 * @param spacing the distance between the face's own sources there
 * @param area about the area that it stands for
 * @param edge the index of the singular edge that placed it, or {@link #NO_EDGE} if a face's lattice did
 */
record NodePair(PatchPoint node, PatchPoint check, double spacing, double area, int edge) {
    static final int NO_EDGE = -1;
}
