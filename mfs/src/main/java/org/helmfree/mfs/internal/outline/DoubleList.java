package org.helmfree.mfs.internal.outline;

import java.util.Arrays;

/** A growing list of primitive numbers. */
final class DoubleList {
    private double[] values = new double[32];
    private int size;

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    int size() {
        return size;
    }

    double get(int index) {
        return values[index];
    }

    double last() {
        return values[size - 1];
    }

    /** In an ascending list, the index from {@code first} to {@code last − 1} of the interval nearest to a value. */
    int interval(double value, int first, int last) {
        int found = Arrays.binarySearch(values, first, last, value);
        return found >= 0 ? found : Math.max(first, -found - 2);
    }

    double[] toArray() {
        return Arrays.copyOf(values, size);
    }

    int[] toIntArray() {
        int[] whole = new int[size];
        for (int i = 0; i < size; i++) {
            whole[i] = (int) values[i];
        }
        return whole;
    }
}
