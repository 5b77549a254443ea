package org.helmfree.mfs.internal.fit;

import java.util.function.UnaryOperator;
import org.helmfree.internal.resolvent.Sharing;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.jspecify.annotations.Nullable;

/** Computes by how much coefficients miss some equations, in the cheapest way for their size. Thread-safe. */
final class ResidualEvaluator {
    // These constants are empirical: they trade memory and time, and leave the residuals as they are.

    /** The rows are kept for further right-hand sides if they take no more than this. */
    private static final double MOST_KEPT_BYTES = 32 << 20;

    /** Those of a prepared steady problem may take this share of the heap. */
    private static final double PREPARED_SHARE = 0.1;

    /** With more columns than this, far sources are summed through a few that stand for them. */
    private static final int MOST_SUMMED = 5000;

    /** Such sums are this much more accurate than the factorisation that they judge. */
    private static final double MARGIN = 0.01;

    /** They are compared with the plain sum in this many rows. */
    private static final int SPOT_CHECKS = 97;

    /** The share of the typical residual by which they may differ there. */
    private static final double UNNOTICED = 0.01;

    private final RowwiseMatrix rows;
    private final double accuracy;
    private final @Nullable Matrix kept;
    private final @Nullable UnaryOperator<Vector> compressed;

    ResidualEvaluator(FitContext context, SourceBasis basis, BoundaryEquations equations) {
        rows = equations.rows();
        accuracy = Factored.accuracy(context);
        boolean reused =
                Sharing.prepares(context.task()) && !context.task().equation().evolves();
        double most = Math.max(
                MOST_KEPT_BYTES, reused ? PREPARED_SHARE * Runtime.getRuntime().maxMemory() : 0);
        kept = rows.bytes() <= most ? rows.matrix() : null;
        compressed = Factored.isLarge(context, basis) && basis.size() > MOST_SUMMED
                ? equations.blocks().product(MARGIN * accuracy, rows.workers())
                : null;
    }

    Vector of(Vector wanted, Vector coefficients) {
        if (compressed != null) {
            Vector missed = wanted.minus(compressed.apply(coefficients));
            if (isConfirmed(missed, wanted, coefficients)) {
                return missed;
            }
        }
        return wanted.minus(kept == null ? rows.times(coefficients) : kept.times(coefficients));
    }

    private boolean isConfirmed(Vector missed, Vector wanted, Vector coefficients) {
        int[] spots = new int[SPOT_CHECKS];
        for (int k = 0; k < spots.length; k++) {
            spots[k] = (int) ((k + 0.5) * rows.count() / spots.length);
        }
        RowwiseMatrix some = new RowwiseMatrix(
                spots.length, rows.columns(), rows.complex(), k -> rows.row().apply(spots[k]), rows.workers());
        Vector plain = wanted.select(spots).minus(some.times(coefficients));
        double difference = plain.minus(missed.select(spots)).norm();
        return difference <= UNNOTICED * plain.norm() + accuracy * wanted.maxAbs();
    }
}
