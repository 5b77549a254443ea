package org.helmfree.timeint.internal.space;

import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.Spectrum;
import org.helmfree.numerics.internal.dense.SymmetricEigenbasis;
import org.helmfree.solver.Task;

/**
 * A resolvent in an orthonormal basis: the particular solutions, plus overlaps·corrections.
 *
 * @param overlaps the coordinates of the homogeneous solutions, a column each
 * @param corrections their coefficients in the correction of each basis function's particular solution, a column each
 */
record ResolventMatrix(Task task, OrthonormalBasis basis, Matrix overlaps, Matrix corrections) {
    /** How many of the lowest modes are tested against the unsymmetrised matrix. Empirical: each costs a product. */
    private static final int TESTED = 12;

    /** Its modes, to a resolution's accuracy for those with wavenumbers well below the band. */
    Spectrum spectrum(Resolution resolution) {
        double band = FourierBasis.band(task.domain(), resolution);
        Spectrum symmetric = new SymmetricEigenbasis(symmetric(), task::checkpoint);
        double[] values = symmetric.values();
        int leading = 0;
        while (leading < values.length / 2 && values[leading] * (basis.shift() + band * band) > basis.shift()) {
            leading++;
        }
        double defect = defect(symmetric, Math.min(TESTED, leading / 4 + 1));
        return leading == 0 || defect < resolution.accuracy()
                ? symmetric
                : new PerturbedEigenbasis(task, symmetric, this::times, leading);
    }

    /** The product with real columns, which are overwritten. */
    private Matrix times(Matrix sources) {
        Matrix coefficients = corrections.times(sources, task.workers());
        Matrix product = basis.particularCoordinates(sources);
        product.addProduct(1, overlaps, coefficients, task.workers());
        return product;
    }

    /**
     * Each column is as accurate as its function is smooth, so of two entries that should be equal the one below the
     * diagonal is right: their mean would spoil smooth fields. The particular solutions add nothing there.
     */
    private double[][] symmetric() {
        Matrix product = Matrix.real(basis.size(), basis.size());
        product.addProduct(1, overlaps, corrections, task.workers());
        double[][] matrix = product.re();
        double[] gains = basis.gains();
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] += gains[i];
            for (int j = 0; j < i; j++) {
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    /** The largest relative residual of the lowest modes under the unsymmetrised matrix. */
    private double defect(Spectrum spectrum, int count) {
        Matrix modes = spectrum.fromModes(Matrices.identity(basis.size(), count));
        Matrix images = times(Matrices.copy(modes));
        double[] values = spectrum.values();
        double defect = 0;
        for (int i = 0; i < count; i++) {
            defect = Math.max(
                    defect, images.column(i).plus(-values[i], modes.column(i)).norm() / values[i]);
        }
        return defect;
    }
}
