package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;

/** Point sources that crowd towards the vertices, where creases end and the strengths along them are not smooth. */
final class Tips {
    private static final double SAME = 1e-6;

    /** Each is this many times nearer than the one before. */
    private static final double RATIO = 1.6;

    private record Vertex(Vector3 position, Vector3 away, EdgeSourcePlan ladder) {}

    private Tips() {}

    static List<Vector3> of(Solid solid, List<EdgeSourcePlan> ladders) {
        List<Vertex> vertices = new ArrayList<>();
        for (EdgeSourcePlan ladder : ladders) {
            for (int end = 0; end < 2 && !ladder.crease().isClosed(); end++) {
                Spot spot = ladder.crease().rims().get(0).at(end);
                add(new Vertex(spot.position(), ladder.crease().bisector(spot), ladder), vertices);
            }
        }
        List<Vector3> tips = new ArrayList<>();
        for (Vertex vertex : vertices) {
            EdgeSourcePlan ladder = vertex.ladder();
            // The strengths along a crease resolve this much at its ends.
            double nearest = ladder.crease().length() / (2 * ladder.modes() * ladder.modes());
            for (double distance = ladder.top(); distance > nearest; distance /= RATIO) {
                Vector3 tip = vertex.position().plus(distance, vertex.away().unit());
                if (solid.clearance(tip) > distance / 3) {
                    tips.add(tip);
                }
            }
        }
        return tips;
    }

    private static void add(Vertex end, List<Vertex> vertices) {
        for (int i = 0; i < vertices.size(); i++) {
            Vertex known = vertices.get(i);
            if (known.position().distance(end.position()) < SAME) {
                EdgeSourcePlan shorter = end.ladder().top() < known.ladder().top() ? end.ladder() : known.ladder();
                vertices.set(i, new Vertex(known.position(), known.away().plus(1, end.away()), shorter));
                return;
            }
        }
        vertices.add(end);
    }
}
