package org.helmfree.internal.derived;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Fields;

/**
 * A tiny arc through the domain round a corner. Its flux is that of the two walls' ends which it cuts off, where a
 * gradient that is infinite would put a share of the flux closer to the corner than rounding lets points go.
 *
 * @param corner the arc's centre
 * @param start its end on the wall that leaves the corner
 * @param end its end on the wall that arrives
 * @param angle about the inner angle
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CornerArc(Fields fields, double[] corner, double[] start, double[] end, double angle)
        implements Cubature.Integrand {
    @Override
    public Matrix at(double[] us, double[] vs) {
        double first = direction(start);
        double opening = angle + Math.IEEEremainder(direction(end) - first - angle, 2 * Math.PI);
        double growth = radius(end) - radius(start);
        double[][] places = new double[2][us.length];
        double[][] normals = new double[2][us.length];
        double[] speeds = new double[us.length];
        for (int i = 0; i < us.length; i++) {
            double cos = Math.cos(first + opening * us[i]);
            double sin = Math.sin(first + opening * us[i]);
            double radius = radius(start) + growth * us[i];
            speeds[i] = Math.hypot(growth, radius * opening) + Double.MIN_NORMAL;
            places[0][i] = corner[0] + radius * cos;
            places[1][i] = corner[1] + radius * sin;
            normals[0][i] = -(growth * sin + radius * opening * cos) / speeds[i];
            normals[1][i] = (growth * cos - radius * opening * sin) / speeds[i];
        }
        return Matrices.scaledRows(fields.evaluate(Points.ofAxes(places), Points.ofAxes(normals)), speeds);
    }

    private double direction(double[] point) {
        return Math.atan2(point[1] - corner[1], point[0] - corner[0]);
    }

    private double radius(double[] point) {
        return Math.hypot(point[0] - corner[0], point[1] - corner[1]);
    }
}
