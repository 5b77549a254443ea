package org.helmfree.internal.geometry.space;

import java.util.List;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Norms;

/**
 * Tells inside from outside by the solid angle that a closed surface subtends, which is 4π or 0. Unlike a normal, that
 * is sound beside edges and vertices, and needs no knowledge of which patches meet there.
 */
final class WindingNumber {
    /**
     * A piece is summed by the midpoint rule once the point is this many of its widths away. The rule's error falls with
     * the square of that, and is then a few hundredths of the piece's share; half of the whole would do.
     */
    private static final double FAR = 2;

    /** Parameters are not halved below this, which is about their rounding. */
    private static final double SMALLEST = 1e-15;

    private final double x;
    private final double y;
    private final double z;
    private final double[] at = new double[9];

    private WindingNumber(double x, double y, double z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Whether the tiles of a closed surface enclose a point that is not on it. */
    static boolean encloses(List<PatchTile> tiles, double x, double y, double z) {
        WindingNumber winding = new WindingNumber(x, y, z);
        double angle = 0;
        for (PatchTile tile : tiles) {
            angle += tile.solidAngle(winding);
        }
        return angle > 2 * Math.PI;
    }

    /** That of the piece about (u, v) with these sides in the parameters, given the patch's position and derivatives there. */
    double solidAngle(Patch patch, double[] middle, double u, double v, double du, double dv) {
        double distance = Norms.of(middle[0] - x, middle[1] - y, middle[2] - z);
        double alongU = du * Norms.of(middle[3], middle[4], middle[5]);
        double alongV = dv * Norms.of(middle[6], middle[7], middle[8]);
        if (!(distance < FAR * (alongU + alongV))) {
            return Patches.facing(middle, x, y, z) / distance * (du / distance) * (dv / distance);
        }
        if (alongU > alongV) {
            return piece(patch, u - du / 4, v, du / 2, dv) + piece(patch, u + du / 4, v, du / 2, dv);
        }
        return piece(patch, u, v - dv / 4, du, dv / 2) + piece(patch, u, v + dv / 4, du, dv / 2);
    }

    private double piece(Patch patch, double u, double v, double du, double dv) {
        if (Math.min(du, dv) < SMALLEST) {
            return 0;
        }
        patch.at(u, v, at);
        return solidAngle(patch, at, u, v, du, dv);
    }
}
