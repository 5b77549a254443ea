package org.helmfree.linalg;

/** A factored least-squares problem: the linear map P from right-hand sides to solutions. Thread-safe. */
public interface LeastSquares {
    /** P·B: the solution for each column. */
    Matrix solve(Matrix b);

    /** Pᵀ·C, without conjugation: for each column c, the weights with which cᵀx depends on the right-hand side. */
    Matrix solveTransposed(Matrix c);

    /** P·b. */
    default Vector solve(Vector b) {
        return solve(asColumn(b)).column(0);
    }

    /** Pᵀ·c, without conjugation. */
    default Vector solveTransposed(Vector c) {
        return solveTransposed(asColumn(c)).column(0);
    }

    private static Matrix asColumn(Vector vector) {
        double[] im = vector.im();
        return Matrix.of(new double[][] {vector.re()}, im == null ? null : new double[][] {im})
                .transpose();
    }
}
