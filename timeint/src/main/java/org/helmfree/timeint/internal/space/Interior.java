package org.helmfree.timeint.internal.space;

import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.Spectrum;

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
        Matrices.scaleRows(values, roots);
        return modes.toModes(orthonormal.times(values));
    }

    /** The root mean square of what the functions miss of values at the nodes. */
    double misfit(Vector values) {
        double[] weighted = Walls.mixed(values).re().clone();
        Loops.multiply(weighted, roots);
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
        Matrix analysis = modes.toModes(Matrices.identity(orthonormal.rows(), orthonormal.rows()))
                .times(orthonormal);
        Matrices.scaleColumns(analysis, roots);
        return analysis;
    }

    /** The matrix that takes modal coordinates to values at the nodes. */
    Matrix synthesis() {
        Matrix synthesis =
                orthonormal.transposeTimes(modes.fromModes(Matrices.identity(orthonormal.rows(), orthonormal.rows())));
        for (int i = 0; i < roots.length; i++) {
            Loops.scale(synthesis.re()[i], 1 / roots[i]);
        }
        return synthesis;
    }
}
