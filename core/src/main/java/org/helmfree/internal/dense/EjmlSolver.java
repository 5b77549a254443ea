package org.helmfree.internal.dense;

import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.internal.providers.LaterAddition;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.dense.EjmlQr;
import org.helmfree.spi.DenseSolver;

/** The dense solver {@code ejml}, which must be named. */
public final class EjmlSolver extends BuiltInProvider implements DenseSolver, LaterAddition {
    public EjmlSolver() {
        super(
                "ejml",
                NAMED_ONLY,
                "EJML's Householder QR on one thread: slower than qr, and an independent check of it");
    }

    @Override
    public LeastSquares factor(Matrix a, double damping, Workers workers) {
        return new EjmlQr(a, damping);
    }
}
