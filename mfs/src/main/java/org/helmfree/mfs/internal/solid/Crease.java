package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Targets;

/** A line along which a solution may be singular: where two faces meet at an angle, or the condition jumps. */
final class Crease {
    /** Points nearer than this, in the frame, are one point. */
    private static final double SAME = 1e-7;

    /** Data are compared across it at these places along it. */
    private static final double[] PLACES = {0.5, 0.17, 0.79};

    /** Slopes of the data are taken over this distance. */
    private static final double STEP = 1e-5;

    /** An estimate for the whole field leaves out this many margins round an edge: 3D edges cost more than corners. */
    private static final double MARGINS = 20;

    /** The distance to the targets is not worth knowing beyond this share of the domain's size. */
    private static final double FAR = 0.15;

    private static final int MOST_TARGETS = 64;

    private final List<Rim> rims;
    private final double length;
    private final Wedge wedge;
    private final boolean curved;
    private final boolean singular;
    private final double shelter;

    private Crease(Rim one, Rim other, LayoutRequest demand) {
        rims = List.of(one, other);
        length = one.length();
        Spot here = one.at(0.5);
        Vector3 intoOther =
                other.outward(other.at(other.nearest(here.position()))).times(-1);
        double angle = Math.PI + Math.atan2(intoOther.dot(here.normal()), intoOther.dot(one.outward(here)));
        curved = length > one.at(0).position().distance(one.at(1).position()) + SAME;
        int pinned = 0;
        double robin = 0;
        boolean changes = false;
        boolean jumps = false;
        for (double t : PLACES) {
            BoundaryNodes first = beside(one, t, demand.task().boundary());
            BoundaryNodes second = beside(
                    other, other.nearest(one.at(t).position()), demand.task().boundary());
            pinned = (first.b().abs(0) == 0 ? 1 : 0) + (second.b().abs(0) == 0 ? 1 : 0);
            robin = Math.max(robin, Math.max(robin(first), robin(second)));
            Vector values = first.values(1);
            Vector others = second.values(1);
            jumps |= first.conditions()[0] != second.conditions()[0] || differ(values, others);
            changes |= differ(first.a(), second.a()) || differ(first.b(), second.b()) || kinks(values, others);
        }
        wedge = new Wedge(angle, pinned, robin, jumps);
        singular = jumps || changes || !wedge.isFlat();
        shelter = shelter(one, demand);
    }

    /** Two nodes on a face: one all but on its rim, and one a step from that. */
    private static BoundaryNodes beside(Rim rim, double t, Boundary boundary) {
        Spot near = rim.inside(t, SAME / 100);
        Spot far = rim.square(t, STEP);
        Points points = Vector3.points(List.of(near.position(), far.position()));
        Points normals = Vector3.points(List.of(near.normal(), far.normal()));
        int[] conditions = boundary.conditionsAt(rim.sheet().face(), points, normals);
        return boundary.nodes(points, normals, new double[2], conditions);
    }

    private static double robin(BoundaryNodes nodes) {
        return nodes.b().abs(0) == 0 ? 0 : nodes.a().abs(0) / nodes.b().abs(0);
    }

    /** Whether values differ by more than they change over a step. */
    private static boolean differ(Vector one, Vector other) {
        double change = one.get(1).minus(one.get(0)).abs()
                + other.get(1).minus(other.get(0)).abs();
        return one.minus(other).abs(0) > change + SAME * one.abs(0);
    }

    /** Whether values that run on across a flat join change their slope there. */
    private static boolean kinks(Vector one, Vector other) {
        Complex rise = one.get(1).minus(one.get(0));
        Complex bend = rise.plus(other.get(1).minus(other.get(0)));
        return bend.abs() > 0.01 * rise.abs() + 0.01 * STEP * one.abs(0);
    }

    private static double shelter(Rim rim, LayoutRequest demand) {
        double size = demand.task().domain().size();
        double margin = MARGINS * Targets.MARGIN * size;
        Points targets = demand.targets().points();
        double shelter = demand.targets().everywhere() || targets.size() > MOST_TARGETS ? margin : FAR * size;
        for (int i = 0; i < targets.size(); i += 1 + targets.size() / (MOST_TARGETS * MOST_TARGETS)) {
            shelter = Math.min(shelter, Math.max(Targets.MARGIN * size, rim.distance(Vector3.of(targets.get(i), 0))));
        }
        return shelter;
    }

    /** The creases between the faces of one closed surface. */
    static List<Crease> between(List<FaceLattice> sheets, LayoutRequest demand) {
        List<Rim> rims = matching(sheets);
        List<Crease> creases = new ArrayList<>();
        boolean[] paired = new boolean[rims.size()];
        for (int i = 0; i < rims.size(); i++) {
            Vector3 middle = rims.get(i).at(0.5).position();
            for (int j = i + 1; j < rims.size() && !paired[i]; j++) {
                if (!paired[j] && rims.get(j).distance(middle) < SAME) {
                    paired[i] = true;
                    paired[j] = true;
                    Crease crease = new Crease(rims.get(i), rims.get(j), demand);
                    if (crease.singular) {
                        creases.add(crease);
                    }
                }
            }
        }
        return creases;
    }

    /** The faces' sides, cut wherever another ends, so that they match in pairs. */
    private static List<Rim> matching(List<FaceLattice> sheets) {
        List<Rim> sides = new ArrayList<>();
        List<Vector3> vertices = new ArrayList<>();
        for (FaceLattice sheet : sheets) {
            for (Rim side : Rim.of(sheet)) {
                if (side.length() > SAME) {
                    sides.add(side);
                    addVertices(side, vertices);
                }
            }
        }
        List<Rim> rims = new ArrayList<>();
        for (Rim side : sides) {
            List<Double> cuts = new ArrayList<>(side.closed() ? List.of() : List.of(0.0, 1.0));
            for (Vector3 vertex : vertices) {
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
        return rims;
    }

    private static void addVertices(Rim side, List<Vector3> vertices) {
        for (int end = 0; end < 2 && !side.closed(); end++) {
            Vector3 vertex = side.at(end).position();
            if (vertices.stream().noneMatch(known -> known.distance(vertex) < SAME)) {
                vertices.add(vertex);
            }
        }
    }

    /** The two faces' sides along it. */
    List<Rim> rims() {
        return rims;
    }

    double length() {
        return length;
    }

    boolean isClosed() {
        return rims.get(0).closed();
    }

    boolean isCurved() {
        return curved;
    }

    Wedge wedge() {
        return wedge;
    }

    /** The unit vector at a point of the first rim that halves the angle outside the domain. */
    Vector3 bisector(Spot spot) {
        double angle = wedge.angle();
        return spot.normal()
                .times(Math.sin(angle / 2))
                .plus(Math.cos(angle / 2), rims.get(0).outward(spot));
    }

    /** The share of a residual at this distance from it that reaches the targets. */
    double exposure(double distance) {
        return Math.pow(Math.min(1, distance / shelter), wedge.shielding());
    }
}
