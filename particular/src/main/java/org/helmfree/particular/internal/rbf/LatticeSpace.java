package org.helmfree.particular.internal.rbf;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.tensor.Rows;
import org.helmfree.solver.Fields;
import org.helmfree.solver.SourceSpace;

/**
 * Quasi-interpolation: the source's value at each lattice point, times the cell's volume, times an RBF of unit mass.
 *
 * @param weight the cell's volume over the RBF's mass
 */
record LatticeSpace(RbfSpace centres, double weight) implements SourceSpace {
    @Override
    public Points nodes() {
        return centres.points();
    }

    @Override
    public Vector coefficients(Vector values) {
        return values.times(weight);
    }

    @Override
    public Matrix coefficients(Matrix values) {
        double[][] im = values.im();
        return Matrix.of(weighted(values.re()), im == null ? null : weighted(im));
    }

    private double[][] weighted(double[][] rows) {
        double[][] result = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            result[i] = rows[i].clone();
            Rows.scale(result[i], weight);
        }
        return result;
    }

    @Override
    public Fields sources() {
        return centres.sources();
    }

    @Override
    public Fields solutions(Complex k2) {
        return centres.solutions(k2);
    }

    @Override
    public String describe() {
        return "lattice of " + nodes().size() + " " + centres.profile().name() + " RBFs";
    }
}
