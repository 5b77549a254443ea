package org.helmfree.mfs.internal.solid;

import java.util.Arrays;
import org.helmfree.geometry.Patch.Topology;
import org.helmfree.solver.Boundary.Face;

/** A face, with golden lattices of any size on it: their points are evenly spread whatever the face's proportions. */
final class FaceLattice {
    private static final double GOLDEN = 0.6180339887498949;
    private static final int STRIPS = 16;
    private static final int ACROSS = 3;

    private final Face face;
    private final int shell;

    /** The area of a unit of u, and the area below u, at the ends of the strips. */
    private final double[] widths = new double[STRIPS + 1];

    private final double[] below = new double[STRIPS + 1];

    FaceLattice(Face face, int shell) {
        this.face = face;
        this.shell = shell;
        for (int i = 0; i <= STRIPS; i++) {
            for (int j = 0; j < ACROSS; j++) {
                widths[i] += at((double) i / STRIPS, (j + 0.5) / ACROSS).stretch() / ACROSS;
            }
            below[i] = i == 0 ? 0 : below[i - 1] + (widths[i - 1] + widths[i]) / (2 * STRIPS);
        }
    }

    Face face() {
        return face;
    }

    /** The index of the closed surface that it is part of. */
    int shell() {
        return shell;
    }

    /** Whether it is a whole smooth shell. */
    boolean isWhole() {
        return face.patch().topology() == Topology.SPHERE;
    }

    double area() {
        return below[STRIPS];
    }

    Spot at(double u, double v) {
        return Spot.on(face.patch(), u, v);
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

    /** A point of the lattice of {@code count} points. */
    Spot lattice(long index, long count) {
        double wanted = area() * (index + 0.5) / count;
        int found = Arrays.binarySearch(below, 1, STRIPS, wanted);
        int i = found >= 0 ? found : -found - 2;
        double left = (wanted - below[i]) * STRIPS;
        double root = Math.sqrt(Math.max(0, widths[i] * widths[i] + 2 * (widths[i + 1] - widths[i]) * left));
        return at((i + 2 * left / (widths[i] + root)) / STRIPS, turn(index));
    }
}
