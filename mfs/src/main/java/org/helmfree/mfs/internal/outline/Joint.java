package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;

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
    /** Sources and curvature leave a term r²·log r, however smooth the corner's own solutions are. */
    private static final double SMOOTHEST = 2;

    /** More would weight the rows beside a corner so lightly that the fit there went wild. */
    private static final double MOST_SHIELDING = 1.5;

    /** A turn, or a relative jump in the data, that rounding can explain. */
    private static final double NOTHING = 1e-7;

    /** The strength of a joint at which only curvature, or a higher derivative of the data, may change. */
    private static final double FAINT = 0.1;

    /** How far from the joint the conditions on either side are read, as a share of the arc. */
    private static final double ASIDE = 1e-10;

    /** Where on each arc the data's size is read, since they may vanish at every joint, and at its middle too. */
    private static final double ALONG = 0.382;

    static List<Joint> of(ArcLengthLoop loop, LayoutRequest request) {
        int count = loop.arcs();
        Boundary boundary = request.task().boundary();
        BoundaryNodes nodes = readings(loop, boundary);
        Vector values = nodes.values(request.lastTime());
        double largest = values.maxAbs();
        List<Joint> joints = new ArrayList<>();
        for (int arc = 0; arc < count; arc++) {
            OutlinePoint before = loop.at(arc - 1, loop.start(arc));
            OutlinePoint after = loop.at(arc, loop.start(arc));
            double turn = Math.atan2(
                    before.nx() * after.ny() - before.ny() * after.nx(),
                    before.nx() * after.nx() + before.ny() * after.ny());
            double[] jet = loop.jet(arc, 0);
            OutlinePoint point = new OutlinePoint(jet[0], jet[1], before.nx(), before.ny(), 1).turned(turn / 2);
            int ending = loop.arc(arc - 1).condition();
            int starting = loop.arc(arc).condition();
            boolean changes = ending != starting;
            boolean moves = changes
                    && (boundary.values().get(ending).dependsOnTime()
                            || boundary.values().get(starting).dependsOnTime());
            boolean jumps = (moves && request.task().equation().evolves()) || jumps(nodes, values, largest, 2 * arc);
            int pinned = (nodes.b().abs(2 * arc) == 0 ? 1 : 0) + (nodes.b().abs(2 * arc + 1) == 0 ? 1 : 0);
            boolean straight = loop.arc(arc - 1).curve().isStraight()
                    && loop.arc(arc).curve().isStraight();
            double strength = changes || (jumps && (pinned == 2 || Math.abs(turn) < NOTHING))
                    ? 1
                    : Math.abs(turn) > NOTHING
                            ? Math.min(1, Math.abs(turn))
                            : count == 1 ? 0 : straight ? NOTHING : FAINT;
            double power = Math.PI / (Math.PI - turn) / (pinned == 1 ? 2 : 1);
            double exponent = pinned == 2 && jumps ? 0 : strength == FAINT ? SMOOTHEST : Math.min(SMOOTHEST, power);
            double shielding = pinned == 0 ? 0 : Math.min(MOST_SHIELDING, power);
            joints.add(new Joint(arc, point, turn, exponent, shielding, strength, endsFlux(loop, arc, request)));
        }
        return joints;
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

    private static boolean endsFlux(ArcLengthLoop loop, int arc, LayoutRequest request) {
        for (String part : request.targets().fluxes()) {
            String name = part.toLowerCase(Locale.ROOT);
            if (loop.arc(arc - 1).names().contains(name)
                    != loop.arc(arc).names().contains(name)) {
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
