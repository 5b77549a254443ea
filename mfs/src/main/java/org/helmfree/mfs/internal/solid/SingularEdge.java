package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.helmfree.geometry.Points;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.Rim;
import org.helmfree.internal.topology.SolidTopology;
import org.helmfree.internal.topology.Vector3;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Targets;

/** An edge along which a solution may be singular: its faces meet at an angle, or the condition or its data change. */
final class SingularEdge {
    /** Faces that meet within this angle of π are flat. */
    private static final double FLAT = 1e-5;

    /** Data are compared across the edge at these places along it, and their slopes are taken over this step. */
    private static final double[] PLACES = {0.5, 0.17, 0.79};

    private static final double STEP = 1e-5;

    /** Data kink if their slope changes by this share of itself, plus this share of their value. */
    private static final double KINK = 0.01;

    /** An estimate for the whole field leaves out this many margins round an edge: 3D edges cost more than corners. */
    private static final double MARGINS = 20;

    /** The distance to the targets is not worth knowing beyond this share of the domain's size. */
    private static final double FAR = 0.15;

    private static final int MOST_TARGETS = 64;

    /** Sources and curvature leave a term r²·log r, however large the wedge's own exponent is. */
    private static final double SMOOTHEST = 2;

    /** Powers are rounded to multiples of the inverse of this, so that nearly equal ones make one column. */
    private static final double DISTINCT = 60;

    private final SolidTopology.Edge edge;
    private final double length;
    private final boolean curved;
    private final double targetDistance;

    /** The largest |a/b| on its faces that are not Dirichlet. */
    private double robin;

    /** Whether the data jump across it, and whether the coefficients jump or the data kink. */
    private boolean jumps;

    private boolean changes;

    private SingularEdge(SolidTopology.Edge edge, LayoutRequest request) {
        this.edge = edge;
        Rim one = rim();
        Rim other = edge.rims().get(1);
        length = one.length();
        curved = length > one.at(0).position().distance(one.at(1).position()) + SolidTopology.SAME;
        targetDistance = targetDistance(one, request);
        Boundary boundary = request.task().boundary();
        for (double t : PLACES) {
            compare(
                    beside(one, t, boundary),
                    beside(other, other.nearest(one.at(t).position()), boundary));
        }
    }

    /** Those edges of a topology that are singular. */
    static List<SingularEdge> among(SolidTopology topology, LayoutRequest request) {
        List<SingularEdge> singular = new ArrayList<>();
        for (SolidTopology.Edge candidate : topology.edges()) {
            SingularEdge edge = new SingularEdge(candidate, request);
            if (edge.jumps || edge.changes || !(Math.abs(edge.angle() - Math.PI) < FLAT)) {
                singular.add(edge);
            }
        }
        return singular;
    }

    /** Two nodes on a face: one all but on its rim, and one a step from that. */
    private static BoundaryNodes beside(Rim rim, double t, Boundary boundary) {
        return rim.face().nodes(boundary, rim.inside(t, SolidTopology.ASIDE), rim.squarelyInside(t, STEP));
    }

    private void compare(BoundaryNodes first, BoundaryNodes second) {
        robin = Math.max(robin, Math.max(robin(first), robin(second)));
        Vector values = first.values(1);
        Vector others = second.values(1);
        jumps |= first.conditions()[0] != second.conditions()[0] || differ(values, others);
        changes |= differ(first.a(), second.a()) || differ(first.b(), second.b()) || kinks(values, others);
    }

    private static double robin(BoundaryNodes nodes) {
        return nodes.b().abs(0) == 0 ? 0 : nodes.a().abs(0) / nodes.b().abs(0);
    }

    double robin() {
        return robin;
    }

    /** Whether values differ by more than they change over a step. */
    private static boolean differ(Vector one, Vector other) {
        return one.minus(other).abs(0) > rise(one).abs() + rise(other).abs() + SolidTopology.SAME * one.abs(0);
    }

    /** Whether values that run on across a flat join change their slope there. */
    private static boolean kinks(Vector one, Vector other) {
        return rise(one).plus(rise(other)).abs() > KINK * rise(one).abs() + KINK * STEP * one.abs(0);
    }

    private static Complex rise(Vector values) {
        return values.get(1).minus(values.get(0));
    }

    private static double targetDistance(Rim rim, LayoutRequest request) {
        double size = request.task().domain().size();
        double margin = MARGINS * Targets.MARGIN * size;
        Points targets = request.targets().points();
        double least = request.targets().everywhere() || targets.size() > MOST_TARGETS ? margin : FAR * size;
        for (int i = 0; i < targets.size(); i += 1 + targets.size() / (MOST_TARGETS * MOST_TARGETS)) {
            least = Math.min(least, Math.max(Targets.MARGIN * size, rim.distance(Vector3.of(targets.get(i), 0))));
        }
        return least;
    }

    /** Its rims, its ends and its wedge. */
    SolidTopology.Edge topology() {
        return edge;
    }

    /** The rim whose parameter runs along its sources. */
    Rim rim() {
        return edge.rims().get(0);
    }

    double length() {
        return length;
    }

    boolean isClosed() {
        return rim().closed();
    }

    /** The dihedral angle, through the domain. */
    double angle() {
        return edge.wedge().angle();
    }

    /** From 0 for the edge of a box seen from inside, to 1 for the same seen from outside. */
    double openness() {
        return Math.max(0, angle() / Math.PI - 0.5);
    }

    /** Whether another is this edge, under data that jump across it only if these do. */
    boolean covers(SingularEdge other) {
        return edge.equals(other.edge) && (jumps || !other.jumps);
    }

    /** Whether u itself may jump. */
    boolean valueJumps() {
        return jumps && edge.wedge().dirichletWalls() == 2;
    }

    /** Whether data of one kind may jump: values of u, or fluxes. */
    boolean likeDataJump() {
        return jumps && edge.wedge().dirichletWalls() != 1;
    }

    /** The unit vector at a point of {@link #rim} that halves the angle outside the domain. */
    Vector3 bisector(PatchPoint point) {
        return point.normal().times(Math.sin(angle() / 2)).plus(Math.cos(angle() / 2), rim().outward(point));
    }

    /** The distance from the faces of a point on the bisector, for each unit of its distance from the edge. */
    double clearanceRate() {
        return angle() > Math.PI ? Math.sin(angle() / 2) : 1;
    }

    /**
     * The share of a residual at this distance from the edge that reaches the targets. Beside a Dirichlet face the
     * Green's function vanishes like the distance to the wedge's exponent.
     */
    double targetWeight(double distance) {
        double power = edge.wedge().dirichletWalls() == 0 ? 0 : exponent();
        return Math.pow(Math.min(1, distance / targetDistance), power);
    }

    private double exponent() {
        return Math.min(SMOOTHEST, edge.wedge().exponent());
    }

    /**
     * The lowest powers kλ + j of the distance in a solution's expansion, where λ is the exponent. Odd j come from
     * curvature, Robin terms and jumps, and k = 0 from a jump of u.
     */
    double[] powers(int count) {
        int step = curved || robin > 0 || valueJumps() || exponent() >= 1 ? 1 : 2;
        TreeSet<Long> powers = new TreeSet<>();
        for (int k = valueJumps() ? 0 : 1; k <= count; k++) {
            for (int j = 0; j <= count; j += step) {
                powers.add(Math.round(DISTINCT * (k * exponent() + j)));
            }
        }
        return powers.stream().limit(count).mapToDouble(p -> p / DISTINCT).toArray();
    }
}
