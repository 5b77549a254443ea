package org.helmfree.io.internal.points;

import java.util.Arrays;

/** The numbers of one column, as they are read. */
final class NumberColumn {
    private double[] values = new double[16];
    private int size;

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    int size() {
        return size;
    }

    /** The numbers; the column keeps no spare room after this. */
    double[] toArray() {
        values = values.length == size ? values : Arrays.copyOf(values, size);
        return values;
    }

    /** Whether it counts the rows in ones. The last may repeat the first, as it does in a closed outline. */
    boolean isIndex() {
        for (int k = 1; k < size; k++) {
            if (values[k] != values[0] + k && !(k == size - 1 && k > 2 && values[k] == values[0])) {
                return false;
            }
        }
        return values[0] == Math.rint(values[0]) && values[0] >= 0 && (size > 2 || values[0] <= 1);
    }

    /** How far apart its extremes are. */
    double spread() {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            low = Math.min(low, values[k]);
            high = Math.max(high, values[k]);
        }
        return high - low;
    }
}
