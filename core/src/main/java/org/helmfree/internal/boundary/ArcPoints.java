package org.helmfree.internal.boundary;

import java.util.Arrays;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Points;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;

/** The points of an arc at given parameters, with the normals to its right and its speeds. */
public final class ArcPoints {
    private final double[][] positions;
    private final double[][] normals;
    private final double[] speeds;

    /** On a closed curve, a parameter above 1 goes round again. */
    public ArcPoints(Curve curve, double[] ts) {
        positions = new double[2][ts.length];
        normals = new double[2][ts.length];
        speeds = new double[ts.length];
        double[] out = new double[4];
        for (int i = 0; i < ts.length; i++) {
            curve.at(ts[i] > 1 ? ts[i] - 1 : ts[i], out);
            speeds[i] = Norms.of(out[2], out[3]);
            positions[0][i] = out[0];
            positions[1][i] = out[1];
            normals[0][i] = out[3] / speeds[i];
            normals[1][i] = -out[2] / speeds[i];
        }
    }

    public Points points() {
        return Points.ofAxes(positions);
    }

    public Points normals() {
        return Points.ofAxes(normals);
    }

    /** As nodes with these weights, under the arc's condition. */
    public BoundaryNodes nodes(Boundary boundary, Boundary.Arc arc, double[] weights) {
        int[] conditions = new int[weights.length];
        Arrays.fill(conditions, arc.condition());
        return boundary.nodes(points(), normals(), weights, conditions);
    }

    /** The length of a unit of the parameter, at one of the points. */
    public double speed(int index) {
        return speeds[index];
    }
}
