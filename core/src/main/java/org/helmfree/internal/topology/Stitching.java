package org.helmfree.internal.topology;

import static org.helmfree.internal.topology.SolidTopology.SAME;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.BoxTree;

/**
 * Finds which sides of a closed surface's faces coincide. Faces need not conform: a side is cut wherever another ends
 * on it. Each search is through a tree of bounding boxes.
 */
final class Stitching {
    private record Entry(int index, Bounds bounds) implements BoxTree.Item {}

    private final List<Rim> sides = new ArrayList<>();
    private final List<Vector3> vertices = new ArrayList<>();
    private final BoxTree<Entry> vertexTree;

    Stitching(List<SolidTopology.Face> faces) {
        List<Vector3> ends = new ArrayList<>();
        for (SolidTopology.Face face : faces) {
            for (Rim side : Rim.of(face)) {
                if (side.length() > SAME) {
                    sides.add(side);
                    for (int end = 0; end < 2 && !side.closed(); end++) {
                        ends.add(side.at(end).position());
                    }
                }
            }
        }
        BoxTree<Entry> endTree = treeOf(ends);
        boolean[] merged = new boolean[ends.size()];
        for (int i = 0; i < merged.length; i++) {
            if (!merged[i]) {
                vertices.add(ends.get(i));
                for (int j : meeting(endTree, box(ends.get(i)))) {
                    merged[j] |= ends.get(j).distance(ends.get(i)) < SAME;
                }
            }
        }
        vertexTree = treeOf(vertices);
    }

    /** The distinct ends of the sides. */
    List<Vector3> vertices() {
        return vertices;
    }

    /** The index of the vertex at the end of a rim. */
    int vertexAt(PatchPoint end) {
        return meeting(vertexTree, box(end.position())).first();
    }

    /** The rims that coincide, two by two. */
    List<List<Rim>> pairs() {
        List<Rim> rims = new ArrayList<>();
        for (Rim side : sides) {
            cut(side, rims);
        }
        List<Entry> entries = new ArrayList<>();
        for (Rim rim : rims) {
            entries.add(new Entry(entries.size(), box(rim)));
        }
        BoxTree<Entry> tree = new BoxTree<>(entries);
        List<List<Rim>> pairs = new ArrayList<>();
        boolean[] paired = new boolean[rims.size()];
        for (int i = 0; i < rims.size(); i++) {
            Vector3 middle = rims.get(i).at(0.5).position();
            for (int j : meeting(tree, box(middle))) {
                if (j > i && !paired[i] && !paired[j] && rims.get(j).distance(middle) < SAME) {
                    paired[i] = true;
                    paired[j] = true;
                    pairs.add(List.of(rims.get(i), rims.get(j)));
                }
            }
        }
        return pairs;
    }

    /** Adds the stretches of a side between the vertices on it. */
    private void cut(Rim side, List<Rim> rims) {
        List<Double> cuts = new ArrayList<>(side.closed() ? List.of() : List.of(0.0, 1.0));
        for (int index : meeting(vertexTree, box(side))) {
            Vector3 vertex = vertices.get(index);
            double t = side.nearest(vertex);
            if (side.at(t).position().distance(vertex) < SAME && (side.closed() || (t > SAME && t < 1 - SAME))) {
                cuts.add(t);
            }
        }
        cuts.sort(null);
        if (cuts.isEmpty()) {
            rims.add(side);
        } else if (side.closed()) {
            cuts.add(cuts.get(0) + 1);
        }
        for (int i = 1; i < cuts.size(); i++) {
            rims.add(side.part(cuts.get(i - 1), cuts.get(i)));
        }
    }

    private static BoxTree<Entry> treeOf(List<Vector3> points) {
        List<Entry> entries = new ArrayList<>();
        for (Vector3 point : points) {
            entries.add(new Entry(entries.size(), box(point)));
        }
        return new BoxTree<>(entries);
    }

    /** The indices of the entries whose boxes meet a box, in order. */
    private static SortedSet<Integer> meeting(BoxTree<Entry> tree, Bounds box) {
        SortedSet<Integer> indices = new TreeSet<>();
        for (Entry entry : tree.meeting(box)) {
            indices.add(entry.index());
        }
        return indices;
    }

    private static Bounds box(Vector3 point) {
        return new Bounds().add(point.x(), point.y(), point.z()).widened(SAME);
    }

    /** The box of a rim's samples, widened by their mean distance to hold what lies between them. */
    private static Bounds box(Rim rim) {
        Bounds box = new Bounds();
        for (int i = 0; i <= Rim.INTERVALS; i++) {
            box.add(box(rim.at((double) i / Rim.INTERVALS).position()));
        }
        return box.widened(rim.length() / Rim.INTERVALS);
    }
}
