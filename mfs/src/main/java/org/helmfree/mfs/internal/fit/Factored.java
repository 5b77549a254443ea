package org.helmfree.mfs.internal.fit;

import org.helmfree.geometry.Domain;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.solver.Task;

/** A layout's least-squares system, assembled and factored. */
record Factored(BoundaryEquations equations, LeastSquares factors) {
    // These constants are empirical: they trade time against the last digits.

    /** Relative to unit columns. It bounds the coefficients where far sources make the columns all but dependent. */
    private static final double DAMPING = 1e-14;

    /** The memory that factoring takes, as a multiple of the matrix's own. */
    private static final double WORKING_SPACE = 1.6;

    /** The most unknowns that are factored as one dense matrix. */
    private static final int MOST_DENSE = 800;

    /** Close to rounding, the digit that compression loses can matter, so dense matrices are used for longer. */
    private static final double NEAR_ROUNDING = 1e-10;

    private static final int MOST_DENSE_NEAR_ROUNDING = 2000;

    /** Compression errs by this share of the tolerance, which leaves room for coefficients that cancel. */
    private static final double MARGIN = 1e-6;

    /** The bounds on that error. */
    private static final double COARSEST = 1e-10;

    private static final double FINEST = 1e-14;

    static Factored of(FitContext context, SourceBasis basis, Layout layout) {
        BoundaryEquations equations = BoundaryEquations.atNodes(context, basis, layout);
        Task task = context.task();
        if (isLarge(context, basis) && !layout.isPinned()) {
            return new Factored(equations, equations.blocks().factor(accuracy(context), task.workers(), task::reserve));
        }
        RowwiseMatrix rows = equations.rows();
        task.reserve(WORKING_SPACE * rows.bytes());
        return new Factored(equations, task.factor(rows.matrix(), DAMPING));
    }

    /** Whether low-rank blocks beat dense algebra. They need point sources, and lose in 3D at any size. */
    static boolean isLarge(FitContext context, SourceBasis basis) {
        Domain domain = context.task().domain();
        int most = context.tolerance() < NEAR_ROUNDING ? MOST_DENSE_NEAR_ROUNDING : MOST_DENSE;
        // The unknowns that waves take do not compress.
        return domain.dimension() == 2
                && !basis.hasSpreadSources()
                && basis.size() > most + context.request(false).oscillation() * domain.size() / 2;
    }

    /** The relative error allowed in a compressed column. */
    static double accuracy(FitContext context) {
        return Math.max(FINEST, Math.min(COARSEST, MARGIN * context.tolerance()));
    }

    Vector coefficients(Vector values) {
        return factors.solve(equations.scaled(values));
    }

    Matrix coefficients(Matrix values) {
        return factors.solve(equations.scaled(values));
    }
}
