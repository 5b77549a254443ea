package org.helmfree.numerics.internal.arrays;

/** Real matrix products on a tile of columns, ordered so that the rows in use stay in the first-level cache. */
public final class MatrixProducts {
    // These sizes are empirical, and affect only the speed; bench/jmh measures it.

    /** The widest tile: the nine rows of it that are in use take 36 KiB, about the size of that cache. */
    private static final int TILE = 512;

    /** Operations that repay waking another thread. */
    public static final double PARALLEL_WORK = 4e6;

    /** Rows of the sum that are updated together. */
    private static final int GROUP = 6;

    /** Rows of the right factor that are used together; a tile of them fits the second-level cache. */
    private static final int DEPTH = 48;

    private final double[][] c;
    private final double factor;
    private final double[][] a;
    private final boolean transposed;
    private final double[][] x;
    private final int from;
    private final int to;

    private MatrixProducts(
            double[][] c, double factor, double[][] a, boolean transposed, double[][] x, int from, int to) {
        this.c = c;
        this.factor = factor;
        this.a = a;
        this.transposed = transposed;
        this.x = x;
        this.from = from;
        this.to = to;
    }

    /** How many tiles to cut so many columns into. No entry's arithmetic depends on the tiles. */
    public static int tiles(int columns, int threads) {
        int tiles = (columns + TILE - 1) / TILE;
        return (tiles + threads - 1) / threads * threads;
    }

    /** C += factor·A·X on the columns from..to. */
    public static void add(double[][] c, double factor, double[][] a, double[][] x, int from, int to) {
        new MatrixProducts(c, factor, a, false, x, from, to).add();
    }

    /** C += Aᵀ·X on the columns from..to. */
    public static void addTransposed(double[][] c, double[][] a, double[][] x, int from, int to) {
        new MatrixProducts(c, 1, a, true, x, from, to).add();
    }

    private double weight(int i, int k) {
        return factor * (transposed ? a[k][i] : a[i][k]);
    }

    private void add() {
        int paired = c.length - c.length % 2;
        int whole = x.length - x.length % 3;
        for (int first = 0; first < whole; first += DEPTH) {
            for (int top = 0; top < paired; top += GROUP) {
                addBlock(top, Math.min(top + GROUP, paired), first, Math.min(first + DEPTH, whole));
            }
        }
        for (int k = whole; k < x.length; k++) {
            for (int i = 0; i < paired; i++) {
                Loops.add(c[i], weight(i, k), x[k], from, to);
            }
        }
        if (paired < c.length) {
            double[] weights = new double[x.length];
            for (int k = 0; k < weights.length; k++) {
                weights[k] = weight(paired, k);
            }
            Loops.combine(c[paired], 1, weights, x, 0, x.length, from, to);
        }
    }

    private void addBlock(int top, int bottom, int first, int end) {
        for (int k = first; k < end; k += 3) {
            addThreeRows(top, bottom, k);
        }
    }

    /**
     * Two sums of three terms are the most arithmetic for each load that the JIT compiler vectorises; see {@link Loops}.
     * Java 17 stops doing so if the inner loop is moved to a method of its own.
     */
    private void addThreeRows(int top, int bottom, int k) {
        double[] p = x[k];
        double[] q = x[k + 1];
        double[] r = x[k + 2];
        for (int i = top; i < bottom; i += 2) {
            double[] y = c[i];
            double[] z = c[i + 1];
            double yp = weight(i, k);
            double yq = weight(i, k + 1);
            double yr = weight(i, k + 2);
            double zp = weight(i + 1, k);
            double zq = weight(i + 1, k + 1);
            double zr = weight(i + 1, k + 2);
            for (int j = from; j < to; j++) {
                double u = p[j];
                double v = q[j];
                double w = r[j];
                y[j] += (yp * u + yq * v) + yr * w;
                z[j] += (zp * u + zq * v) + zr * w;
            }
        }
    }
}
