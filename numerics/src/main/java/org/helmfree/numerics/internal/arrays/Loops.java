package org.helmfree.numerics.internal.arrays;

/**
 * The innermost loops of all dense algebra. The JIT compiler vectorises a loop only if its body is small, it sums
 * nothing across iterations, and all arrays share one index; six products are the most that fit. Multiplying and adding
 * apart is as fast here as fusing them, needs no FMA unit, and gives the same bits on every processor.
 */
public final class Loops {
    private Loops() {}

    /** y += a·p + b·q + c·r + d·s on a range. */
    public static void addFour(
            double[] y,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s,
            int from,
            int to) {
        for (int j = from; j < to; j++) {
            y[j] += (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
        }
    }

    /** y += a·p on a range. */
    public static void add(double[] y, double a, double[] p, int from, int to) {
        for (int j = from; j < to; j++) {
            y[j] += a * p[j];
        }
    }

    /** y += Σ weights[k]·x[k] for k from first to before end, on a range. */
    public static void combine(double[] y, double[] weights, double[][] x, int first, int end, int from, int to) {
        int k = first;
        for (; k + 3 < end; k += 4) {
            addFour(
                    y,
                    weights[k],
                    x[k],
                    weights[k + 1],
                    x[k + 1],
                    weights[k + 2],
                    x[k + 2],
                    weights[k + 3],
                    x[k + 3],
                    from,
                    to);
        }
        for (; k < end; k++) {
            add(y, weights[k], x[k], from, to);
        }
    }

    /** y *= factor on a range. */
    public static void scale(double[] y, double factor, int from, int to) {
        for (int j = from; j < to; j++) {
            y[j] *= factor;
        }
    }

    /** sums[k] = rows[k]·x for k from first on. */
    public static void dots(double[][] rows, int first, double[] x, double[] sums) {
        int k = first;
        for (; k + 2 < rows.length; k += 3) {
            dotThree(rows, k, x, sums);
        }
        for (; k < rows.length; k++) {
            sums[k] = dot(rows[k], x, x.length);
        }
    }

    private static void dotThree(double[][] rows, int k, double[] x, double[] sums) {
        double[] p = rows[k];
        double[] q = rows[k + 1];
        double[] r = rows[k + 2];
        double a = 0;
        double b = 0;
        double c = 0;
        int j = 0;
        for (; j < x.length - 1; j += 2) {
            a += p[j] * x[j] + p[j + 1] * x[j + 1];
            b += q[j] * x[j] + q[j + 1] * x[j + 1];
            c += r[j] * x[j] + r[j + 1] * x[j + 1];
        }
        if (j < x.length) {
            a += p[j] * x[j];
            b += q[j] * x[j];
            c += r[j] * x[j];
        }
        sums[k] = a;
        sums[k + 1] = b;
        sums[k + 2] = c;
    }

    /** The sum of the first products, in four chains that the processor overlaps. */
    public static double dot(double[] a, double[] b, int count) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int j = 0;
        for (; j < count - 3; j += 4) {
            s0 += a[j] * b[j];
            s1 += a[j + 1] * b[j + 1];
            s2 += a[j + 2] * b[j + 2];
            s3 += a[j + 3] * b[j + 3];
        }
        for (; j < count; j++) {
            s0 += a[j] * b[j];
        }
        return (s0 + s1) + (s2 + s3);
    }
}
