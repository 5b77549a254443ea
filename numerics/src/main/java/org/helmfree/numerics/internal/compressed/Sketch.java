package org.helmfree.numerics.internal.compressed;

import java.util.SplittableRandom;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.dense.Matrices;

/**
 * Shortens a tall matrix and keeps the relations between its columns: each row is added, with random signs, to a few
 * random rows of the result. The seed is fixed, so results repeat.
 */
final class Sketch {
    // A sparse sign embedding. The sizes are empirical: larger ones cost time, and keep small singular values better.
    private static final int COPIES = 4;
    private static final int SPARE_ROWS = 24;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Matrix sums;
    private final boolean whole;
    private int filled;

    Sketch(int rows, int columns, boolean complex) {
        int height = (columns + SPARE_ROWS) / COPIES * COPIES;
        whole = rows <= height;
        sums = Matrix.zeros(Math.min(rows, height), columns, complex);
    }

    /** Takes in the next rows. */
    void add(Matrix block) {
        if (whole) {
            Matrices.add(Matrices.rows(sums, filled, filled + block.rows()), 1, block);
            filled += block.rows();
            return;
        }
        double[][][] from = Matrices.parts(block);
        double[][][] to = Matrices.parts(sums);
        int share = sums.rows() / COPIES;
        double size = 1 / Math.sqrt(COPIES);
        for (int i = 0; i < block.rows(); i++) {
            for (int copy = 0; copy < COPIES; copy++) {
                int target = copy * share + random.nextInt(share);
                double weight = random.nextBoolean() ? size : -size;
                for (int part = 0; part < from.length; part++) {
                    Loops.add(to[part][target], weight, from[part][i], 0, block.columns());
                }
            }
        }
    }

    Matrix matrix() {
        return sums;
    }
}
