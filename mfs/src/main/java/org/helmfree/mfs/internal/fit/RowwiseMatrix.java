package org.helmfree.mfs.internal.fit;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.dense.Matrices;

/**
 * A matrix given by its rows, which are computed in parallel and need never be held all at once.
 *
 * @param count the number of rows
 * @param columns the length of each
 * @param complex whether any has imaginary parts
 * @param row computes one, in new arrays
 * @param workers the threads
 */
record RowwiseMatrix(int count, int columns, boolean complex, IntFunction<Vector> row, Workers workers) {
    /** Entries to a job. Empirical: enough to outweigh waking a thread. */
    private static final int JOB_ENTRIES = 1 << 15;

    double bytes() {
        return (complex ? 2.0 : 1.0) * Double.BYTES * count * columns;
    }

    Matrix matrix() {
        if (count == 0) {
            return complex ? Matrix.complex(0, columns) : Matrix.real(0, columns);
        }
        double[][] re = new double[count][];
        double[][] im = complex ? new double[count][] : null;
        forEach(i -> {
            Vector one = row.apply(i);
            re[i] = one.re();
            if (im != null) {
                double[] imaginary = one.im();
                im[i] = imaginary == null ? new double[columns] : imaginary;
            }
        });
        return Matrix.of(re, im);
    }

    Vector times(Vector vector) {
        double[] re = new double[count];
        double[] im = new double[count];
        forEach(i -> {
            Vector product = Matrices.row(row.apply(i)).times(vector);
            re[i] = product.re(0);
            im[i] = product.im(0);
        });
        return Vector.of(re, complex || vector.isComplex() ? im : null);
    }

    private void forEach(IntConsumer work) {
        int step = Math.max(1, JOB_ENTRIES / Math.max(1, columns));
        workers.forEach((count + step - 1) / step, job -> {
            for (int i = job * step; i < Math.min(count, (job + 1) * step); i++) {
                work.accept(i);
            }
        });
    }
}
