package org.helmfree.particular.internal.tensor;

import java.util.Arrays;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.series.Chebyshev;

/** A real or complex array with an index for each axis, the last running fastest. Imaginary parts follow the real. */
public final class Tensor {
    private final int parts;
    private final int[] sizes;
    private final double[] data;

    /** Zeros. */
    public Tensor(boolean complex, int... sizes) {
        this.parts = complex ? 2 : 1;
        this.sizes = sizes;
        this.data = new double[parts * product(sizes, 0, sizes.length)];
    }

    public static Tensor of(Vector values, int... sizes) {
        double[] im = values.im();
        Tensor tensor = new Tensor(im != null, sizes);
        System.arraycopy(values.re(), 0, tensor.data, 0, values.size());
        if (im != null) {
            System.arraycopy(im, 0, tensor.data, im.length, im.length);
        }
        return tensor;
    }

    /** The Chebyshev series that interpolates data on a box, with so many terms along each axis. */
    public static Tensor chebyshevSeries(Data data, AxisBox box, int[] sizes) {
        double[][] nodes = new double[sizes.length][];
        for (int axis = 0; axis < sizes.length; axis++) {
            nodes[axis] = Chebyshev.nodes(sizes[axis]);
        }
        Tensor series = of(data.evaluate(Sample.of(box.grid(nodes))), sizes);
        double[][] analysis = {};
        for (int axis = 0; axis < sizes.length; axis++) {
            analysis = analysis.length == sizes[axis] ? analysis : Chebyshev.analysis(sizes[axis]);
            series = series.along(axis, analysis);
        }
        return series;
    }

    /** Every product of an entry of each, the second running fastest. */
    public static double[] outer(double[] a, double[] b) {
        double[] product = new double[a.length * b.length];
        for (int at = 0; at < product.length; at++) {
            product[at] = a[at / b.length] * b[at % b.length];
        }
        return product;
    }

    private static int product(int[] sizes, int from, int to) {
        int product = 1;
        for (int axis = from; axis < to; axis++) {
            product *= sizes[axis];
        }
        return product;
    }

    public boolean isComplex() {
        return parts == 2;
    }

    public int size(int axis) {
        return sizes[axis];
    }

    public int[] sizes() {
        return sizes.clone();
    }

    /** The number of entries, which is where the imaginary parts start. */
    public int count() {
        return data.length / parts;
    }

    /** The distance in {@link #data} between neighbours along an axis. */
    public int stride(int axis) {
        return product(sizes, axis + 1, sizes.length);
    }

    /** The index along an axis of the entry at a place in {@link #data}. */
    public int index(int at, int axis) {
        return at / stride(axis) % sizes[axis];
    }

    /** The entries themselves. */
    public double[] data() {
        return data;
    }

    public Vector toVector() {
        int count = count();
        return Vector.of(Arrays.copyOf(data, count), isComplex() ? Arrays.copyOfRange(data, count, 2 * count) : null);
    }

    /** The matrix applied to every line along an axis. A short row counts as padded with zeros, and so does a line. */
    public Tensor along(int axis, double[][] matrix) {
        int[] resized = sizes.clone();
        resized[axis] = matrix.length;
        Tensor result = new Tensor(isComplex(), resized);
        int inner = stride(axis);
        int lines = parts * product(sizes, 0, axis);
        for (int outer = 0; outer < lines; outer++) {
            for (int i = 0; i < matrix.length; i++) {
                combine(
                        matrix[i],
                        Math.min(matrix[i].length, sizes[axis]),
                        outer * sizes[axis] * inner,
                        inner,
                        result.data,
                        (outer * matrix.length + i) * inner);
            }
        }
        return result;
    }

    private void combine(double[] row, int terms, int from, int inner, double[] target, int to) {
        if (inner == 1) {
            double sum = 0;
            for (int j = 0; j < terms; j++) {
                sum += row[j] * data[from + j];
            }
            target[to] = sum;
            return;
        }
        for (int j = 0; j < terms; j++) {
            double factor = row[j];
            int start = from + j * inner;
            for (int k = 0; factor != 0 && k < inner; k++) {
                target[to + k] += factor * data[start + k];
            }
        }
    }

    /** Cut, or padded with zeros, along an axis. */
    public Tensor resized(int axis, int size) {
        int[] resized = sizes.clone();
        resized[axis] = size;
        Tensor result = new Tensor(isComplex(), resized);
        int inner = stride(axis);
        int kept = Math.min(size, sizes[axis]) * inner;
        for (int outer = parts * product(sizes, 0, axis) - 1; outer >= 0; outer--) {
            System.arraycopy(data, outer * sizes[axis] * inner, result.data, outer * size * inner, kept);
        }
        return result;
    }

    /** The real matrix whose columns are the lines along an axis, those of the imaginary parts last. */
    public Matrix unfolded(int axis) {
        double[][] rows = new double[sizes[axis]][data.length / sizes[axis]];
        int inner = stride(axis);
        for (int block = 0; block < data.length / inner; block++) {
            System.arraycopy(data, block * inner, rows[block % rows.length], block / rows.length * inner, inner);
        }
        return Matrix.of(rows);
    }

    /** The place in {@link #data} at which a column of {@link #unfolded} starts. */
    public int lineStart(int axis, int column) {
        int inner = stride(axis);
        return column / inner * inner * sizes[axis] + column % inner;
    }

    /** For each index along an axis, the Euclidean length of all entries that have it. */
    public double[] profile(int axis) {
        double[] profile = new double[sizes[axis]];
        double scale = Math.max(maxAbs(), Double.MIN_NORMAL);
        double inverse = 1 / scale;
        int inner = stride(axis);
        for (int at = 0; at < data.length; ) {
            for (int j = 0; j < profile.length; j++) {
                double sum = 0;
                for (int end = at + inner; at < end; at++) {
                    double share = data[at] * inverse;
                    sum += share * share;
                }
                profile[j] += sum;
            }
        }
        for (int j = 0; j < profile.length; j++) {
            profile[j] = scale * Math.sqrt(profile[j]);
        }
        return profile;
    }

    /** The largest real or imaginary part; NaN if one is. */
    public double maxAbs() {
        double largest = 0;
        for (double entry : data) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** Sets to zero the real and imaginary parts that are no larger than this. */
    public void dropBelow(double threshold) {
        for (int at = 0; at < data.length; at++) {
            if (Math.abs(data[at]) <= threshold) {
                data[at] = 0;
            }
        }
    }
}
