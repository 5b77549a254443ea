package org.helmfree.numerics.internal.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.arrays.Loops;

/**
 * The eigenvalues of a symmetric matrix, the largest first, and its eigenvectors V as the reflections and rotations
 * that diagonalise it. Forming V, as libraries do, takes several times as long, and few vectors ever meet it.
 */
public final class SymmetricEigenbasis implements Spectrum {
    private static final double ROUNDING = Math.ulp(1.0);

    /** Columns that are rotated together. Empirical: long enough for vector loops, and short enough for the cache. */
    private static final int STRIP = 256;

    /** Rotations of the neighbouring pairs from {@code (top, top + 1)} downwards, as cosine and sine in turn. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record QlStep(int top, double[] turns) {}

    private final double[][] reflectors;
    private final List<QlStep> steps = new ArrayList<>();
    private final double[] diagonal;
    private final int[] order;
    private final Runnable checkpoint;

    /** Diagonalises a finite symmetric matrix, which is overwritten. Long work calls the checkpoint often. */
    public SymmetricEigenbasis(double[][] matrix, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        int size = matrix.length;
        reflectors = new double[size][0];
        diagonal = new double[size];
        double[] next = new double[size];
        reduce(matrix, next);
        iterate(next);
        Integer[] sorted = new Integer[size];
        Arrays.setAll(sorted, i -> i);
        Arrays.sort(sorted, (a, b) -> Double.compare(diagonal[b], diagonal[a]));
        order = new int[size];
        Arrays.setAll(order, i -> sorted[i]);
    }

    @Override
    public double[] values() {
        return Loops.select(diagonal, order);
    }

    /** Householder's reduction to the diagonal and the entries next to it, from the last row up. */
    private void reduce(double[][] a, double[] next) {
        for (int m = a.length - 1; m > 0; m--) {
            checkpoint.run();
            diagonal[m] = a[m][m];
            double[] v = Arrays.copyOf(a[m], m);
            double norm = Math.copySign(Math.sqrt(Loops.dot(v, v)), v[m - 1]);
            next[m - 1] = -norm;
            if (norm == 0) {
                continue;
            }
            v[m - 1] += norm;
            Loops.scale(v, 1 / Math.sqrt(norm * v[m - 1]));
            reflectors[m] = v;
            double[] w = new double[m];
            Loops.combine(w, 1, v, a, m);
            Loops.add(w, -Loops.dot(v, w) / 2, v);
            for (int i = m - 1; i >= 0; i--) {
                subtractTwo(a[i], v[i], w, w[i], v);
            }
        }
        diagonal[0] = a[0][0];
    }

    private static void subtractTwo(double[] row, double p, double[] x, double q, double[] y) {
        for (int j = 0; j < x.length; j++) {
            row[j] -= p * x[j] + q * y[j];
        }
    }

    /** The QL iteration with Wilkinson's shift, which always converges. */
    private void iterate(double[] next) {
        double scale = 0;
        for (int i = 0; i < diagonal.length; i++) {
            scale = Math.max(scale, Math.abs(diagonal[i]) + Math.abs(next[i]));
        }
        int low = 0;
        while (low < diagonal.length) {
            int high = low;
            while (Math.abs(next[high]) > ROUNDING * scale) {
                high++;
            }
            if (high == low) {
                checkpoint.run();
                low++;
            } else {
                steps.add(step(next, low, high));
            }
        }
    }

    private QlStep step(double[] next, int low, int high) {
        double ratio = (diagonal[low + 1] - diagonal[low]) / (2 * next[low]);
        double shift = diagonal[low] - next[low] / (ratio + Math.copySign(Math.hypot(ratio, 1), ratio));
        double lead = diagonal[high] - shift;
        double cos = 1;
        double sin = 1;
        double moved = 0;
        double[] turns = new double[2 * (high - low)];
        for (int i = high - 1, at = 0; i >= low; i--) {
            double bulge = sin * next[i];
            double kept = cos * next[i];
            double length = Math.sqrt(bulge * bulge + lead * lead);
            next[i + 1] = length;
            sin = length == 0 ? 0 : bulge / length;
            cos = length == 0 ? 1 : lead / length;
            double below = diagonal[i + 1] - moved;
            double mixed = (diagonal[i] - below) * sin + 2 * cos * kept;
            moved = sin * mixed;
            diagonal[i + 1] = below + moved;
            lead = cos * mixed - kept;
            turns[at++] = cos;
            turns[at++] = sin;
        }
        diagonal[low] -= moved;
        next[low] = lead;
        next[high] = 0;
        return new QlStep(high - 1, turns);
    }

    @Override
    public Matrix toModes(Matrix b) {
        return inStrips(b, true);
    }

    @Override
    public Matrix fromModes(Matrix b) {
        return inStrips(b, false);
    }

    /** Every rotation passes over a strip of columns before the next strip's turn, so that it stays in the cache. */
    private Matrix inStrips(Matrix b, boolean toModes) {
        int strips = Math.floorDiv(b.columns() - 1, STRIP) + 1;
        for (int strip = 0; strip < strips; strip++) {
            checkpoint.run();
            int from = strip * b.columns() / strips;
            int to = (strip + 1) * b.columns() / strips;
            double[][] rows = new double[order.length][];
            Arrays.setAll(rows, i -> Arrays.copyOfRange(b.re()[i], from, to));
            double[][] turned = toModes ? forwards(rows) : backwards(rows);
            for (int i = 0; i < turned.length; i++) {
                System.arraycopy(turned[i], 0, b.re()[i], from, to - from);
            }
        }
        return b;
    }

    private double[][] forwards(double[][] rows) {
        for (int m = rows.length - 1; m > 0; m--) {
            reflect(reflectors[m], rows);
        }
        for (QlStep step : steps) {
            double[] turns = step.turns();
            for (int at = 0, i = step.top(); at < turns.length; at += 2, i--) {
                Loops.rotate(rows[i], rows[i + 1], turns[at], turns[at + 1]);
            }
        }
        double[][] sorted = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            sorted[i] = rows[order[i]];
        }
        return sorted;
    }

    private double[][] backwards(double[][] sorted) {
        double[][] rows = new double[order.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[order[i]] = sorted[i];
        }
        for (int s = steps.size() - 1; s >= 0; s--) {
            double[] turns = steps.get(s).turns();
            for (int at = turns.length - 2, i = steps.get(s).top() - at / 2; at >= 0; at -= 2, i++) {
                Loops.rotate(rows[i], rows[i + 1], turns[at], -turns[at + 1]);
            }
        }
        for (int m = 1; m < rows.length; m++) {
            reflect(reflectors[m], rows);
        }
        return rows;
    }

    private static void reflect(double[] v, double[][] rows) {
        double[] overlap = new double[rows[0].length];
        Loops.combine(overlap, 1, v, rows, v.length);
        for (int i = 0; i < v.length; i++) {
            Loops.add(rows[i], -v[i], overlap);
        }
    }
}
