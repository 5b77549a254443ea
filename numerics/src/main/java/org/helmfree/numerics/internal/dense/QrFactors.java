package org.helmfree.numerics.internal.dense;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.MatrixProducts;

/**
 * The Householder QR factors of a matrix under the rows damping·I. Each reflector meets one damping
 * row only, so those rows are never stored: they become the triangle. Columns are taken from the last to the first,
 * which makes the triangle a lower one whose rows are no longer than they need be.
 */
final class QrFactors {
    /**
     * A block has six columns, and six more for each so many of the matrix's, up to the widest. This is empirical: wide
     * blocks save memory traffic, but are themselves factored by slower loops.
     */
    private static final int COLUMNS_PER_SIX = 300;

    private static final int WIDEST_BLOCK = 36;

    /** A matrix with more entries than this frees its factored columns on the way, so that it is never held twice. */
    private static final double LARGE = 1 << 20;

    private static final double[] SPENT = {};

    private final int parts;
    private final int blockWidth;
    private final int height;
    private final double[] scales;
    private final double[][] triangle;
    private final double[] pivots;
    private final Reflectors[] blocks;

    /** Takes over the matrix's arrays. */
    QrFactors(Matrix a, boolean unitColumns, double damping, Workers workers) {
        double[][] im = a.im();
        parts = im == null ? 1 : 2;
        double[][] rows = a.re();
        height = rows.length;
        if (im != null) {
            for (int i = 0; i < rows.length; i++) {
                // Both old rows are let go, so that the matrix is never held twice.
                rows[i] = Interleaved.of(rows[i], im[i], 0, a.columns());
                im[i] = SPENT;
            }
        }
        int width = parts * a.columns();
        scales = unitColumns ? UnitColumns.scale(rows, width, parts) : new double[width];
        if (!unitColumns) {
            Arrays.fill(scales, 1);
        }
        pivots = new double[a.columns()];
        triangle = new double[a.columns()][];
        for (int k = 0; k < triangle.length; k++) {
            triangle[k] = new double[parts * k];
        }
        blockWidth = Math.min(WIDEST_BLOCK, 6 + 6 * (width / COLUMNS_PER_SIX));
        blocks = new Reflectors[(width + blockWidth - 1) / blockWidth];
        BlockQr blockQr = new BlockQr(this, blockWidth, damping);
        for (int b = 0; b < blocks.length; b++) {
            int end = width - b * blockWidth;
            int offset = Math.max(0, end - blockWidth);
            blocks[b] = blockQr.factor(rows, offset, end - offset);
            new Update(rows, blocks[b], workers).run();
            if ((double) height * width > LARGE && rows[0].length - offset > width / 4) {
                for (int i = 0; i < height; i++) {
                    rows[i] = Arrays.copyOf(rows[i], offset);
                }
            }
        }
        Arrays.fill(rows, SPENT);
    }

    /** Takes out the triangle's first rows, signed as in {@link Stage}, and leaves those of the identity. */
    Matrix detach(int count) {
        Matrix corner = Matrix.zeros(count, count, parts == 2);
        double[][] im = corner.im();
        for (int k = 0; k < count; k++) {
            for (int l = 0; l < k; l++) {
                corner.re()[k][l] = -triangle[k][parts * l];
                if (im != null) {
                    im[k][l] = -triangle[k][2 * l + 1];
                }
            }
            corner.re()[k][k] = pivots[k] == 0 ? 0 : 1 / pivots[k];
            Arrays.fill(triangle[k], 0);
            pivots[k] = 1;
        }
        return corner;
    }

    /** 1 if real, 2 if complex. */
    int parts() {
        return parts;
    }

    /** The number of the matrix's rows. */
    int height() {
        return height;
    }

    /** The factor that gave a column unit length. */
    double scale(int column) {
        return scales[parts * column];
    }

    /** The triangle's rows, left of the diagonal. */
    double[][] triangle() {
        return triangle;
    }

    /** −1 over each entry of the diagonal; 0 where that is 0. */
    double[] pivots() {
        return pivots;
    }

    /** The number of real columns in each block but the last. */
    int blockWidth() {
        return blockWidth;
    }

    /** The blocks, in the order in which they were made. */
    Reflectors[] blocks() {
        return blocks;
    }

    /** Applies a new block to the columns left of it, a tile to a job. */
    private final class Update implements IntConsumer {
        private final double[][] rows;
        private final Reflectors block;
        private final Workers workers;
        private final boolean parallel;
        private final int tiles;

        Update(double[][] rows, Reflectors block, Workers workers) {
            this.rows = rows;
            this.block = block;
            this.workers = workers;
            parallel = 4.0 * rows.length * block.width() * block.offset() > MatrixProducts.PARALLEL_WORK;
            tiles = MatrixProducts.tiles(block.offset(), parallel ? workers.count() : 1);
        }

        void run() {
            (parallel ? workers : Workers.SERIAL).forEach(tiles, this);
        }

        @Override
        public void accept(int tile) {
            int columns = block.offset() / parts;
            int from = parts * (columns * tile / tiles);
            int to = parts * (columns * (tile + 1) / tiles);
            double[][] z = new double[block.width()][to];
            block.apply(rows, z, true, from, to);
            for (int k = 0; k < z.length; k += parts) {
                System.arraycopy(z[k], from, triangle[columns + k / parts], from, to - from);
            }
        }
    }
}
