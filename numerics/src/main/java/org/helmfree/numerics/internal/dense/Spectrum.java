package org.helmfree.numerics.internal.dense;

import org.helmfree.linalg.Matrix;

/** Real eigenvalues of a matrix, and its eigenvectors V as a change of coordinates. */
public interface Spectrum {
    /** The eigenvalues, descending. */
    double[] values();

    /** V⁻¹·B, for a real B, which may be overwritten. */
    Matrix toModes(Matrix b);

    /** V·B, for a real B, which may be overwritten. */
    Matrix fromModes(Matrix b);
}
