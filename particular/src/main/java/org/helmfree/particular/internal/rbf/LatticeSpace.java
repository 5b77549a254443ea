package org.helmfree.particular.internal.rbf;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Task;

/** Quasi-interpolation: the source's value at each lattice point, times the cell's volume, times an RBF of unit mass. */
final class LatticeSpace extends RbfSpace {
    private final double weight;

    /** The weight is the cell's volume over the RBF's mass. */
    LatticeSpace(Task task, RbfProfile profile, Points centres, double width, double weight) {
        super("lattice of", task, profile, centres, width);
        this.weight = weight;
    }

    @Override
    public Vector coefficients(Vector values) {
        return values.times(weight);
    }

    @Override
    public Matrix coefficients(Matrix values) {
        Matrix weighted = Matrix.zeros(values.rows(), values.columns(), values.isComplex());
        Matrices.add(weighted, weight, values);
        return weighted;
    }
}
