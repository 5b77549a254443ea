package org.helmfree.mfs.internal.outline;

import org.helmfree.geometry.Points;
import org.helmfree.mfs.Sites;
import org.helmfree.solver.Boundary;

/** Collects points of outlines, to be made into boundary nodes. */
final class NodeList {
    private final DoubleList x = new DoubleList();
    private final DoubleList y = new DoubleList();
    private final DoubleList nx = new DoubleList();
    private final DoubleList ny = new DoubleList();
    private final DoubleList weights = new DoubleList();
    private final DoubleList conditions = new DoubleList();
    private final DoubleList cells = new DoubleList();

    /** Adds the point of an arc at a distance along its loop, with a weight in units of that distance. */
    void add(ArcLengthLoop loop, int arc, double distance, double weight, int cell) {
        OutlinePoint point = loop.at(arc, distance);
        x.add(point.x());
        y.add(point.y());
        nx.add(point.nx());
        ny.add(point.ny());
        weights.add(weight * point.stretch());
        conditions.add(loop.arc(arc).condition());
        cells.add(cell);
    }

    Sites on(Boundary boundary) {
        Points points = Points.ofAxes(x.toArray(), y.toArray());
        Points normals = Points.ofAxes(nx.toArray(), ny.toArray());
        return new Sites(
                boundary.nodes(points, normals, weights.toArray(), conditions.toIntArray()), cells.toIntArray());
    }
}
