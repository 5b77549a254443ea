package org.helmfree.internal.solve;

import java.util.Arrays;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.Masks;
import org.helmfree.solver.Fields;

/** Evaluates framed fields at the user's points: in blocks, in parallel, and with NaN outside the domain. */
record Evaluation(FramedProblem problem, Workers workers, boolean complex) {
    /** Asks for values in place of the derivative along an axis. */
    static final int VALUES = -1;

    /** Points to a block, which bounds the memory that a basis can take while it is evaluated. */
    private static final int BLOCK = 256;

    Matrix of(Fields fields, Points points, int axis) {
        Validation.checkPoints(points, problem.domain(), "");
        Matrix result = Matrix.zeros(points.size(), fields.size(), complex);
        workers.forEach((points.size() + BLOCK - 1) / BLOCK, block -> {
            int from = block * BLOCK;
            fill(result, from, fields, points.slice(from, Math.min(points.size(), from + BLOCK)), axis);
        });
        return result;
    }

    private void fill(Matrix result, int firstRow, Fields fields, Points block, int axis) {
        Points framed = problem.frame().enter(block);
        boolean[] inside = problem.domain().contains(framed);
        Points kept = framed.select(Masks.indices(inside));
        Points directions = axis == VALUES ? null : Points.along(axis, kept.dimension(), kept.size());
        Matrix values = kept.size() == 0 ? Matrix.real(0, fields.size()) : fields.evaluate(kept, directions);
        double factor = axis == VALUES ? 1 : 1 / problem.frame().unit();
        int next = 0;
        for (int i = 0; i < inside.length; i++) {
            Vector row = result.row(firstRow + i);
            double[] re = row.re();
            double[] im = row.im();
            if (!inside[i]) {
                Arrays.fill(re, Double.NaN);
                Arrays.fill(im == null ? re : im, Double.NaN);
                continue;
            }
            Vector found = values.row(next++);
            for (int j = 0; j < re.length; j++) {
                re[j] = factor * found.re(j);
                if (im != null) {
                    im[j] = factor * found.im(j);
                }
            }
        }
    }
}
