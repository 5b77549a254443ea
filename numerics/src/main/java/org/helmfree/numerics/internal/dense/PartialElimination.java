package org.helmfree.numerics.internal.dense;

import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;

/**
 * Eliminates all but the first unknowns from a damped least-squares problem in A and b.
 *
 * @param reduced the square matrix of the problem that remains for the unknowns kept
 * @param reflection maps b to t, whose first entries are that problem's right-hand side
 * @param substitution maps t, with its first entries replaced by the unknowns kept, to all the unknowns
 */
public record PartialElimination(Matrix reduced, LeastSquares reflection, LeastSquares substitution) {
    /** Takes over the matrix. The damping is absolute: columns are not scaled. */
    public static PartialElimination of(Matrix a, int kept, double damping, Workers workers) {
        QrFactors factors = new QrFactors(a, false, damping, workers);
        return new PartialElimination(
                factors.detach(kept),
                new DampedQr(factors, Stage.REFLECTION, workers),
                new DampedQr(factors, Stage.SUBSTITUTION, workers));
    }
}
