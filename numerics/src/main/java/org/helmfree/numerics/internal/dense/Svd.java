package org.helmfree.numerics.internal.dense;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.svd.SvdImplicitQrDecompose_DDRM;

/**
 * The thin singular value decomposition A = Σ values[s]·left[s]·right[s]ᵀ of a real matrix with entries of order 1. The
 * values are in no order. The left vector of a value that is only rounding may be zero.
 *
 * @param values one for each column of A
 * @param left a left singular vector for each value
 * @param right a right singular vector for each value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Svd(double[] values, double[][] left, double[][] right) {
    /** Up to this many columns, Jacobi's method takes far less time than loading EJML; see bench/libraries. */
    private static final int MOST_FOR_JACOBI = 32;

    /** Factors the finite matrix with these columns, which it takes over. */
    public static Svd ofColumns(double[][] columns) {
        boolean small = columns.length <= MOST_FOR_JACOBI || columns[0].length < columns.length;
        return small ? OneSidedJacobi.factor(columns) : Ejml.factor(columns);
    }

    /** A class of its own, so that verifying the record loads nothing of EJML. */
    private static final class Ejml {
        static Svd factor(double[][] columns) {
            SvdImplicitQrDecompose_DDRM svd = new SvdImplicitQrDecompose_DDRM(true, true, true, false);
            // The columns are the rows of Aᵀ, so U and V change places.
            if (!svd.decompose(new DMatrixRMaj(columns))) {
                throw new ArithmeticException("the singular value decomposition did not converge");
            }
            return new Svd(
                    svd.getSingularValues(),
                    svd.getV(null, true).get2DData(),
                    svd.getU(null, true).get2DData());
        }
    }
}
