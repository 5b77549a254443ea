package org.helmfree.numerics.internal.dense;

import org.helmfree.numerics.internal.arrays.Loops;

/** Factors one block of columns after another, in a copy that has an array for each column and becomes the block. */
final class BlockQr {
    /** What remains of a unit column counts as nothing below this, where its square would underflow. */
    private static final double NOTHING = 1e-140;

    /** Rows that stay in cache while a block's columns are copied from them. */
    private static final int BAND = 128;

    private final QrFactors factors;
    private final int parts;
    private final int height;
    private final double damping;
    private final double[][] z;
    private final double[] weights;

    BlockQr(QrFactors factors, int largestWidth, double damping) {
        this.factors = factors;
        this.damping = damping;
        parts = factors.parts();
        height = factors.height();
        z = new double[largestWidth][parts];
        weights = new double[largestWidth];
    }

    /** Makes the reflectors of some columns, and fills in their corner of the triangle. */
    Reflectors factor(double[][] rows, int offset, int width) {
        Reflectors block = new Reflectors(offset, width, height, parts);
        for (int from = 0; from < height; from += BAND) {
            for (int k = 0; k < width; k += 3) {
                readThree(rows, block, k, from, Math.min(from + BAND, height));
            }
        }
        for (int k = width - parts; k >= 0; k -= parts) {
            applyEarlier(block, k);
            makeReflector(block, k);
        }
        return block;
    }

    /** Where fewer than three columns are left, the last is read again. */
    private static void readThree(double[][] rows, Reflectors block, int k, int from, int to) {
        int l = Math.min(k + 1, block.width() - 1);
        int m = Math.min(k + 2, block.width() - 1);
        double[] p = block.vectors()[k];
        double[] q = block.vectors()[l];
        double[] r = block.vectors()[m];
        int offset = block.offset();
        for (int i = from; i < to; i++) {
            double[] row = rows[i];
            p[i] = row[offset + k];
            q[i] = row[offset + l];
            r[i] = row[offset + m];
        }
    }

    /** Applies the block's earlier reflectors to column k. */
    private void applyEarlier(Reflectors block, int k) {
        double[][] columns = block.vectors();
        int first = k + parts;
        multiplyByEarlier(block, k);
        block.resolve(z, first, true, 0, parts);
        for (int part = 0; part < parts; part++) {
            for (int l = first; l < block.width(); l++) {
                weights[l] = z[l][part];
            }
            Loops.combine(columns[k + part], 1, weights, columns, first, block.width(), 0, height);
            for (int l = first; l < block.width(); l += parts) {
                factors.triangle()[(block.offset() + l) / parts][block.offset() + k + part] = weights[l];
            }
        }
    }

    private void multiplyByEarlier(Reflectors block, int k) {
        for (int part = 0; part < parts; part++) {
            Loops.dots(block.vectors(), k + parts, block.vectors()[k + part], weights);
            for (int l = k + parts; l < block.width(); l++) {
                z[l][part] = weights[l];
            }
        }
    }

    private void makeReflector(Reflectors block, int k) {
        double[][] columns = block.vectors();
        double square = damping * damping;
        for (int part = 0; part < parts; part++) {
            square += Loops.dot(columns[k + part], columns[k + part], height);
        }
        double norm = Math.sqrt(square);
        double inverse = norm < NOTHING ? 0 : 1 / norm;
        double tau = 1 + damping * inverse;
        for (int part = 0; part < parts; part++) {
            Loops.scale(columns[k + part], inverse / tau, 0, height);
        }
        block.setTau(k, tau);
        factors.pivots()[(block.offset() + k) / parts] = inverse;
        multiplyByEarlier(block, k);
        for (int l = k + parts; l < block.width(); l += parts) {
            if (parts == 1) {
                block.setProduct(l, k, z[l][0], 0);
            } else {
                block.setProduct(l, k, z[l][0] + z[l + 1][1], z[l][1] - z[l + 1][0]);
            }
        }
    }
}
