package org.helmfree.internal.dense;

import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.dense.DampedQr;
import org.helmfree.spi.DenseSolver;

/** The dense solver {@code qr}, which is the default. */
public final class QrSolver extends BuiltInProvider implements DenseSolver {
    public QrSolver() {
        super("qr", 10, "blocked Householder QR in plain Java, real and complex");
    }

    @Override
    public LeastSquares factor(Matrix a, double damping, Workers workers) {
        return DampedQr.of(a, damping, workers);
    }
}
