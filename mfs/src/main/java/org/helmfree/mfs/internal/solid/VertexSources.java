package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.Vector3;

/** Point sources that crowd towards the vertices, where edges end and the strengths along them are not smooth. */
final class VertexSources {
    /** Each is this many times nearer than the one before. Empirical, as is the clearance that each must have. */
    private static final double RATIO = 1.6;

    /** A vertex, with the sum of its edges' bisectors and the plan of the edge whose sheets are narrowest. */
    private record Tip(Vector3 position, Vector3 away, EdgeSourcePlan plan) {
        Tip join(Tip other) {
            return new Tip(position, away.plus(1, other.away), other.plan.width() < plan.width() ? other.plan : plan);
        }
    }

    private VertexSources() {}

    static List<Vector3> of(Solid solid, List<EdgeSourcePlan> plans) {
        Map<Integer, Tip> tips = new LinkedHashMap<>();
        for (EdgeSourcePlan plan : plans) {
            List<Integer> ends = plan.edge().topology().ends();
            for (int end = 0; end < ends.size(); end++) {
                PatchPoint point = plan.edge().rim().at(end);
                tips.merge(ends.get(end), new Tip(point.position(), plan.edge().bisector(point), plan), Tip::join);
            }
        }
        List<Vector3> sources = new ArrayList<>();
        for (Tip tip : tips.values()) {
            EdgeSourcePlan plan = tip.plan();
            // Polynomials of degree n resolve about 1/n² of an edge at its ends.
            double nearest = plan.edge().length() / (2 * plan.modes() * plan.modes());
            for (double distance = plan.width(); distance > nearest; distance /= RATIO) {
                Vector3 source = tip.position().plus(distance, tip.away().unit());
                if (solid.clearance(source) > distance / 3) {
                    sources.add(source);
                }
            }
        }
        return sources;
    }
}
