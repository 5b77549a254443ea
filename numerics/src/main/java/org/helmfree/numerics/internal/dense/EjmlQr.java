package org.helmfree.numerics.internal.dense;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;

/**
 * The problem of {@link DampedQr}, by EJML's Householder QR of the matrix over the rows damping·I. A complex matrix
 * B + iC is factored as the real one [B −C; C B], since EJML's real and complex jars cannot share a module path.
 */
public final class EjmlQr implements LeastSquares {
    /** EJML refuses a column that is exactly dependent. This much damping prevents that, and changes nothing else. */
    private static final double LEAST_DAMPING = 1e-140;

    private final int rows;
    private final int columns;
    private final boolean complex;

    /** The factor that gave each real column unit length. */
    private final double[] scales;

    /** The rows of Q that belong to the matrix. It is formed, since EJML's solvers are not thread-safe. */
    private final DMatrixRMaj q;

    private final DMatrixRMaj r;

    /** Factors a matrix, which is overwritten. */
    public EjmlQr(Matrix a, double damping) {
        rows = a.rows();
        columns = a.columns();
        complex = a.isComplex();
        Matrix real = complex ? embed(a) : a;
        int width = real.columns();
        scales = UnitColumns.scale(real.re(), width, 1);
        DMatrixRMaj damped = toEjml(real, real.rows() + width);
        for (int j = 0; j < width; j++) {
            damped.set(real.rows() + j, j, Math.max(damping, LEAST_DAMPING));
        }
        QRDecompositionHouseholderColumn_DDRM qr = new QRDecompositionHouseholderColumn_DDRM();
        // This fails only for entries that are not finite, and then the solutions are not finite either.
        qr.decompose(damped);
        r = qr.getR(null, true);
        q = qr.getQ(damped, true);
        q.reshape(real.rows(), width, true);
    }

    private static Matrix embed(Matrix a) {
        Matrix re = part(a, 0, 1);
        return Matrices.stack(List.of(Matrices.beside(re, part(a, 1, -1)), Matrices.beside(part(a, 1, 1), re)));
    }

    /** A multiple of the real (0) or the imaginary (1) part. */
    private static Matrix part(Matrix matrix, int index, double factor) {
        double[][][] parts = Matrices.parts(matrix);
        Matrix part = Matrix.real(matrix.rows(), matrix.columns());
        if (index < parts.length) {
            Matrices.add(part, factor, Matrix.of(parts[index]));
        }
        return part;
    }

    /** Pads with rows of zeros. */
    private static DMatrixRMaj toEjml(Matrix real, int height) {
        DMatrixRMaj copy = new DMatrixRMaj(height, real.columns());
        for (int i = 0; i < real.rows(); i++) {
            System.arraycopy(real.re()[i], 0, copy.data, i * real.columns(), real.columns());
        }
        return copy;
    }

    @Override
    public Matrix solve(Matrix b) {
        return solve(b, false);
    }

    @Override
    public Matrix solveTransposed(Matrix c) {
        return solve(c, true);
    }

    private Matrix solve(Matrix b, boolean transposed) {
        int size = transposed ? rows : columns;
        DampedQr.checkSize(b.rows(), transposed ? columns : rows);
        if (rows == 0 || columns == 0 || b.columns() == 0) {
            return Matrix.zeros(size, b.columns(), complex || b.isComplex());
        }
        if (!complex) {
            double[][] im = b.isComplex() ? solveReal(part(b, 1, 1), transposed).re() : null;
            return Matrix.of(solveReal(part(b, 0, 1), transposed).re(), im);
        }
        // Transposing the real form gives the adjoint, and the transpose is that between two conjugations.
        double sign = transposed ? -1 : 1;
        Matrix x = solveReal(Matrices.stack(List.of(part(b, 0, 1), part(b, 1, sign))), transposed);
        return Matrix.of(
                Matrices.rows(x, 0, size).re(),
                part(Matrices.rows(x, size, 2 * size), 0, sign).re());
    }

    /** S·R⁻¹·Qᵀ·B or Q·R⁻ᵀ·S·B, where S holds the scales. */
    private Matrix solveReal(Matrix b, boolean transposed) {
        int width = scales.length;
        if (transposed) {
            DMatrixRMaj y = toEjml(Matrices.scaledRows(b, scales), width);
            TriangularSolver_DDRM.solveL(CommonOps_DDRM.transpose(r, null).data, y.data, width, y.numCols);
            return Matrix.of(CommonOps_DDRM.mult(q, y, null).get2DData());
        }
        DMatrixRMaj x = CommonOps_DDRM.multTransA(q, toEjml(b, b.rows()), null);
        TriangularSolver_DDRM.solveU(r.data, 0, width, width, x.data, 0, x.numCols, x.numCols);
        return Matrices.scaledRows(Matrix.of(x.get2DData()), scales);
    }
}
