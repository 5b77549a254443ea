package org.helmfree.internal.topology;

import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.space.Patches;

/** A point of a patch, with its parameters and the derivatives in them. */
public record PatchPoint(double u, double v, Vector3 position, Vector3 alongU, Vector3 alongV) {
    /** A periodic parameter is carried round; others stop at the edge. */
    public static PatchPoint on(Patch patch, double u, double v) {
        double withinU = Math.max(0, Math.min(1, u));
        double withinV = patch.topology() == Patch.Topology.RECTANGLE ? Math.max(0, Math.min(1, v)) : v - Math.floor(v);
        double[] at = Patches.at(patch, withinU, withinV);
        return new PatchPoint(withinU, withinV, Vector3.of(at, 0), Vector3.of(at, 3), Vector3.of(at, 6));
    }

    /** The unit normal, out of the domain. */
    public Vector3 normal() {
        return alongU.cross(alongV).unit();
    }

    /** The area of a unit of both parameters. */
    public double jacobian() {
        return alongU.cross(alongV).length();
    }
}
