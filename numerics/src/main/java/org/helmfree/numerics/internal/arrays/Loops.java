package org.helmfree.numerics.internal.arrays;

/**
 * The innermost loops of all dense algebra. The JIT compiler vectorises a loop only if its body is small, it sums
 * nothing across iterations, and all arrays share one index; six products are the most that fit. Multiplying and adding
 * apart is as fast here as fusing them, needs no FMA unit, and gives the same bits on every processor.
 */
public final class Loops {
    private Loops() {}

    /** y += a·p. */
    public static void add(double[] y, double a, double[] p) {
        add(y, a, p, 0, y.length);
    }

    /** y += a·p on a range. */
    public static void add(double[] y, double a, double[] p, int from, int to) {
        for (int j = from; j < to; j++) {
            y[j] += a * p[j];
        }
    }

    /** y += factor·Σ weights[k]·x[k] for k below a count. */
    public static void combine(double[] y, double factor, double[] weights, double[][] x, int count) {
        combine(y, factor, weights, x, 0, count, 0, y.length);
    }

    /** y += factor·Σ weights[k]·x[k] for k from first to before end, on a range. */
    public static void combine(
            double[] y, double factor, double[] weights, double[][] x, int first, int end, int from, int to) {
        int k = first;
        for (; k + 3 < end; k += 4) {
            addFour(y, factor, weights, x, k, from, to);
        }
        for (; k < end; k++) {
            add(y, factor * weights[k], x[k], from, to);
        }
    }

    private static void addFour(double[] y, double factor, double[] weights, double[][] x, int k, int from, int to) {
        double a = factor * weights[k];
        double b = factor * weights[k + 1];
        double c = factor * weights[k + 2];
        double d = factor * weights[k + 3];
        double[] p = x[k];
        double[] q = x[k + 1];
        double[] r = x[k + 2];
        double[] s = x[k + 3];
        for (int j = from; j < to; j++) {
            y[j] += (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
        }
    }

    /** y *= factor. */
    public static void scale(double[] y, double factor) {
        scale(y, factor, 0, y.length);
    }

    /** y *= factor on a range. */
    public static void scale(double[] y, double factor, int from, int to) {
        for (int j = from; j < to; j++) {
            y[j] *= factor;
        }
    }

    /** y *= p, entry by entry. */
    public static void multiply(double[] y, double[] p) {
        for (int j = 0; j < y.length; j++) {
            y[j] *= p[j];
        }
    }

    /** y += p·q, entry by entry. */
    public static void addProduct(double[] y, double[] p, double[] q) {
        for (int j = 0; j < y.length; j++) {
            y[j] += p[j] * q[j];
        }
    }

    /** (x, y) = (cos·x − sin·y, sin·x + cos·y): a Givens rotation. */
    public static void rotate(double[] x, double[] y, double cos, double sin) {
        for (int j = 0; j < x.length; j++) {
            double first = x[j];
            double second = y[j];
            x[j] = cos * first - sin * second;
            y[j] = sin * first + cos * second;
        }
    }

    /** The entries at these indices. */
    public static double[] select(double[] values, int[] indices) {
        double[] chosen = new double[indices.length];
        for (int j = 0; j < chosen.length; j++) {
            chosen[j] = values[indices[j]];
        }
        return chosen;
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

    /** a·b, over the length of a. */
    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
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
