package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Patch.Topology;

/**
 * A stretch of one side of a face, with a parameter t from 0 to 1.
 *
 * @param fixesU whether u is constant along it, or else v
 * @param value that constant, 0 or 1
 * @param from the other parameter at t = 0
 * @param to the other parameter at t = 1
 * @param closed whether it is a whole ring
 */
record Rim(FaceLattice sheet, boolean fixesU, double value, double from, double to, boolean closed) {
    private static final int SURVEY = 32;

    /** Directions are taken this far inside the parameters' range, since a side may end in a pole. */
    private static final double OFF_POLE = 1e-9;

    /** A face's sides, with any that have shrunk to a point. */
    static List<Rim> of(FaceLattice sheet) {
        Topology topology = sheet.face().patch().topology();
        List<Rim> rims = new ArrayList<>();
        for (int value = 0; value < 2; value++) {
            if (topology == Topology.RECTANGLE) {
                rims.add(new Rim(sheet, true, value, 0, 1, false));
                rims.add(new Rim(sheet, false, value, 0, 1, false));
            } else if (topology == Topology.TUBE || (topology == Topology.DISC && value == 1)) {
                rims.add(new Rim(sheet, true, value, 0, 1, true));
            }
        }
        return rims;
    }

    Rim part(double first, double last) {
        return new Rim(sheet, fixesU, value, from + first * (to - from), from + last * (to - from), false);
    }

    Spot at(double t) {
        double along = from + t * (to - from);
        return fixesU ? sheet.at(value, along) : sheet.at(Math.max(OFF_POLE, Math.min(1 - OFF_POLE, along)), value);
    }

    /** The derivative of the position in t. */
    Vector3 tangent(Spot spot) {
        return (fixesU ? spot.alongV() : spot.alongU()).times(to - from);
    }

    private Vector3 across(Spot spot) {
        return (fixesU ? spot.alongU() : spot.alongV()).times(value == 0 ? -1 : 1);
    }

    /** The unit vector in the face's plane that leaves the face at right angles to the rim. */
    Vector3 outward(Spot spot) {
        Vector3 along = tangent(spot).unit();
        return across(spot).plus(-across(spot).dot(along), along).unit();
    }

    /** About how far the face reaches from the rim. */
    double depth(double t) {
        return across(at(t)).length();
    }

    /** The point of the face that is about a distance from the rim. */
    Spot inside(double t, double distance) {
        Spot spot = at(t);
        double step = (value == 0 ? 1 : -1) * distance / across(spot).length();
        return fixesU ? sheet.at(spot.u() + step, spot.v()) : sheet.at(spot.u(), spot.v() + step);
    }

    /** The same for a very short distance, at right angles to the rim. */
    Spot square(double t, double distance) {
        Spot spot = at(t);
        Vector3 step = outward(spot).times(-distance / spot.stretch());
        Vector3 normal = spot.normal();
        return sheet.at(
                spot.u() + step.cross(spot.alongV()).dot(normal),
                spot.v() + spot.alongU().cross(step).dot(normal));
    }

    /** The distance of a point of the same face, along its line of parameters. */
    double distance(Spot spot) {
        double along = fixesU ? spot.v() : spot.u();
        boolean periodic = fixesU && sheet.face().patch().topology() != Topology.RECTANGLE;
        along -= periodic ? Math.rint(along - (from + to) / 2) : 0;
        return at(Math.max(0, Math.min(1, (along - from) / (to - from))))
                .position()
                .distance(spot.position());
    }

    double length() {
        double length = 0;
        for (int i = 0; i < SURVEY; i++) {
            length += tangent(at((i + 0.5) / SURVEY)).length() / SURVEY;
        }
        return length;
    }

    /** The parameter of its point nearest to any point. */
    double nearest(Vector3 point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= SURVEY; i++) {
            double distance = at((double) i / SURVEY).position().distance(point);
            best = distance < least ? (double) i / SURVEY : best;
            least = Math.min(least, distance);
        }
        for (int step = 0; step < 6; step++) {
            Spot spot = at(best);
            Vector3 tangent = tangent(spot);
            double move = point.plus(-1, spot.position()).dot(tangent) / tangent.dot(tangent);
            best += Math.max(-1.0 / SURVEY, Math.min(1.0 / SURVEY, move));
            best = closed ? best - Math.floor(best) : Math.max(0, Math.min(1, best));
        }
        return best;
    }

    double distance(Vector3 point) {
        return at(nearest(point)).position().distance(point);
    }
}
