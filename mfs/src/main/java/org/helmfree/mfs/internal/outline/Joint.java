package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.helmfree.Data;
import org.helmfree.internal.resolvent.Sharing;
import org.helmfree.internal.topology.PlaneTopology.Corner;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;

/**
 * Where one arc of an outline ends and the next begins, and how singular a solution is likely to be there.
 *
 * @param arc the arc that begins here
 * @param point the point, with the direction that halves the angle outside
 * @param turn the change of direction: positive at a convex corner
 * @param exponent the solution's singular part is expected to shrink like the distance to this power
 * @param shielding a residual's effect on distant points shrinks like its distance from here to this power
 * @param strength the expected size of the singular part, from 0 to 1
 * @param endsFlux whether a part whose flux is wanted ends here
 */
record Joint(
        int arc,
        OutlinePoint point,
        double turn,
        double exponent,
        double shielding,
        double strength,
        boolean endsFlux) {
    // These constants are empirical, except the first.

    /** Sources and curvature leave a term r²·log r, however smooth the corner's own solutions are. */
    private static final double SMOOTHEST = 2;

    /** More would weight the rows beside a corner so lightly that they no longer bounded the fit there. */
    private static final double MOST_SHIELDING = 1.5;

    /** A turn, or a relative jump in the data, that rounding can explain. */
    private static final double NOTHING = 1e-7;

    /** The strength of a joint at which only curvature, or a higher derivative of the data, may change. */
    private static final double FAINT = 0.1;

    /** How far from the joint the conditions on either side are read, as a share of the arc. */
    private static final double ASIDE = 1e-10;

    /** Where on each arc the data's size is read, since they may vanish at every joint, and at its middle too. */
    private static final double ALONG = 0.382;

    static List<Joint> of(ArcLengthLoop loop, List<Corner> corners, LayoutRequest request) {
        BoundaryNodes nodes = readings(loop, request.task().boundary());
        Vector values = nodes.values(request.lastTime());
        double largest = values.maxAbs();
        List<Joint> joints = new ArrayList<>();
        for (int arc = 0; arc < corners.size(); arc++) {
            Corner corner = corners.get(arc);
            OutlinePoint before = loop.at(arc - 1, loop.start(arc));
            OutlinePoint point = new OutlinePoint(
                            corner.vertex().x(), corner.vertex().y(), before.nx(), before.ny(), 1)
                    .turned(corner.turn() / 2);
            boolean jumps = mayJumpUnseen(corner, request.task()) || jumps(nodes, values, largest, 2 * arc);
            double strength = strength(corner, jumps, corners.size() == 1);
            int dirichlet = corner.wedge().dirichletWalls();
            double power = corner.vertex().exponent();
            double exponent = dirichlet == 2 && jumps ? 0 : strength == FAINT ? SMOOTHEST : Math.min(SMOOTHEST, power);
            double shielding = dirichlet == 0 ? 0 : Math.min(MOST_SHIELDING, power);
            joints.add(new Joint(arc, point, corner.turn(), exponent, shielding, strength, endsFlux(corner, request)));
        }
        return joints;
    }

    private static double strength(Corner corner, boolean jumps, boolean alone) {
        Boundary.Arc before = corner.before().arc();
        Boundary.Arc after = corner.after().arc();
        double turn = Math.abs(corner.turn());
        if (before.condition() != after.condition()
                || (jumps && (corner.wedge().dirichletWalls() == 2 || turn < NOTHING))) {
            return 1;
        }
        if (turn > NOTHING) {
            return Math.min(1, turn);
        }
        return alone ? 0 : before.curve().isStraight() && after.curve().isStraight() ? NOTHING : FAINT;
    }

    /** Two conditions that agree at the last time may differ before it, and those of a prepared problem later. */
    private static boolean mayJumpUnseen(Corner corner, Task task) {
        int before = corner.before().arc().condition();
        int after = corner.after().arc().condition();
        List<Data> values = task.boundary().values();
        boolean inTime = task.equation().evolves()
                && (values.get(before).dependsOnTime() || values.get(after).dependsOnTime());
        return before != after && (inTime || Sharing.prepares(task));
    }

    /** The conditions just before and just after each joint, in pairs, and then some way along each arc. */
    private static BoundaryNodes readings(ArcLengthLoop loop, Boundary boundary) {
        NodeList readings = new NodeList();
        for (int i = 0; i < 2 * loop.arcs(); i++) {
            int arc = i / 2 - 1 + i % 2;
            double aside = Math.max(ASIDE * loop.length(arc), 16 * Math.ulp(loop.length()));
            readings.add(loop, arc, loop.start(i / 2) + (i % 2 == 0 ? -aside : aside), 0, 0);
        }
        for (int arc = 0; arc < loop.arcs(); arc++) {
            readings.add(loop, arc, loop.start(arc) + ALONG * loop.length(arc), 0, 0);
        }
        return readings.on(boundary).nodes();
    }

    private static boolean jumps(BoundaryNodes nodes, Vector values, double largest, int before) {
        Complex first =
                values.get(before).times(nodes.a().abs(before + 1) + nodes.b().abs(before + 1));
        Complex second =
                values.get(before + 1).times(nodes.a().abs(before) + nodes.b().abs(before));
        double scale = nodes.a().abs(before) + nodes.b().abs(before);
        return first.minus(second).abs() > NOTHING * Math.max(largest, Double.MIN_NORMAL) * scale;
    }

    private static boolean endsFlux(Corner corner, LayoutRequest request) {
        for (String part : request.targets().fluxes()) {
            String name = part.toLowerCase(Locale.ROOT);
            if (corner.before().arc().names().contains(name)
                    != corner.after().arc().names().contains(name)) {
                return true;
            }
        }
        return false;
    }

    /** The angle outside the domain. */
    double opening() {
        return Math.PI + turn;
    }
}
