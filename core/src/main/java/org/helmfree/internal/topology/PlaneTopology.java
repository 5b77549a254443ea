package org.helmfree.internal.topology;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Points;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.plane.Curves;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Arc;

/** The edges and vertices of a 2D partition, built in time proportional to their number. */
public final class PlaneTopology {
    /** An arc, with its condition, and the regions on its two sides. */
    public record Edge(Arc arc, int left, int right) {}

    /**
     * A point at which edges end. A smooth closed edge has one too, where its ends meet.
     *
     * @param exponent near it, a solution's singular part is of the order of the distance to this power
     */
    public record Vertex(double x, double y, List<Edge> edges, double exponent) {}

    /**
     * A vertex as one region sees it, between the edge on which its outline arrives and that on which it leaves.
     *
     * @param turn the outline's change of direction, π less the wedge's angle: positive at a convex corner
     */
    public record Corner(Vertex vertex, Edge before, Edge after, double turn, Wedge wedge) {}

    /** A condition is read this far from a vertex, as a share of the arc, since a coefficient may jump there. */
    private static final double ASIDE = 1e-10;

    /** And at least this far in the frame, which is well above the rounding of a position. */
    private static final double LEAST_ASIDE = 1e-14;

    private final List<List<Corner>> loops = new ArrayList<>();

    PlaneTopology(Boundary boundary) {
        for (List<Arc> arcs : boundary.loops()) {
            loops.add(corners(arcs, boundary));
        }
    }

    /** The corners of one of {@link Boundary#loops}. Each has the index of the arc that starts at it. */
    public List<Corner> corners(int loop) {
        return loops.get(loop);
    }

    private static List<Corner> corners(List<Arc> arcs, Boundary boundary) {
        List<Edge> edges = new ArrayList<>();
        for (Arc arc : arcs) {
            edges.add(new Edge(arc, Partition.DOMAIN, Partition.OUTSIDE));
        }
        Vector b = slopeCoefficients(arcs, boundary);
        List<Corner> corners = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            int last = Math.floorMod(i - 1, edges.size());
            Edge before = edges.get(last);
            Edge after = edges.get(i);
            double[] start = unitJet(after.arc().curve(), 0);
            double turn = Curves.turn(unitJet(before.arc().curve(), 1), start);
            Wedge wedge = new Wedge(Math.PI - turn, (b.abs(2 * last + 1) == 0 ? 1 : 0) + (b.abs(2 * i) == 0 ? 1 : 0));
            Vertex vertex = new Vertex(start[0], start[1], List.of(before, after), wedge.exponent());
            corners.add(new Corner(vertex, before, after, turn, wedge));
        }
        return List.copyOf(corners);
    }

    /** The coefficient of ∂u/∂n just inside the start and the end of each arc in turn. */
    private static Vector slopeCoefficients(List<Arc> arcs, Boundary boundary) {
        int[] conditions = new int[2 * arcs.size()];
        double[][] points = new double[2][conditions.length];
        double[][] normals = new double[2][conditions.length];
        for (int i = 0; i < conditions.length; i++) {
            Curve curve = arcs.get(i / 2).curve();
            double[] middle = Curves.at(curve, 0.5);
            double aside = Math.min(0.25, Math.max(ASIDE, LEAST_ASIDE / Norms.of(middle[2], middle[3])));
            double[] jet = unitJet(curve, i % 2 == 0 ? aside : 1 - aside);
            points[0][i] = jet[0];
            points[1][i] = jet[1];
            normals[0][i] = jet[3];
            normals[1][i] = -jet[2];
            conditions[i] = arcs.get(i / 2).condition();
        }
        return boundary.nodes(Points.ofAxes(points), Points.ofAxes(normals), new double[conditions.length], conditions)
                .b();
    }

    /** The position and the unit tangent. Where the parameter comes to rest, the tangent is taken just beside it. */
    private static double[] unitJet(Curve curve, double t) {
        double[] at = Curves.at(curve, t);
        double[] moving = at[2] == 0 && at[3] == 0 ? Curves.at(curve, t < 0.5 ? t + ASIDE : t - ASIDE) : at;
        double speed = Math.max(Norms.of(moving[2], moving[3]), Double.MIN_NORMAL);
        return new double[] {at[0], at[1], moving[2] / speed, moving[3] / speed};
    }
}
