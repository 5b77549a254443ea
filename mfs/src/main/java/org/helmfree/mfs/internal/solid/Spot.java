package org.helmfree.mfs.internal.solid;

import org.helmfree.geometry.Patch;

/** A point of a patch, with the derivatives there. */
record Spot(double u, double v, Vector3 position, Vector3 alongU, Vector3 alongV) {
    /** A periodic parameter is carried round; others stop at the edge. */
    static Spot on(Patch patch, double u, double v) {
        double withinU = Math.max(0, Math.min(1, u));
        double withinV = patch.topology() == Patch.Topology.RECTANGLE ? Math.max(0, Math.min(1, v)) : v - Math.floor(v);
        double[] out = new double[9];
        patch.at(withinU, withinV, out);
        return new Spot(withinU, withinV, Vector3.of(out, 0), Vector3.of(out, 3), Vector3.of(out, 6));
    }

    /** The unit normal, out of the domain. */
    Vector3 normal() {
        return alongU.cross(alongV).unit();
    }

    /** The area of a unit of both parameters. */
    double stretch() {
        return alongU.cross(alongV).length();
    }
}
