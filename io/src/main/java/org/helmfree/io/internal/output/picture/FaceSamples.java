package org.helmfree.io.internal.output.picture;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.helmfree.geometry.Patch;
import org.helmfree.geometry.Points;

/** One point in each cell of a {@link Net} over a face, with the unit normal there, out of the domain. */
public record FaceSamples(Points points, Points normals) {
    /** For so many cells along each side, at the shares (u, v) of each cell. */
    public static FaceSamples of(Patch patch, int side, double u, double v) {
        double[][] points = new double[side * side][];
        double[][] normals = new double[points.length][];
        double[] out = new double[9];
        for (int cell = 0; cell < points.length; cell++) {
            patch.at((Math.floorDiv(cell, side) + u) / side, (cell % side + v) / side, out);
            points[cell] = Arrays.copyOf(out, 3);
            Vector3D cross = new Vector3D(out[3], out[4], out[5]).crossProduct(new Vector3D(out[6], out[7], out[8]));
            normals[cell] = cross.scalarMultiply(1 / cross.getNorm()).toArray();
        }
        return new FaceSamples(Points.of(points), Points.of(normals));
    }
}
