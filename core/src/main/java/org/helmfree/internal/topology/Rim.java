package org.helmfree.internal.topology;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Patch.Topology;
import org.helmfree.internal.topology.SolidTopology.Face;

/**
 * A stretch of one side of a face, with a parameter t from 0 to 1: an edge as that face sees it.
 *
 * @param fixesU whether u is constant along it, or else v
 * @param value that constant, 0 or 1
 * @param from the other parameter at t = 0
 * @param to the other parameter at t = 1
 * @param closed whether it is a whole ring
 */
public record Rim(Face face, boolean fixesU, double value, double from, double to, boolean closed) {
    /** It is sampled in this many intervals, within each of which it is taken to be nearly straight. */
    static final int INTERVALS = 32;

    /** Gauss–Newton steps from the nearest sample. They converge quadratically for a point on the rim. */
    private static final int STEPS = 6;

    /** Directions are taken this far inside the parameters' range, since a side may end in a pole. */
    private static final double OFF_POLE = 1e-9;

    /** A face's sides, with any that have shrunk to a point. */
    static List<Rim> of(Face face) {
        Topology topology = face.wall().patch().topology();
        List<Rim> rims = new ArrayList<>();
        for (int value = 0; value < 2; value++) {
            if (topology == Topology.RECTANGLE) {
                rims.add(new Rim(face, true, value, 0, 1, false));
                rims.add(new Rim(face, false, value, 0, 1, false));
            } else if (topology == Topology.TUBE || (topology == Topology.DISC && value == 1)) {
                rims.add(new Rim(face, true, value, 0, 1, true));
            }
        }
        return rims;
    }

    Rim part(double first, double last) {
        return new Rim(face, fixesU, value, from + first * (to - from), from + last * (to - from), false);
    }

    public PatchPoint at(double t) {
        double along = from + t * (to - from);
        return fixesU ? face.at(value, along) : face.at(Math.max(OFF_POLE, Math.min(1 - OFF_POLE, along)), value);
    }

    /** The derivative of the position in t. */
    public Vector3 tangent(PatchPoint point) {
        return (fixesU ? point.alongV() : point.alongU()).times(to - from);
    }

    private Vector3 across(PatchPoint point) {
        return (fixesU ? point.alongU() : point.alongV()).times(value == 0 ? -1 : 1);
    }

    /** The conormal: the unit vector in the face's plane that leaves the face at right angles to the rim. */
    public Vector3 outward(PatchPoint point) {
        Vector3 along = tangent(point).unit();
        return across(point).plus(-across(point).dot(along), along).unit();
    }

    /** About how far the face reaches from the rim. */
    public double depth(double t) {
        return across(at(t)).length();
    }

    /** The point of the face that is about a distance from the rim, along a line of parameters. */
    public PatchPoint inside(double t, double distance) {
        PatchPoint point = at(t);
        double step = (value == 0 ? 1 : -1) * distance / across(point).length();
        return fixesU ? face.at(point.u() + step, point.v()) : face.at(point.u(), point.v() + step);
    }

    /** The same for a very short distance, at right angles to the rim. */
    public PatchPoint squarelyInside(double t, double distance) {
        PatchPoint point = at(t);
        Vector3 step = outward(point).times(-distance / point.jacobian());
        Vector3 normal = point.normal();
        return face.at(
                point.u() + step.cross(point.alongV()).dot(normal),
                point.v() + point.alongU().cross(step).dot(normal));
    }

    /** The distance of a point of the same face, along its line of parameters. */
    public double distance(PatchPoint point) {
        double along = fixesU ? point.v() : point.u();
        along -= fixesU && face.isPeriodic() ? Math.rint(along - (from + to) / 2) : 0;
        return at(Math.max(0, Math.min(1, (along - from) / (to - from))))
                .position()
                .distance(point.position());
    }

    /** The distance of any point. */
    public double distance(Vector3 point) {
        return at(nearest(point)).position().distance(point);
    }

    /** By the midpoint rule. */
    public double length() {
        double length = 0;
        for (int i = 0; i < INTERVALS; i++) {
            length += tangent(at((i + 0.5) / INTERVALS)).length() / INTERVALS;
        }
        return length;
    }

    /** The parameter of its point nearest to any point. */
    public double nearest(Vector3 point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= INTERVALS; i++) {
            double distance = at((double) i / INTERVALS).position().distance(point);
            best = distance < least ? (double) i / INTERVALS : best;
            least = Math.min(least, distance);
        }
        for (int step = 0; step < STEPS; step++) {
            PatchPoint foot = at(best);
            Vector3 tangent = tangent(foot);
            double move = point.plus(-1, foot.position()).dot(tangent) / tangent.dot(tangent);
            best += Math.max(-1.0 / INTERVALS, Math.min(1.0 / INTERVALS, move));
            best = closed ? best - Math.floor(best) : Math.max(0, Math.min(1, best));
        }
        return best;
    }
}
