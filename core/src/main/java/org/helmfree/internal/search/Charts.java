package org.helmfree.internal.search;

import org.helmfree.Sample;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Patch;
import org.helmfree.geometry.Points;

/** The charts of a boundary's pieces, with their outward normals. */
public final class Charts {
    /** A patch is searched from this far inside its sides, where it may have no normal and its data may just switch. */
    public static final double INSET = 1e-7;

    private Charts() {}

    /** A curve with the domain on its left. On a closed one, a parameter above 1 goes round again. */
    public static Chart along(Curve curve, double from, double to) {
        return Chart.of(1, curve.isStraight(), parameters -> {
            double[][] axes = new double[4][parameters[0].length];
            double[] out = new double[4];
            for (int i = 0; i < parameters[0].length; i++) {
                double t = from + parameters[0][i] * (to - from);
                curve.at(t > 1 ? t - 1 : t, out);
                double speed = Math.sqrt(out[2] * out[2] + out[3] * out[3]);
                axes[0][i] = out[0];
                axes[1][i] = out[1];
                axes[2][i] = out[3] / speed;
                axes[3][i] = -out[2] / speed;
            }
            return Sample.of(Points.ofAxes(axes[0], axes[1])).withNormals(Points.ofAxes(axes[2], axes[3]));
        });
    }

    /** A patch whose derivatives' cross product points outward. */
    public static Chart on(Patch patch) {
        return Chart.of(2, false, parameters -> {
            double[][] positions = new double[3][parameters[0].length];
            double[][] normals = new double[3][parameters[0].length];
            double[] out = new double[9];
            for (int i = 0; i < parameters[0].length; i++) {
                patch.at(inset(parameters[0][i]), inset(parameters[1][i]), out);
                double square = 0;
                for (int axis = 0; axis < 3; axis++) {
                    int next = (axis + 1) % 3;
                    int last = (axis + 2) % 3;
                    positions[axis][i] = out[axis];
                    normals[axis][i] = out[3 + next] * out[6 + last] - out[3 + last] * out[6 + next];
                    square += normals[axis][i] * normals[axis][i];
                }
                for (int axis = 0; axis < 3; axis++) {
                    normals[axis][i] /= Math.sqrt(square);
                }
            }
            return Sample.of(Points.ofAxes(positions)).withNormals(Points.ofAxes(normals));
        });
    }

    /** A patch's own parameter, for that of its chart. */
    public static double inset(double parameter) {
        return INSET + (1 - 2 * INSET) * parameter;
    }
}
