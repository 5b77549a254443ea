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
 * @param roots the square roots of the weights, which are scaled to add up to 1
 * @param basis the functions that are orthonormal under the rule
 * @param modes the modes in terms of those functions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
record ModesAtNodes(Points nodes, double[] roots, OrthonormalBasis basis, Spectrum modes) {
    /** The modal coordinates of each real column of values at the nodes, which are overwritten. */
    Matrix project(Matrix values) {
        Matrices.scaleRows(values, roots);
        return modes.toModes(basis.atNodes().times(values));
    }

    /** The same from each generator's integrals against some functions, given with a row for each function. */
    Matrix fromIntegrals(Matrix integrals) {
        return modes.toModes(basis.fromGenerators(integrals).transpose());
    }

    /** The root mean square of the residual when values at the nodes are projected on the basis. */
    double misfit(Vector values) {
        double[] weighted = WallConditions.realMix(values).re().clone();
        Loops.multiply(weighted, roots);
        Vector given = Vector.of(weighted);
        return given.minus(basis.atNodes().transposeTimes(basis.atNodes().times(given)))
                .norm();
    }

    /** The moduli of states at the nodes, a row for each node. */
    double[][] moduli(List<Vector> states) {
        double[][] moduli = atNodes(ComplexFields.columns(states, false));
        double[][] im =
                states.stream().anyMatch(Vector::isComplex) ? atNodes(ComplexFields.columns(states, true)) : null;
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
                .times(basis.atNodes())
                .transpose()
                .re();
    }

    /** The matrix that takes values at the nodes to modal coordinates. */
    Matrix analysis() {
        Matrix analysis =
                modes.toModes(Matrices.identity(basis.size(), basis.size())).times(basis.atNodes());
        Matrices.scaleColumns(analysis, roots);
        return analysis;
    }

    /** The matrix that takes modal coordinates to values at the nodes. */
    Matrix synthesis() {
        Matrix synthesis =
                basis.atNodes().transposeTimes(modes.fromModes(Matrices.identity(basis.size(), basis.size())));
        for (int i = 0; i < roots.length; i++) {
            Loops.scale(synthesis.re()[i], 1 / roots[i]);
        }
        return synthesis;
    }
}
