package org.helmfree.mfs.internal.solid;

import java.util.Arrays;
import org.helmfree.geometry.Patch.Topology;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.SolidTopology;

/** A face, with golden lattices of any size on it: their points are evenly spread whatever the face's proportions. */
final class FaceLattice {
    /** (√5 − 1)/2. */
    private static final double GOLDEN = 0.6180339887498949;

    /** The area is tabulated in this many strips of u, each sampled at this many values of v. */
    private static final int STRIPS = 16;

    private static final int ACROSS = 3;

    private final SolidTopology.Face face;

    /** The area of a unit of u, and the area below u, at the ends of the strips. */
    private final double[] widths = new double[STRIPS + 1];

    private final double[] below = new double[STRIPS + 1];

    FaceLattice(SolidTopology.Face face) {
        this.face = face;
        for (int i = 0; i <= STRIPS; i++) {
            for (int j = 0; j < ACROSS; j++) {
                widths[i] += at((double) i / STRIPS, (j + 0.5) / ACROSS).jacobian() / ACROSS;
            }
            below[i] = i == 0 ? 0 : below[i - 1] + (widths[i - 1] + widths[i]) / (2 * STRIPS);
        }
    }

    SolidTopology.Face topology() {
        return face;
    }

    /** Whether it is a whole smooth shell. */
    boolean isWhole() {
        return face.wall().patch().topology() == Topology.SPHERE;
    }

    double area() {
        return below[STRIPS];
    }

    PatchPoint at(double u, double v) {
        return face.at(u, v);
    }

    /** The share of the area that lies below a value of u. */
    double share(double u) {
        double along = Math.max(0, Math.min(1, u)) * STRIPS;
        int i = Math.min(STRIPS - 1, (int) along);
        double t = along - i;
        return (below[i] + t * (widths[i] + t * (widths[i + 1] - widths[i]) / 2) / STRIPS) / area();
    }

    /** The v of a lattice's point. */
    static double turn(long index) {
        double turns = (index + 0.5) * GOLDEN;
        return turns - Math.floor(turns);
    }

    /** A point of the lattice of {@code count} points: each has an equal share of the area below its u. */
    PatchPoint point(long index, long count) {
        double wanted = area() * (index + 0.5) / count;
        int found = Arrays.binarySearch(below, 1, STRIPS, wanted);
        int i = found >= 0 ? found : -found - 2;
        double left = (wanted - below[i]) * STRIPS;
        double root = Math.sqrt(Math.max(0, widths[i] * widths[i] + 2 * (widths[i + 1] - widths[i]) * left));
        return at((i + 2 * left / (widths[i] + root)) / STRIPS, turn(index));
    }
}
