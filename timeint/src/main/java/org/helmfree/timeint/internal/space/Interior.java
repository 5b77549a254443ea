package org.helmfree.timeint.internal.space;

import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;

/**
 * The modes as seen at the nodes of a quadrature rule.
 *
 * @param nodes the nodes
 * @param roots the root of each node's share of the domain
 * @param orthonormal each orthonormal function's values times the roots, a row each
 * @param modes the modes in terms of those functions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
record Interior(Points nodes, double[] roots, Matrix orthonormal, Spectrum modes) {
    /** The modal coordinates of each real column of values at the nodes, which are overwritten. */
    Matrix project(Matrix values) {
        for (int i = 0; i < roots.length; i++) {
            Rows.scale(values.re()[i], roots[i]);
        }
        return modes.toModes(orthonormal.times(values));
    }

    /** The root mean square of what the functions miss of values at the nodes. */
    double misfit(Vector values) {
        double[] weighted = Walls.mixed(values).re().clone();
        for (int i = 0; i < roots.length; i++) {
            weighted[i] *= roots[i];
        }
        Vector given = Vector.of(weighted);
        return given.minus(orthonormal.transposeTimes(orthonormal.times(given))).norm();
    }

    /** The moduli of states at the nodes, a row for each node. */
    double[][] moduli(List<Vector> states) {
        double[][] moduli = atNodes(Parts.columns(states, false));
        double[][] im = states.stream().anyMatch(Vector::isComplex) ? atNodes(Parts.columns(states, true)) : null;
        for (int i = 0; i < roots.length; i++) {
            for (int n = 0; n < states.size(); n++) {
                moduli[i][n] = (im == null ? Math.abs(moduli[i][n]) : Math.hypot(moduli[i][n], im[i][n])) / roots[i];
            }
        }
        return moduli;
    }

    private double[][] atNodes(Matrix coordinates) {
        return modes.fromModes(coordinates)
                .transpose()
                .times(orthonormal)
                .transpose()
                .re();
    }

    /** The matrix that takes values at the nodes to modal coordinates. */
    Matrix analysis() {
        Matrix analysis = modes.toModes(Rows.identity(orthonormal.rows(), orthonormal.rows()))
                .times(orthonormal);
        for (double[] row : analysis.re()) {
            for (int i = 0; i < row.length; i++) {
                row[i] *= roots[i];
            }
        }
        return analysis;
    }

    /** The matrix that takes modal coordinates to values at the nodes. */
    Matrix synthesis() {
        Matrix synthesis =
                orthonormal.transposeTimes(modes.fromModes(Rows.identity(orthonormal.rows(), orthonormal.rows())));
        for (int i = 0; i < roots.length; i++) {
            Rows.scale(synthesis.re()[i], 1 / roots[i]);
        }
        return synthesis;
    }
}
